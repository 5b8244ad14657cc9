// A definition is right if its sample, written afresh from its values, comes out as it was.
import { buildDocument } from '../engine/convert/build';
import type { BankDocument } from '../engine/document/document';
import type { NamedBytes } from '../model/syntax';
import type { SampleProof } from '../protocol';
import { splitLines, decodeText, withoutEnding } from '../syntax/text-file';
import { sampleSheets } from '../syntax/workbook';

/** Constants, fillers and totals are left for the layout to fill in, as in any new file. */
async function writtenAfresh(document: BankDocument): Promise<Uint8Array> {
  const fields = document.schema.fields.filter(({ technical, control }) => !technical && !control);
  const newRows = document.rows.map((record) => {
    const row = document.view(record);
    return { values: Object.fromEntries(fields.map(({ key }) => [key, row.value(key)])), complete: true };
  });
  const { root, storage } = (await buildDocument(document.layout, newRows, { ...document.context, stem: 'sample' })).document;
  return storage.codec.write(root, storage.form)[0] ?? new Uint8Array();
}

function firstDifference(one: ArrayLike<unknown>, other: ArrayLike<unknown>): number {
  for (let at = 0; at < Math.max(one.length, other.length); at++) if (one[at] !== other[at]) return at;
  return -1;
}

const withEndingShown = (line = ''): string => line.replaceAll('\r', '␍').replaceAll('\n', '␊');

function compared(sample: readonly string[], written: readonly string[]): SampleProof {
  const index = firstDifference(sample, written);
  if (index < 0) return { is: 'same-cells' };
  const [found, made] = [withEndingShown(sample[index]), withEndingShown(written[index])];
  if (index === sample.length - 1 && written.length === sample.length && sample[index] === withoutEnding(written[index] ?? ''))
    return { is: 'same-but-ending' };
  return { is: 'different', line: index + 1, position: firstDifference(found, made) + 1, found, made };
}

async function sheetLinesIn(file: NamedBytes): Promise<string[]> {
  const { rows = [] } = (await sampleSheets(file)).find((sheet) => !sheet.hidden && sheet.rows.length > 0) ?? {};
  return rows.map((cells) => cells.slice(0, cells.findLastIndex(Boolean) + 1).join(' | '));
}

/** `document` is the sample as the definition reads it. Two workbooks never have the same bytes, so their first rows' cells are compared. */
export async function proofOf(document: BankDocument, sample: NamedBytes): Promise<SampleProof> {
  const written = { name: sample.name, bytes: await writtenAfresh(document) };
  if (document.layout.syntax.family === 'workbook') return compared(await sheetLinesIn(sample), await sheetLinesIn(written));
  if (firstDifference(sample.bytes, written.bytes) < 0) return { is: 'same' };
  const linesIn = ({ bytes }: NamedBytes): string[] => {
    const { text, bom } = decodeText(bytes, document.storage.form.encoding);
    return splitLines((bom ? '\ufeff' : '') + text);
  };
  return compared(linesIn(sample), linesIn(written));
}
