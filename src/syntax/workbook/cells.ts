import { addDays, daysBetween, type Day } from '../../model/day';
import type { Field } from '../../model/field';
import type { Book, Cell, Library } from './library';

/** Excel keeps 15 significant digits, and what a double has beyond them is noise. */
const EXCEL_DIGITS = 15;

const plainNumber = (value: number): string =>
  value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: EXCEL_DIGITS });

export const hasLostDigits = (cell: Cell | undefined): boolean => cell?.t === 'n' && Math.abs(Number(cell.v)) >= 10 ** EXCEL_DIGITS;

/** Turns cells into the text that a field would have in a text cell, and back into a cell of the type it was. */
export class CellCodec {
  private readonly epoch: Day;

  constructor(
    private readonly library: Library,
    book: Book,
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
    const digits = plainNumber(cell.v);
    return field?.type.fromNumberCell?.(digits) ?? digits;
  }

  /** `day` is the date that the text stands for, if it is one. */
  write(text: string, field: Field | undefined, previous: Cell | undefined, day: Day | undefined, asDateCell: boolean): Cell | undefined {
    if (text === '') return undefined;
    if (day && (asDateCell || this.isDate(previous)))
      return { t: 'n', v: daysBetween(this.epoch, day), z: this.isDate(previous) ? previous?.z : 'dd.mm.yyyy' };
    if (previous?.t === 'n' && !this.isDate(previous)) {
      const number: Cell = { t: 'n', v: Number(text.replace(',', '.')), z: previous.z };
      const exact =
        field?.type.kind === 'amount' ? /^\d{1,13}([.,]\d{1,2})?$/.test(text) : this.read(number, field) === text && !hasLostDigits(number);
      if (exact) return number;
    }
    return { t: 's', v: text, z: '@' };
  }
}
