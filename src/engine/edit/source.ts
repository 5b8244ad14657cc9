import { Refusal } from '../../model/refusal';
import type { Piece } from '../../model/syntax';
import { LINE_BREAK } from '../../syntax/text-file';
import { encode } from '../../syntax/encoding/code-pages';
import type { Edit } from './edit';

/** Replaces a stretch of the file's own text, and reads its record again. */
export function setSourceText(edit: Edit, piece: Piece, text: string): void {
  const { codec, form } = edit.document.storage;
  if (!codec.reread) throw new Refusal('not-text');
  const spelt = text.normalize('NFC').split(LINE_BREAK).join(edit.document.openedAs.form.lineEnd);
  // This refuses a letter that the code page lacks.
  encode(spelt, form.encoding);
  const { level, source } = codec.reread(piece, spelt);
  const inName = Object.entries(piece.record.values).filter(([key]) => edit.document.schema.field(key)?.part === 'file-name');
  const values = inName.length > 0 ? { ...source.values, ...Object.fromEntries(inName) } : source.values;
  edit.change(piece.record, { level, source: { ...source, values }, values });
}
