import type { WorkSheet } from 'xlsx';
import { cellErrorIn } from '../../model/cell-errors';
import type { Field } from '../../model/field';
import { error, warning, type Fault } from '../../model/finding';
import { extraKey, newRecord, parseExtraKey, type FileRecord, type Level, type RowLook, type Values } from '../../model/record';
import { headingKey } from '../delimited/sample';
import { isCaption } from '../lines';
import { isRecordAbove, rowAboveHeadings } from '../lines/above-headings';
import { hasLostDigits, withCurrency, type CellCodec } from './cells';
import type { Cell, Cells } from './library';
import { linesListed } from './lines-listed';
import { Merges } from './merges';
import { addingIn } from './sums';

export interface SheetSpec {
  /** Found by this name, or else by its place among the sheets. */
  name: string;
  /** The bank looks for the sheet by its name, and skips exactly one row of headings. */
  strict?: boolean;
  /** The first row holds headings. The bank goes by position all the same. */
  headings?: boolean;
  /**
   * It is no bank's, so it is read as its owner sees it: hidden rows are held back, and an amount has the currency of its format. Titles,
   * totals and failed formulas are left for the layout to tell.
   */
  own?: boolean;
  /** By field key: the text that a cell with only a space in it stands for. */
  spaceMeans?: Readonly<Record<string, string>>;
}

/** The sheet that holds a level's records. */
export interface SheetPlace {
  name: string;
  stored: WorkSheet;
  rows: readonly Cells[];
  /** How many columns stand before the first field's. */
  offset: number;
}

const MOST_TITLE_ROWS = 30;
const REWRITE = { safe: true, action: 'rewrite-file' } as const;
const REWRITE_RECORD = { safe: true, action: 'rewrite-record' } as const;
const CONFIRM = { ...REWRITE_RECORD, safe: false };

const namesOf = (field: Field): string[] => [field.name, ...(typeof field.at === 'object' ? field.at : [])].map(headingKey);
export const columnLetters = (index: number): string =>
  (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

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
  readonly keys: readonly string[];
  readonly fieldAt: ReadonlyMap<string, Field>;
  readonly currencyKey: string;
  readonly amountKeys: readonly string[];
  readonly name: string;
  readonly stored: WorkSheet;
  readonly rows: readonly Cells[];
  readonly merges: Merges;
  readonly isOwnersView: boolean;
  private firstRecord = Infinity;

  constructor(
    readonly level: Level,
    { name, stored, rows, offset }: SheetPlace,
    private readonly spec: SheetSpec,
    private readonly fields: readonly Field[],
    readonly cells: CellCodec,
  ) {
    [this.name, this.stored, this.rows, this.isOwnersView] = [name, stored, rows, spec.own === true];
    this.merges = new Merges(rows, stored['!merges']);
    this.fieldAt = new Map(fields.map((field) => [field.key, field]));
    this.currencyKey = fields.find(({ role }) => role === 'currency')?.key ?? '';
    this.amountKeys = fields.filter(({ type }) => type.kind === 'amount').map(({ key }) => key);
    const top = spec.headings ? rows.slice(0, MOST_TITLE_ROWS).map((_, index) => this.textsOf(index)) : [];
    const known = top.findIndex((texts) => this.isHeadings(texts));
    const headings = this.textsOf(known);
    const named = headings.map((heading) => this.fieldUnder(heading));
    const misplaced = fields.findIndex((field, at) => named.includes(field) && named[at] !== field);
    // Columns that are out of order are read by their names, since reading them by position would swap values.
    const inOrder = [...Array.from({ length: offset }, () => undefined), ...fields];
    const columns = misplaced < 0 ? inOrder : named.map((field, at) => (named.indexOf(field) === at ? field : undefined));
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
    return Array.from(this.shownAt(index, false), (cell) => this.cells.read(cell));
  }

  /** One date may stand for an invoice's and a payment's, and one text for a note and a message. */
  private spreadsTo(cell: Cell, from: number, to: number): boolean {
    const [origin, reached] = [from, to].map((column) => this.fieldAt.get(this.keys[column] ?? '')?.role);
    if (reached === 'date') return this.cells.isDate(cell);
    return reached === 'message' && cell.t === 's' && (!origin || origin === 'note' || origin === 'reference');
  }

  shownAt(index: number, spreads = true): Cells {
    if (this.cells.options.asStored) return this.rows[index] ?? [];
    return this.merges.filled(index, (cell, from, to) => spreads && this.spreadsTo(cell, from, to));
  }

  isHidden(index: number): boolean {
    return this.stored['!rows']?.[index]?.hidden === true;
  }

  currencyStated(values: Values, amount: Field): string {
    return this.cells.options.currencies?.stated(values[this.currencyKey] ?? '', amount) ?? '';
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

  placeOfHeadings(records: readonly FileRecord[]): number {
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

  hiddenFaults(records: readonly FileRecord[]): Fault[] {
    const hidden = this.stored['!rows']?.length
      ? records.filter(({ level, source }) => level === 'row' && this.isHidden((source?.line ?? 0) - 1))
      : [];
    // A row that was held back for being hidden counts only by the user's word.
    const listed = hidden.filter(({ held, source }) => (source?.look?.hidden ? held : !held));
    if (listed.length === 0) return [];
    const params = { lines: linesListed(listed.map(({ source }) => source?.line ?? 0)) };
    return [warning(listed[0]?.held ? 'hidden-rows-held' : 'hidden-rows-counted', { params })];
  }

  /** What was found in reading a record, of the values that it still has. */
  standingFaults({ source, values }: FileRecord): Fault[] {
    const isSame = (key = ''): boolean => values[key] === source?.values[key];
    return (
      source?.faults?.filter(({ rule, field }) => isSame(field) && (rule !== 'currency-contradicted' || isSame(this.currencyKey))) ?? []
    );
  }

  private isCaptionAt(index: number, values: Values): boolean {
    const isAboveRecords = !this.spec.headings && index < this.firstRecord;
    if (isCaption(this.keys.map((key) => values[key]).join(';'), isAboveRecords)) return true;
    this.firstRecord = Math.min(this.firstRecord, index);
    return false;
  }

  /** What is amiss with a cell that a bank would read otherwise than it shows. */
  private faultForBank(cell: Cell | undefined, text: string, field: Field, isMerged: boolean): Fault | undefined {
    const failed = this.cells.options.asStored ? undefined : cellErrorIn(text);
    // Whatever a conversion or a fix makes of such a text, it is no value.
    if (failed) return { ...failed, masksFields: true };
    if (isMerged) return error('merged-cell', { fix: REWRITE_RECORD });
    return this.cells.lacksDateType(cell, field) ? error('not-a-date-cell', { fix: REWRITE_RECORD }) : undefined;
  }

  /** Gives an amount the currency of its format, or holds that against the one that the bank will pay in. */
  private judgeAmount(cell: Cell | undefined, field: Field, values: Record<string, string>): Fault | undefined {
    const stated = this.currencyStated(values, field);
    const shown = this.cells.currencyOf(cell, stated);
    if (shown && this.isOwnersView) values[field.key] = withCurrency(values[field.key] ?? '', shown);
    else if (shown && stated && shown !== stated) return error('currency-contradicted', { params: { shown, stated }, fix: CONFIRM });
    // Hundredths have no decimals to show.
    return field.type.fromNumberCell && this.cells.roundingOf(cell, shown ?? stated);
  }

  private lookOf(index: number, row: Cells, values: Values, merged: readonly string[]): RowLook | undefined {
    if (!this.isOwnersView || this.cells.options.asStored) return undefined;
    const column = this.keys.indexOf(this.amountKeys[0] ?? '');
    const adds = row[column]?.f ? addingIn(row[column], columnLetters(column)) : undefined;
    const caption = this.merges.at(index).some(({ s, e }) => s.c < e.c && row[s.c]) && Object.keys(values).length === 1;
    const hidden = this.isHidden(index);
    return adds || caption || hidden || merged.length > 0 ? { adds, caption, hidden, merged } : undefined;
  }

  read(index: number): FileRecord {
    const values: Record<string, string> = {};
    const [found, merged]: [Fault[], string[]] = [[], []];
    const [row, own] = [this.shownAt(index), this.rows[index]];
    const note = (field: string, fault: Fault | undefined): unknown => fault && found.push({ ...fault, field });
    row.forEach((cell, column) => {
      const key = this.keys[column] ?? '';
      const field = this.fieldAt.get(key);
      const text = this.cells.read(cell, field);
      const isMerged = cell !== own?.[column];
      if (text) values[key] = text;
      if (text && isMerged) merged.push(key);
      if (!field) note(key, text ? warning('unknown-field', { params: { name: parseExtraKey(key)?.name ?? '' } }) : undefined);
      else if (hasLostDigits(cell)) note(key, error('digits-lost'));
      else if (text && isMerged && field.role === 'amount') note(key, error('merged-amount', { fix: CONFIRM, blocking: true }));
      else if (!this.isOwnersView) note(key, this.faultForBank(cell, text, field, isMerged));
    });
    for (const key of this.amountKeys) {
      const [cell, field] = [row[this.keys.indexOf(key)], this.fieldAt.get(key)];
      if (field && cell?.t === 'n') note(key, this.judgeAmount(cell, field, values));
    }
    // Writing a row again would also wipe out the signs of what else is wrong with it.
    const isDoubtful = found.some(({ severity, fix }) => severity === 'error' && fix !== REWRITE_RECORD);
    const faults = isDoubtful ? found.map((fault) => (fault.fix === REWRITE_RECORD ? { ...fault, fix: undefined } : fault)) : found;
    const source = { line: index + 1, text: '', values, faults, look: this.lookOf(index, row, values, merged) };
    if (this.level === 'row' && Object.keys(values).length === 0) return newRecord('loose', values, source);
    if (this.level === 'row' && index <= this.headingsAt && !this.recordsAbove[index]) {
      // A draft may know the row by its values.
      const kept = index < this.onceUnread ? {} : values;
      return newRecord('loose', kept, { ...source, values: kept, faults: [] });
    }
    if (this.level === 'row' && !this.isOwnersView && this.isCaptionAt(index, values)) {
      const details = { line: index + 1, params: { line: index + 1 }, value: Object.values(values).join(' ') };
      const fault = error('unknown-line', { ...details, fix: { safe: false, action: 'remove-line' } });
      return newRecord('loose', {}, { ...source, values: {}, faults: [fault] });
    }
    for (const [key, meant] of Object.entries(this.spec.spaceMeans ?? {})) if (row[this.keys.indexOf(key)]?.v === ' ') values[key] = meant;
    const record = newRecord(this.level, values, source);
    if (source.look?.hidden) record.held = true;
    return record;
  }
}
