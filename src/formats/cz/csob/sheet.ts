import type { Layout } from '../../../model/layout';
import type { SheetSample } from '../../../model/syntax';
import { currenciesStatedBy } from '../../../rules/format-currency';
import { shareOf } from '../../../rules/recognition';
import { isCaption } from '../../../syntax/lines';
import { workbook, type TablePlace } from '../../../syntax/workbook';
import { gridOf } from '../../table/grid';

/** What some of the columns hold, by their index. */
type Signs = Readonly<Record<number, RegExp>>;

const LEAST_SHARE = 0.5;

/** The sheet has no headings, so it is told by what its columns hold. One cell of a row may be at fault. */
function fitOf({ rows }: SheetSample, signs: Signs): { share: number; offset: number } {
  const fitsAt = (offset: number) => (cells: readonly string[]) =>
    Object.entries(signs).filter(([at, sign]) => !sign.test(cells[Number(at) + offset] ?? '')).length <= 1;
  const first = rows.findIndex((cells) => !isCaption(cells.join(';'), true));
  const body = rows.slice(Math.max(0, first));
  const margins = body.filter((cells) => cells.filter(Boolean).length > 2).map((cells) => cells.findIndex(Boolean));
  const at = (offset: number): { share: number; offset: number } => ({ offset, share: shareOf(body, fitsAt(offset)) });
  const [plain, moved] = [at(0), at(Math.min(...margins))];
  return moved.share > plain.share ? moved : plain;
}

/** The first sheet, which the bank reads, or else the one in sight. Behind a table of another kind, no later sheet counts. */
function placeOf(sheets: readonly SheetSample[], signs: Signs): (TablePlace & { share: number }) | undefined {
  const shown = sheets.filter(({ hidden }) => !hidden).map((sheet) => ({ ...sheet, ...fitOf(sheet, signs) }));
  const fitting = shown.filter(({ share }) => share >= LEAST_SHARE);
  if (fitting.length === 0) return undefined;
  const tables = shown.filter((sheet) => fitting.includes(sheet) || gridOf(sheet.rows).score > 0);
  const found = fitting.find(({ name }) => name === sheets[0]?.name) ?? tables.find(({ active }) => active) ?? fitting[0];
  if (!found || !fitting.includes(found)) return undefined;
  return { ...found, sheet: found.name, others: tables.filter((other) => other !== found).map(({ name }) => name) };
}

/** `currency` is that of a sheet that has no column for it. */
export const paymentSheet = (signs: Signs, currency = ''): Pick<Layout, 'syntax' | 'recognise'> => ({
  syntax: workbook({
    books: ['xlsx', 'xls'],
    sheets: { row: { name: 'Payments' } },
    currencies: currenciesStatedBy((cell) => cell.toUpperCase() || currency),
    locate: (sheets) => placeOf(sheets, signs),
  }),
  recognise({ sheets }) {
    const place = placeOf(sheets, signs);
    return place ? 0.6 + 0.35 * place.share : 0;
  },
});
