import { LACKING } from '../../formats/lacking';
import { word } from '../../messages/translate';
import { Refusal, refuseOverSize } from '../../model/refusal';
import type { NamedBytes } from '../../model/syntax';
import { columnsOf } from '../../syntax/dbf';
import { asLatin1 } from '../../syntax/encoding/code-pages';
import { markedEncoding } from '../../syntax/encoding/guess';
import { decodeText } from '../../syntax/text-file';
import { isWorkbook } from '../../syntax/workbook';
import { isArchive, namesIn } from '../../syntax/zip/directory';

const HEAD_BYTES = 2048;

/** Names a file in a well-known format that has no layout, and says what to do. */
export function lackingFormat({ name, bytes }: NamedBytes): Refusal | undefined {
  const [head, encoding] = [bytes.subarray(0, HEAD_BYTES), markedEncoding(bytes)];
  const text = [encoding ? decodeText(head, encoding).text : asLatin1(head), ...namesIn(bytes), ''].join('\n');
  for (const [format, advice, sign] of LACKING) {
    const found = sign.exec(text);
    if (found)
      return new Refusal('lacking-format', { name, format: format.replace('$1', found[1] ?? ''), advice: word(`advice-${advice}`) });
  }
  return undefined;
}

/** Refuses, in one sentence, a file that no layout could read. */
export function refuseUnreadable(file: NamedBytes): void {
  const { name, bytes } = file;
  refuseOverSize(bytes.length);
  const head = asLatin1(bytes.subarray(0, 1024));
  if (bytes.length < 1024 && /^(ï»¿|ÿþ|þÿ)?[\s\0]*$/.test(head)) throw new Refusal('empty-file', { name });
  const unreadable = (what: 'pdf' | 'picture' | 'binary'): Refusal => new Refusal('not-a-bank-file', { name, what: word(what) });
  if (head.startsWith('%PDF')) throw unreadable('pdf');
  if (/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|II\*\0|MM\0\*|....ftyp)/s.test(head)) throw unreadable('picture');
  if (/^[^<]{0,10}(<\?[^>]*>\s*)*<!DOCTYPE\s+(?!html)\w/i.test(head)) throw new Refusal('xml-doctype');
  if (isArchive(file)) throw new Refusal('nested-archive', { name });
  if (isWorkbook(bytes) || columnsOf(bytes).length > 0 || markedEncoding(bytes)) return;
  // Gemini statements set their items apart with the control character EOT.
  if ((head.replaceAll('\x04', '').match(/[^\P{Cc}\t\r\n\f\x80-\x9f]/gu)?.length ?? 0) > head.length / 20)
    throw lackingFormat(file) ?? unreadable('binary');
}
