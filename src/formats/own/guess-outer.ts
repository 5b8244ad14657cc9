// What the fields of a header or a trailer hold, going by the rows that they stand around.
import { DATE_PATTERNS, type FieldDefinition } from '../../model/definition';
import { looksLikeIban } from '../../rules/iban';
import { isNrb } from '../pl/domestic';
import { figureIn, isDateIn, type SampleColumn } from './guess-roles';

/** The figures that a header or a trailer may state, without leading zeros or a decimal mark. */
export interface Figures {
  total?: string;
  count: string;
  lines: string;
}

/** A figure as `Figures` has it. */
export const digitsOf = (cell: string): string | undefined => (/^\d+([.,]\d\d)?$/.test(cell) ? cell.replace(/^0+|[.,]/g, '') : undefined);

export function outerFieldFor(column: SampleColumn, index: number, figures: Figures): FieldDefinition {
  const [cell = ''] = column.cells;
  const digits = index === 0 && cell.length <= 2 ? undefined : digitsOf(cell);
  const control = (['total', 'count', 'lines'] as const).find((name) => digits && figures[name] === digits);
  const date = DATE_PATTERNS.find((pattern) => isDateIn(pattern, cell));
  const field = { label: '', ...column.known };
  if (control) return { ...field, control, ...figureIn(column, control === 'total') };
  if (date) return { ...field, date, required: true };
  if (isNrb(cell)) return { ...field, role: 'debtor.account', required: true, check: 'polish-account' };
  if (looksLikeIban(cell)) return { ...field, role: 'debtor.iban', required: true };
  return digits && /^0\d/.test(cell) ? { ...field, control: 'sequence', ...figureIn(column, false) } : { ...field, constant: cell };
}

/** A count and a total that touch look like one long number. Gives where the second starts. */
export function edgeBetweenFigures(cell: string, { total, count, lines }: Figures): number | undefined {
  if (!total) return undefined;
  const [counted, summed] = [`0*(?:${count}|${lines})`, `0*${total.replace(/\d\d$/, '[.,]?$&')}`];
  const found = new RegExp(`^(${counted})${summed}$`).exec(cell) ?? new RegExp(`^(${summed})${counted}$`).exec(cell);
  return found?.[1]?.length;
}
