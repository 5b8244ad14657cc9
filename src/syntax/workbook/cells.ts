import { addDays, daysBetween, type Day } from '../../model/day';
import type { Field } from '../../model/field';
import { parseTypedDay } from '../../model/typed';
import type { Book, Cell, Library } from './library';

export interface CellOptions {
  /** Dates are written as date cells instead of text. `demanded` where the bank does not read a date that is text. */
  dateCells?: boolean | 'demanded';
  /** Amounts and counts are written as number cells instead of text. */
  numberCells?: boolean;
}

/** Excel keeps 15 significant digits, and what a double has beyond them is noise. */
const EXCEL_DIGITS = 15;

/** Excel takes 1900 for a leap year, so its serial numbers before this day are off by one. */
const FIRST_SERIAL_DAY: Day = '1900-03-01';

let plain: Intl.NumberFormat | undefined;

export const hasLostDigits = (cell: Cell | undefined): boolean => cell?.t === 'n' && Math.abs(Number(cell.v)) >= 10 ** EXCEL_DIGITS;

export const textCell = (text: string): Cell => ({ t: 's', v: text, z: '@' });

/** The day that a date field's text stands for, where it is in the field's own spelling. */
function dayIn(text: string, field: Field | undefined): Day | undefined {
  const day = field?.type.kind === 'date' ? parseTypedDay(text, 'day-first') : undefined;
  return day && field?.type.write(day) === text ? day : undefined;
}

/** Turns cells into the text that a field would have in a text cell, and back into a cell of the type it was. */
export class CellCodec {
  private readonly epoch: Day;

  constructor(
    private readonly library: Library,
    book: Book,
    private readonly options: CellOptions = {},
  ) {
    this.epoch = book.Workbook?.WBProps?.date1904 ? '1904-01-01' : '1899-12-30';
  }

  private isDate(cell: Cell | undefined): boolean {
    return (
      cell?.t === 'n' && typeof cell.z === 'string' && this.library.SSF.is_date(cell.z) && Number(cell.v) >= 1 && Number(cell.v) < 2_900_000
    );
  }

  read(cell: Cell | undefined, field?: Field): string {
    if (cell?.v === undefined) return '';
    if (cell.t === 'e') return '#ERROR';
    if (typeof cell.v !== 'number') return String(cell.v).trim();
    if (this.isDate(cell)) {
      const day = addDays(this.epoch, Math.floor(cell.v));
      return (field?.type.kind === 'date' ? field.type.write(day) : undefined) ?? day;
    }
    plain ??= new Intl.NumberFormat('en-US', { useGrouping: false, maximumSignificantDigits: EXCEL_DIGITS });
    const digits = plain.format(cell.v);
    return field?.type.fromNumberCell?.(digits) ?? digits;
  }

  lacksDateType(cell: Cell | undefined, field: Field | undefined): boolean {
    return this.options.dateCells === 'demanded' && !this.isDate(cell) && dayIn(this.read(cell, field), field) !== undefined;
  }

  write(text: string, field: Field | undefined, previous: Cell | undefined): Cell | undefined {
    if (text === '') return undefined;
    const { dateCells, numberCells } = this.options;
    const [found, kind] = [dayIn(text, field), field?.type.kind];
    const day = found && found >= FIRST_SERIAL_DAY && found > this.epoch ? found : undefined;
    if (day && this.isDate(previous)) return { t: 'n', v: daysBetween(this.epoch, day), z: previous?.z };
    if (day && (previous ? dateCells === 'demanded' : dateCells)) return { t: 'n', v: daysBetween(this.epoch, day), z: 'dd\\.mm\\.yyyy' };
    if (previous ? previous.t === 'n' && !this.isDate(previous) : numberCells && (kind === 'amount' || kind === 'number')) {
      const number: Cell = { t: 'n', v: Number(text.replace(',', '.')), z: previous?.z ?? (/[.,]/.test(text) ? '0.00' : '0') };
      const exact =
        kind === 'amount' ? /^-?\d{1,13}([.,]\d{1,2})?$/.test(text) : this.read(number, field) === text && !hasLostDigits(number);
      if (exact) return number;
    }
    return textCell(text);
  }
}
