import type { Range, WorkSheet } from 'xlsx';
import { UNCALCULATED } from '../../model/cell-errors';
import type { Field } from '../../model/field';
import { changedKeys, parseExtraKey, type FileRecord } from '../../model/record';
import { isUncalculated, textCell } from './cells';
import { widthOf, type Cell, type Cells } from './library';
import type { LevelSheet } from './sheet';

const WIDTH = { least: 10, most: 50, margin: 2, rowsMeasured: 500 };
/** Nobody types into a longer sheet, and its empty cells would outweigh the filled ones. */
const ROWS_FORMATTED = 2000;

/** Excel would round an account that is typed into any other cell, and drop its zeros. */
export const emptyCellOf = ({ type }: Field): Cell | undefined =>
  ['amount', 'date', 'number'].includes(type.kind) ? undefined : { t: 'z', z: '@' };

const indexOf = ({ source }: FileRecord): number => (source?.line ?? 0) - 1;

/** A formula would be worked out again from rows that have moved or changed, so only its result is kept, if it has one. */
function withoutFormula(cell: Cell | undefined, isInPlace: boolean): Cell | undefined {
  if (isUncalculated(cell)) return isInPlace ? cell : textCell(UNCALCULATED);
  return cell?.f ? { t: cell.t, v: cell.v, z: cell.z } : cell;
}

function fittingWidths({ cells }: LevelSheet, rows: readonly Cells[]): WorkSheet['!cols'] {
  const measured = rows.slice(0, WIDTH.rowsMeasured);
  return Array.from({ length: widthOf(measured) }, (_, column) => {
    const longest = Math.max(...measured.map((row) => cells.read(row[column]).length));
    return { width: Math.min(WIDTH.most, Math.max(WIDTH.least, longest) + WIDTH.margin) };
  });
}

/** The merged cells that still hold, at their new places. */
function keptMerges(sheet: LevelSheet, records: readonly FileRecord[], origins: readonly number[]): Map<Range, Range> {
  if (sheet.merges.ranges.length === 0) return new Map();
  const byIndex = new Map(records.map((record) => [indexOf(record), record]));
  return sheet.merges.kept(new Map(origins.map((origin, place) => [origin, place])), (index, { s, e }) => {
    const { source, values = {} } = byIndex.get(index) ?? {};
    return changedKeys(source?.values ?? {}, values).some((key) => sheet.keys.indexOf(key) >= s.c && sheet.keys.indexOf(key) <= e.c);
  });
}

/** The sheet with these records in it. A value that has no column gets one after the others. */
export function writtenSheet(sheet: LevelSheet, records: readonly FileRecord[], isXlsx: boolean): WorkSheet {
  const { rows, first, fieldAt, cells } = sheet;
  const keys = [...sheet.keys];
  const indexes = (from: number, to: number): number[] => Array.from({ length: Math.max(0, to - from) }, (_, index) => from + index);
  const below = sheet.level === 'file' ? indexes(first + 1, rows.length) : [];
  const origins = [...indexes(0, first), ...records.map(indexOf), ...below];
  const isInPlace = isXlsx && origins.every((origin, place) => origin === place) && origins.length >= rows.length;
  const merges = keptMerges(sheet, records, origins);

  const written = records.map((record) => {
    const [{ source, values, level }, index] = [record, indexOf(record)];
    const row = [...(rows[index] ?? [])];
    const undone = level === 'loose' ? [] : sheet.merges.at(index).filter((range) => !merges.has(range));
    const shown = undone.length > 0 ? sheet.shownAt(index) : [];
    for (const { s, e } of undone) for (let column = s.c; column <= e.c && column < shown.length; column++) row[column] = shown[column];
    const changed = changedKeys(source?.values ?? {}, values);
    // An amount's format may name the currency that the row had.
    const amounts = changed.includes(sheet.currencyKey) ? sheet.amountKeys : [];
    for (const key of [...changed, ...amounts]) {
      const field = fieldAt.get(key);
      if (!field && !parseExtraKey(key)) continue;
      const column = keys.includes(key) ? keys.indexOf(key) : keys.push(key) - 1;
      if (!changed.includes(key) && !cells.currencyOf(row[column], '')) continue;
      row[column] = cells.write(values[key] ?? '', field, row[column], field && sheet.currencyStated(values, field));
    }
    return Array.from(row, (cell) => withoutFormula(cell, isInPlace));
  });

  const above = indexes(0, first).map((index) => [...(rows[index] ?? [])]);
  const headings = above.at(-1) ?? written[sheet.placeOfHeadings(records)] ?? [];
  const isNew = rows.length === 0;
  const fields = keys.slice(0, isNew ? undefined : widthOf(written)).map((key) => fieldAt.get(key));
  const headed = headings.length;
  fields.forEach((field, column) => {
    if (field && column >= headed) headings[column] = textCell(field.name);
  });
  // What the user's own column holds, we know only by its role.
  const empty = fields.map((field) => (field && (isNew || field.role || !sheet.isOwnersView) ? emptyCellOf(field) : undefined));
  written.slice(0, ROWS_FORMATTED).forEach((row, place) => {
    if (records[place]?.level !== 'loose') empty.forEach((cell, column) => cell && (row[column] ??= cell));
  });

  const data = [...above, ...written, ...below.map((index) => rows[index] ?? [])];
  const lines: WorkSheet['!rows'] = [];
  origins.forEach((origin, place) => {
    const record = records[place - first];
    const isReleased = sheet.isOwnersView && record?.level === 'row' && !record.held;
    if (sheet.isHidden(origin) && !isReleased) lines[place] = { hidden: true };
  });
  const columns = isNew ? fittingWidths(sheet, data) : sheet.stored['!cols'];
  return { ...sheet.stored, '!data': data as Cell[][], '!rows': lines, '!cols': columns, '!merges': [...merges.values()] };
}
