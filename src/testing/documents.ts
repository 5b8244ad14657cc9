import { describeFinding, type DescribedFinding } from '../engine/check/describe';
import { exampleDocument } from '../engine/convert/build';
import type { BankDocument, Context } from '../engine/document/document';
import { editDocument } from '../engine/edit/edit';
import { setTexts, setTyped } from '../engine/edit/values';
import { saveDocument } from '../engine/export/write';
import { openDocument, type OpenOptions } from '../engine/open/open';
import { BUILT_IN } from '../formats';
import type { Layout } from '../model/layout';
import type { FileRecord, Values } from '../model/record';
import { encode } from '../syntax/encoding/code-pages';
import { decodeText } from '../syntax/text-file';

export const CONTEXT: OpenOptions = { catalogue: BUILT_IN, clock: { today: '2026-12-21', time: '09:30:00' } };

/** Opens text as a file in the layout's own encoding, or in `storedAs`. Without a layout, it is UTF-8 and is detected. */
export function openText(
  text: string,
  layout?: Layout,
  options: Partial<OpenOptions> & { name?: string; storedAs?: string } = {},
): Promise<BankDocument> {
  const { name = `batch${layout?.extension ?? '.txt'}`, storedAs = layout?.syntax.encodings[0] ?? 'utf-8', ...rest } = options;
  return openDocument([{ name, bytes: encode(text, storedAs) }], { ...CONTEXT, layout, ...rest });
}

/** Saves a document and opens the result. */
export const reopened = async (document: BankDocument): Promise<BankDocument> =>
  openDocument(await saveDocument(document), { ...CONTEXT, ...document.context, layout: document.layout });

/** The layout's example, written to a file and opened from it. */
export const openExample = async (layout: Layout, context: Partial<Context> = {}): Promise<BankDocument> =>
  reopened(await exampleDocument(layout, { ...CONTEXT, ...context }));

export async function savedText(document: BankDocument): Promise<string> {
  const [file] = await saveDocument(document);
  return decodeText(file?.bytes ?? new Uint8Array(), document.storage.form.encoding).text;
}

export const exampleText = async (layout: Layout): Promise<string> => savedText(await exampleDocument(layout, CONTEXT));

export function rowOf(document: BankDocument, number: number): FileRecord {
  const row = document.rows[number - 1];
  if (!row) throw new Error(`there is no row ${number}`);
  return row;
}

/** Types over cells of a row, as a user would. */
export const typeInto = (document: BankDocument, row: number, typed: Values): boolean =>
  editDocument(document, (edit) => setTyped(edit, [[rowOf(document, row), typed]]));

/** Sets cells of a row to texts in the file's own spelling. */
export const writeInto = (document: BankDocument, row: number, texts: Values): boolean =>
  editDocument(document, (edit) => setTexts(edit, [[rowOf(document, row), texts]]));

export const findingsOf = (document: BankDocument): DescribedFinding[] =>
  document.findings.all.map((finding) => describeFinding(document, finding));

export const rulesBroken = (document: BankDocument): string[] => document.findings.all.map(({ rule }) => rule);
