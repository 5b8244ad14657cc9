import type { Field } from '../../model/field';
import { error, warning, type Fault } from '../../model/finding';
import { changedKeys, extraKey, newRecord, parseExtraKey, type FileRecord, type Level, type Values } from '../../model/record';
import { headingKey } from '../delimited/sample';
import { isCaption } from '../lines';
import { isRecordAbove, rowAboveHeadings } from '../lines/above-headings';
import { hasLostDigits, textCell, type CellCodec } from './cells';
import type { Cell } from './library';

export interface SheetSpec {
  /** Found by this name, or else by its place among the sheets. */
  name: string;
  /** The bank looks for the sheet by its name, and skips exactly one row of headings. */
  strict?: boolean;
  /** The first row holds headings. The bank goes by position all the same. */
  headings?: boolean;
  /** Titles and totals are read as rows too, for a layout that tells them apart by itself. */
  everyRow?: boolean;
  /** By field key: the text that a cell with only a space in it stands for. */
  spaceMeans?: Readonly<Record<string, string>>;
}

export type Cells = (Cell | undefined)[];

const MOST_TITLE_ROWS = 30;
const REWRITE = { safe: true, action: 'rewrite-file' } as const;

const namesOf = (field: Field): string[] => [field.name, ...(typeof field.at === 'object' ? field.at : [])].map(headingKey);
export const columnLetters = (index: number): string =>
  (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** A formula would be worked out again from rows that have moved or changed, so only its result is kept. */
const withoutFormula = (cell: Cell | undefined): Cell | undefined => (cell?.f ? { t: cell.t, v: cell.v, z: cell.z } : cell);

/** One of the workbook's sheets: that of the rows, or that of the header's single record. */
export class LevelSheet {
  /** The index of the first row that holds a record. */
  readonly first: number;
  readonly faults: Fault[] = [];
  /** How many of the records were none in version 1 of the stored drafts. */
  readonly onceUnread: number;
  /** The index of the row of headings, or -1. It is `first` or beyond where a record stands above them. */
  private readonly headingsAt: number;
  private readonly recordsAbove: readonly boolean[];
  /** The key of each column. */
  private readonly keys: string[];
  private firstRecord = Infinity;

  constructor(
    readonly level: Level,
    readonly name: string,
    readonly rows: readonly Cells[],
    private readonly spec: SheetSpec,
    private readonly fields: readonly Field[],
    private readonly cells: CellCodec,
  ) {
    const top = spec.headings ? rows.slice(0, MOST_TITLE_ROWS).map((_, index) => this.textsOf(index)) : [];
    const known = top.findIndex((texts) => this.isHeadings(texts));
    const headings = this.textsOf(known);
    const named = headings.map((heading) => this.fieldUnder(heading));
    const misplaced = fields.findIndex((field, at) => named.includes(field) && named[at] !== field);
    // Columns that are out of order are read by their names, since reading them by position would swap values.
    const columns = misplaced < 0 ? fields : named.map((field, at) => (named.indexOf(field) === at ? field : undefined));
    const length = rows.reduce((widest, row) => Math.max(widest, row.length), columns.length);
    this.keys = Array.from({ length }, (_, at) => columns[at]?.key ?? extraKey(level, `column ${columnLetters(at)}`));

    const isRecord = (texts: readonly string[]): boolean =>
      this.holdsLongNumber(texts) || (level === 'row' && isRecordAbove(texts, columns));
    // Any captions will do for headings.
    const unnamed = !spec.headings || (spec.strict && isRecord(top[0] ?? [])) ? -1 : 0;
    const above = top.slice(0, Math.max(known, 0));
    const isLate = level === 'row' && above.some(isRecord);
    this.headingsAt = isLate || (known >= 0 && !above.some(isRecord)) ? known : unnamed;
    this.first = isLate ? 0 : this.headingsAt + 1;
    this.recordsAbove = isLate ? above.map(isRecord) : [];
    this.onceUnread = spec.headings ? this.firstInVersion1(top, known) - this.first : 0;

    const params = { heading: fields[misplaced]?.name ?? '', position: misplaced + 1, found: name, wanted: spec.name };
    if (misplaced >= 0) this.faults.push(error('heading-out-of-place', { params, fix: REWRITE }));
    if (spec.headings && this.headingsAt < 0) this.faults.push(error('heading-row-missing', { params, fix: REWRITE }));
    if (spec.strict && this.first > 1)
      this.faults.push(error('text-above-header', { value: this.textsOf(0).join(' ').trim(), fix: { ...REWRITE, safe: false } }));
    const records = level === 'file' ? rows.filter((_, index) => index >= this.first && this.textsOf(index).some(Boolean)).length : 0;
    if (records > 1) this.faults.push(warning('several-header-records', { params: { found: records } }));
    if (spec.strict && name.toLowerCase() !== spec.name.toLowerCase())
      this.faults.push(warning('sheet-name', { params, value: name, fix: { ...REWRITE, safe: false } }));
  }

  private textsOf(index: number): string[] {
    return Array.from(this.rows[index] ?? [], (cell) => this.cells.read(cell));
  }

  private fieldUnder(heading: string): Field | undefined {
    return heading ? this.fields.find((field) => namesOf(field).includes(headingKey(heading))) : undefined;
  }

  private isHeadings(texts: readonly string[]): boolean {
    return texts.filter((text) => this.fieldUnder(text)).length >= Math.max(2, texts.filter(Boolean).length / 2);
  }

  /** No caption holds an account or a tax number. */
  private holdsLongNumber(texts: readonly string[]): boolean {
    return this.spec.strict === true && texts.filter(Boolean).length > 2 && texts.some((text) => /\d{8}/.test(text));
  }

  /** Version 1 told a record from a caption by a long number alone. */
  private firstInVersion1(top: readonly string[][], known: number): number {
    if (known >= 0 && !top.slice(0, known).some((texts) => this.holdsLongNumber(texts))) return known + 1;
    return this.holdsLongNumber(top[0] ?? []) ? 0 : 1;
  }

  private placeOfHeadings(records: readonly FileRecord[]): number {
    return this.recordsAbove.length > 0 ? records.findIndex(({ source }) => source?.line === this.headingsAt + 1) : -1;
  }

  /** The bank skips the first row and takes the others for records. */
  lateFaults(records: readonly FileRecord[]): Fault[] {
    const above = this.spec.strict ? records.slice(0, Math.max(0, this.placeOfHeadings(records))).filter(({ held }) => !held) : [];
    if (above.length === 0) return [];
    const first = above.find(({ level }) => level === 'row');
    const fault = rowAboveHeadings(first?.source?.line, this.recordsAbove.includes(false));
    return [first ? fault : { ...fault, rule: 'text-above-header' }];
  }

  private isCaptionAt(index: number, values: Values): boolean {
    const isAboveRecords = !this.spec.headings && index < this.firstRecord;
    if (isCaption(this.keys.map((key) => values[key]).join(';'), isAboveRecords)) return true;
    this.firstRecord = Math.min(this.firstRecord, index);
    return false;
  }

  read(index: number): FileRecord {
    const values: Record<string, string> = {};
    const faults: Fault[] = [];
    const row = this.rows[index] ?? [];
    row.forEach((cell, column) => {
      const key = this.keys[column] ?? '';
      const field = this.fields.find((candidate) => candidate.key === key);
      const text = this.cells.read(cell, field);
      if (text) values[key] = text;
      if (text && !field) faults.push(warning('unknown-field', { field: key, params: { name: parseExtraKey(key)?.name ?? '' } }));
      else if (hasLostDigits(cell)) faults.push(error('digits-lost', { field: key }));
      else if (this.cells.lacksDateType(cell, field))
        faults.push(error('not-a-date-cell', { field: key, fix: { safe: true, action: 'rewrite-record' } }));
    });
    const source = { line: index + 1, text: '', values, faults };
    if (this.level === 'row' && Object.keys(values).length === 0) return newRecord('loose', values, source);
    if (this.level === 'row' && index <= this.headingsAt && !this.recordsAbove[index]) {
      // A draft may know the row by its values.
      const kept = index < this.onceUnread ? {} : values;
      return newRecord('loose', kept, { ...source, values: kept, faults: [] });
    }
    if (this.level === 'row' && !this.spec.everyRow && this.isCaptionAt(index, values)) {
      const details = { line: index + 1, params: { line: index + 1 }, value: Object.values(values).join(' ') };
      const fault = error('unknown-line', { ...details, fix: { safe: false, action: 'remove-line' } });
      return newRecord('loose', {}, { ...source, values: {}, faults: [fault] });
    }
    for (const [key, meant] of Object.entries(this.spec.spaceMeans ?? {})) if (row[this.keys.indexOf(key)]?.v === ' ') values[key] = meant;
    return newRecord(this.level, values, source);
  }

  /** The sheet's rows with these records in them. A value that has no column gets one after the others. */
  write(records: readonly FileRecord[]): Cells[] {
    const keys = [...this.keys];
    const written = records.map(({ source, values }) => {
      const row = Array.from(this.rows[(source?.line ?? 0) - 1] ?? [], withoutFormula);
      for (const key of changedKeys(source?.values ?? {}, values)) {
        const field = this.fields.find((candidate) => candidate.key === key);
        if (!field && !parseExtraKey(key)) continue;
        const column = keys.includes(key) ? keys.indexOf(key) : keys.push(key) - 1;
        row[column] = this.cells.write(values[key] ?? '', field, row[column]);
      }
      return row;
    });
    const above = Array.from({ length: this.first }, (_, index) => [...(this.rows[index] ?? [])]);
    const headings = above.at(-1) ?? written[this.placeOfHeadings(records)] ?? [];
    const width = written.reduce((widest, row) => Math.max(widest, row.length), this.rows.length > 0 ? 0 : keys.length);
    for (let column = headings.length; column < width; column++) {
      const field = this.fields.find(({ key }) => key === keys[column]);
      if (field) headings[column] = textCell(field.name);
    }
    return [...above, ...written, ...(this.level === 'file' ? this.rows.slice(this.first + 1) : [])];
  }
}
