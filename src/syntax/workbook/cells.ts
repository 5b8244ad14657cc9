import { CELL_ERRORS, UNCALCULATED } from '../../model/cell-errors';
import { addDays, daysBetween, type Day } from '../../model/day';
import type { Field } from '../../model/field';
import { error, offeredFix, warning, type Fault } from '../../model/finding';
import { fromUnits, partsOf, toUnits, type Amount } from '../../model/money';
import { parseTypedDay } from '../../model/typed';
import { perText } from '../../speed/remembered';
import type { Book, Cell, Library } from './library';
import { masked, parseNumberFormat, type NumberFormat } from './number-format';

/** What a layout knows of currencies, by which an amount's format is judged. */
export interface Currencies {
  /** That of a row, going by its cell for the currency and by the amount's field. Empty where neither tells. */
  stated(cell: string, amount: Field): string;
  shown(format: NumberFormat, stated: string): string | undefined;
  decimalsOf(currency: string): number | undefined;
}

export interface CellOptions {
  /** Dates are written as date cells instead of text. `demanded` where the bank does not read a date that is text. */
  dateCells?: boolean | 'demanded';
  /** Amounts and counts are written as number cells instead of text. */
  numberCells?: boolean;
  currencies?: Currencies;
  /** See `Syntax.asStored`. */
  asStored?: boolean;
}

/** Excel keeps 15 significant digits, and what a double has beyond them is noise. */
const EXCEL_DIGITS = 15;
/** A difference of large figures brings their noise into fewer digits: 5120.07 − 5100 is 20.0699999999997. */
const NOISE = { fromLength: 13, below: 5e-7, afterDecimals: 4 };

/** Excel takes 1900 for a leap year, so its serial numbers before this day are off by one. */
const FIRST_SERIAL_DAY: Day = '1900-03-01';

const GENERAL: NumberFormat = { sign: '' };

let plain: Intl.NumberFormat | undefined;

export const hasLostDigits = (cell: Cell | undefined): boolean => cell?.t === 'n' && Math.abs(Number(cell.v)) >= 10 ** EXCEL_DIGITS;

export const isUncalculated = (cell: Cell | undefined): boolean => cell?.t === 'z' && cell.f !== undefined;

export const textCell = (text: string): Cell => ({ t: 's', v: text, z: '@' });

/** In a table, the currency of an amount's format stands after its figure. */
export const withCurrency = (figure: string, currency: string | undefined): string => (currency ? `${figure} ${currency}` : figure);

export function splitCurrency(text: string): [figure: string, currency?: string] {
  const [, figure, currency] = /^(-?[\d.,]+) ([A-Z]{3})$/.exec(text) ?? [];
  return [figure ?? text, currency];
}

/** The day that a date field's text stands for, where it is in the field's own spelling. */
function dayIn(text: string, field: Field | undefined): Day | undefined {
  const day = field?.type.kind === 'date' ? parseTypedDay(text, 'day-first') : undefined;
  return day && field?.type.write(day) === text ? day : undefined;
}

function digitsOf(value: number, withNoise = false): string {
  plain ??= new Intl.NumberFormat('en-US', { useGrouping: false, maximumSignificantDigits: EXCEL_DIGITS });
  const digits = plain.format(value);
  if (withNoise || digits.length < NOISE.fromLength || Number.isInteger(value)) return digits;
  const clean = Number(value.toFixed(NOISE.afterDecimals)) + 0;
  return Math.abs(value - clean) < NOISE.below ? plain.format(clean) : digits;
}

/** Half away from zero, as a spreadsheet shows it. */
function rounded(units: bigint, decimals: number): Amount {
  const step = (toUnits('1') ?? 1n) / 10n ** BigInt(decimals);
  return fromUnits(((units + (units < 0n ? -step : step) / 2n) / step) * step);
}

/** Turns cells into the text that a field would have in a text cell, and back into a cell of the type it was. */
export class CellCodec {
  private readonly epoch: Day;
  private readonly formatNamed = perText((code) => (this.library.SSF.is_date(code) ? 'date' : parseNumberFormat(code)));

  constructor(
    private readonly library: Library,
    book: Book,
    readonly options: CellOptions = {},
  ) {
    this.epoch = book.Workbook?.WBProps?.date1904 ? '1904-01-01' : '1899-12-30';
  }

  private formatOf(cell: Cell | undefined): NumberFormat | 'date' {
    if (cell?.t !== 'n' || typeof cell.z !== 'string') return GENERAL;
    const known = this.formatNamed(cell.z);
    const value = Number(cell.v);
    if (known === 'date') return value >= 1 && value < 2_900_000 ? known : GENERAL;
    return this.options.asStored ? GENERAL : known(value);
  }

  isDate(cell: Cell | undefined): boolean {
    return this.formatOf(cell) === 'date';
  }

  private numberFormatOf(cell: Cell | undefined): NumberFormat {
    const format = this.formatOf(cell);
    return format === 'date' ? GENERAL : format;
  }

  read(cell: Cell | undefined, field?: Field): string {
    const { asStored } = this.options;
    if (cell?.t === 'e' && !asStored) return CELL_ERRORS[Number(cell.v)] ?? '#VALUE!';
    if (cell?.v === undefined) return isUncalculated(cell) ? UNCALCULATED : '';
    if (cell.t === 'e') return '#ERROR';
    if (typeof cell.v !== 'number') return String(cell.v).trim();
    const format = this.formatOf(cell);
    if (format === 'date') {
      const day = addDays(this.epoch, Math.floor(cell.v));
      return (field?.type.kind === 'date' ? field.type.write(day) : undefined) ?? day;
    }
    const digits = digitsOf(cell.v, asStored);
    const isMasked = format.mask && field?.type.kind !== 'amount' && field?.type.kind !== 'number' && /^\d+$/.test(digits);
    const shown = format.mask && isMasked ? masked(digits, format.mask) : digits;
    return field?.type.fromNumberCell?.(shown) ?? shown;
  }

  currencyOf(cell: Cell | undefined, stated: string): string | undefined {
    const format = this.numberFormatOf(cell);
    return format.sign.trim() ? this.options.currencies?.shown(format, stated) : undefined;
  }

  /** An amount that shows other than it is. Only one that could be paid as it is gets by with a warning. */
  roundingOf(cell: Cell | undefined, currency: string): Fault | undefined {
    const { decimals } = this.numberFormatOf(cell);
    if (decimals === undefined || Number.isInteger(cell?.v)) return undefined;
    const value = Number(cell?.v);
    if (decimals >= 2 && Math.round(value * 100) / 100 === value) return undefined;
    const digits = digitsOf(value);
    const [units, length = 0] = [toUnits(digits), partsOf(digits)?.fraction.length];
    if (units === undefined || length <= decimals) return undefined;
    const shown = rounded(units, decimals);
    const isPayable = length <= (this.options.currencies?.decimalsOf(currency) ?? 2);
    return (isPayable ? warning : error)('shown-rounded', { params: { stored: fromUnits(units), shown }, fix: offeredFix(shown) });
  }

  lacksDateType(cell: Cell | undefined, field: Field | undefined): boolean {
    return this.options.dateCells === 'demanded' && !this.isDate(cell) && dayIn(this.read(cell, field), field) !== undefined;
  }

  /** The cell keeps its format only if that shows the amount in full, and in its currency. */
  private amountCell(text: string, previous: Cell | undefined, stated: string): Cell | undefined {
    const [figure, named] = splitCurrency(text);
    if (!/^-?\d{1,13}([.,]\d{1,2})?$/.test(figure)) return undefined;
    const kept: Cell = { t: 'n', v: Number(figure.replace(',', '.')), z: previous?.z };
    const shown = this.currencyOf(kept, stated);
    const showsCurrency = named ? shown === named : !shown || !stated || shown === stated;
    if (kept.z !== undefined && showsCurrency && !this.roundingOf(kept, stated)) return kept;
    return { ...kept, z: withCurrency(/[.,]/.test(figure) ? '0.00' : '0', named && `"${named}"`) };
  }

  /** `stated` is the row's currency. */
  write(text: string, field: Field | undefined, previous: Cell | undefined, stated = ''): Cell | undefined {
    if (text === '') return undefined;
    const { dateCells, numberCells } = this.options;
    const [found, kind] = [dayIn(text, field), field?.type.kind];
    const day = found && found >= FIRST_SERIAL_DAY && found > this.epoch ? found : undefined;
    if (day && this.isDate(previous)) return { t: 'n', v: daysBetween(this.epoch, day), z: previous?.z };
    if (day && (previous ? dateCells === 'demanded' : dateCells)) return { t: 'n', v: daysBetween(this.epoch, day), z: 'dd\\.mm\\.yyyy' };
    if (previous ? previous.t === 'n' && !this.isDate(previous) : numberCells && (kind === 'amount' || kind === 'number')) {
      if (kind === 'amount') return this.amountCell(text, previous, stated) ?? textCell(text);
      const figure = this.numberFormatOf(previous).mask ? text.replace(/\D/g, '') : text.replace(',', '.');
      const number: Cell = { t: 'n', v: Number(figure), z: previous?.z ?? (/[.,]/.test(text) ? '0.00' : '0') };
      if (this.read(number, field) === text && !hasLostDigits(number)) return number;
    }
    return textCell(text);
  }
}
