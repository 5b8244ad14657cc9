// The largest file that a bank takes, in any upload layout.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildDocument } from '../src/engine/convert/build';
import type { BankDocument } from '../src/engine/document/document';
import { schemaOf } from '../src/engine/document/schema';
import { fileNamesOf } from '../src/engine/export/contents';
import { newRowOf } from '../src/engine/payment/new-row';
import { BUILT_IN } from '../src/formats';
import { addDays, localClock } from '../src/model/day';
import type { Layout, NeutralRow } from '../src/model/layout';
import type { NamedBytes } from '../src/model/syntax';
import { isPersonalTaxNumber } from '../src/rules/ukraine';
import type { Bench } from './measure';
import { withRowsAdded } from './xls';

export const LARGEST = 30_000;

/** Those that `--layouts` names, or all. */
export const uploadLayouts = ({ layouts = [''] }: Pick<Bench, 'layouts'>): Layout[] =>
  BUILT_IN.layouts.filter(({ id, direction }) => direction !== 'download' && layouts.some((start) => id.startsWith(start)));

/** Fio takes 2 MB. */
const MOST_ROWS: Readonly<Record<string, number>> = { 'cz.fio.xml': 4000 };

export const mostRowsOf = ({ id, maxRows }: Layout, rows = LARGEST): number => Math.min(rows, MOST_ROWS[id] ?? maxRows ?? rows);

const taxNumber = (number: number): string =>
  Array.from({ length: 10 }, (_, digit) => `${300_000_000 + number}${digit}`).find(isPersonalTaxNumber) ?? '';

/** What else a layout's rules want of each row, by the start of its id. Mostly it is a value that no two may share. */
const WANTED: Readonly<Record<string, (number: number, row: NeutralRow) => NeutralRow>> = {
  'cz.unicredit.': (number) => ({ entryName: `Entry ${number}` }),
  // More than the example's VAT.
  'pl.elixir': (number) => ({ amount: `${10_000 + number}.00` }),
  'swift.': (number) => ({ reference: `REF${number}` }),
  'ua.ibank2.bank-rates': (number, { date = '' }) => ({ date: addDays(date, number) }),
  'ua.ifobs.employees-': (number) => ({ 'counterparty.taxId': taxNumber(number) }),
};

/** The rows of the layout's example in turn, each with an amount of its own. The amounts are small, so that every total fits its field. */
function rowsOf(layout: Layout, count: number): NeutralRow[] {
  const example = layout.example(localClock().today);
  const [, wanted] = Object.entries(WANTED).find(([start]) => layout.id.startsWith(start)) ?? [];
  return Array.from({ length: count }, (_, index) => {
    const row = example[index % example.length] ?? {};
    return { ...row, ...(row.amount ? { amount: ((1000 + index) / 100).toFixed(2) } : {}), ...wanted?.(index + 1, row) };
  });
}

function bytesOf({ root, schema, storage: { codec, form } }: BankDocument): Uint8Array[] {
  if (form.encoding !== 'xls') return codec.write(root, form);
  const added = root.children.slice(1).map(({ values }) => schema.fieldsAt.row.map(({ key }) => values[key] ?? ''));
  // They stand under the headings and the first row.
  return codec.write({ ...root, children: root.children.slice(0, 1) }, form).map((book) => withRowsAdded(book, 2, added));
}

/** A document with no findings, as one file or as two. */
export async function largestFiles(layout: Layout, rows = LARGEST): Promise<NamedBytes[]> {
  const newRows = rowsOf(layout, mostRowsOf(layout, rows)).map((row) => newRowOf(schemaOf(layout), row));
  const { document } = await buildDocument(layout, newRows, { clock: localClock(), stem: 'batch' });
  const names = fileNamesOf(document);
  return bytesOf(document).map((bytes, index) => ({ name: names[index] ?? `${index + 1}-${names[0]}`, bytes }));
}

/** Gives the paths of those files, which keep the names that the bank prescribes. */
export async function largestPaths({ folder }: Pick<Bench, 'folder'>, layout: Layout, rows = LARGEST): Promise<string[]> {
  const own = join(folder, `${layout.id}.${rows}`);
  const list = `${own}.json`;
  if (!existsSync(list)) {
    const files = await largestFiles(layout, rows);
    mkdirSync(own, { recursive: true });
    for (const { name, bytes } of files) writeFileSync(join(own, name), bytes);
    writeFileSync(list, JSON.stringify(files.map(({ name }) => join(own, name))));
  }
  return JSON.parse(readFileSync(list, 'utf8')) as string[];
}
