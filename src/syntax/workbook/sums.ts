import type { RowLook } from '../../model/record';
import type { Cell } from './library';

const SUBTOTAL = /^\+?(ROUND\()?(SUBTOTAL|AGGREGATE)\(/i;
const SUM = /^\+?(ROUND\()?SUM(IFS?|PRODUCT)?\(/i;
const COLUMN_RANGE = /(?<![!\w$.])\$?([A-Z]{1,3})\$?\d*:\$?\1\$?\d*(?![A-Z])/g;

/** Whether a formula adds up its own column. One that adds up its row or another sheet gives a payment's amount. */
export function addingIn(cell: Cell | undefined, ownLetters: string): RowLook['adds'] {
  const formula = cell?.f ?? '';
  if (SUBTOTAL.test(formula) && !formula.includes('!')) return 'SUBTOTAL';
  return SUM.test(formula) && [...formula.matchAll(COLUMN_RANGE)].some(([, letters]) => letters === ownLetters) ? 'SUM' : undefined;
}
