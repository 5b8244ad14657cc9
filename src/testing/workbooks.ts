import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import * as XLSX from 'xlsx';
import type { NamedBytes } from '../model/syntax';

export interface SheetPlan {
  rows: unknown[][];
  /** As Excel numbers them. */
  hiddenRows?: number[];
  merges?: string[];
  hidden?: boolean;
}

/** A number in a format, or the result of a formula. */
export const formatted = (value: number, format: string, formula?: string): XLSX.CellObject => ({
  t: 'n',
  v: value,
  z: format,
  f: formula,
});

export function workbookOf(sheets: Readonly<Record<string, SheetPlan>>, bookType: 'xlsx' | 'xls' = 'xlsx'): NamedBytes {
  const book = XLSX.utils.book_new();
  for (const [name, { rows, hiddenRows = [], merges = [], hidden }] of Object.entries(sheets)) {
    const sheet = XLSX.utils.aoa_to_sheet(rows);
    sheet['!rows'] = rows.map((_, index) => ({ hidden: hiddenRows.includes(index + 1) }));
    sheet['!merges'] = merges.map(XLSX.utils.decode_range);
    XLSX.utils.book_append_sheet(book, sheet, name);
    XLSX.utils.book_set_sheet_visibility(book, name, hidden ? 1 : 0);
  }
  return { name: `list.${bookType}`, bytes: new Uint8Array(XLSX.write(book, { type: 'array', bookType }) as ArrayBuffer) };
}

/** With a part's XML as another program would have written it. */
export function withXml({ name, bytes }: NamedBytes, path: string, found: string | RegExp, wanted: string): NamedBytes {
  const parts = unzipSync(bytes);
  const xml = strFromU8(parts[path] ?? new Uint8Array());
  if (xml.replace(found, wanted) === xml) throw new Error(`${path} has no ${found}`);
  return { name, bytes: zipSync({ ...parts, [path]: strToU8(xml.replace(found, wanted)) }) };
}

export const openingOn = (file: NamedBytes, index: number): NamedBytes =>
  withXml(
    file,
    'xl/workbook.xml',
    /(<bookViews>.*<\/bookViews>)?<sheets>/,
    `<bookViews><workbookView activeTab="${index}"/></bookViews><sheets>`,
  );
