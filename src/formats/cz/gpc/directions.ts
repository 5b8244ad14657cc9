// Banks number reversals in two ways, and 4 has opposite signs in them.
import type { Setting } from '../../../model/layout';
import { toUnits } from '../../../model/money';
import type { Row } from '../../../model/row';

export const DIRECTIONS = { 1: 'Debit', 2: 'Credit', 3: 'Debit reversed', 4: 'Reversal', 5: 'Credit reversed' };

export const isReversal = (entry: Row): boolean => /^[345]$/.test(entry.value('direction'));

/** The side whose turnover an entry belongs to. A reversal belongs to the side that it reverses. */
export function sideOf(entry: Row, scheme = entry.setting('reversals')): 'debit' | 'credit' | undefined {
  const direction = entry.value('direction');
  if (direction === '4') return scheme === '3-4' ? 'credit' : 'debit';
  return direction === '1' || direction === '3' ? 'debit' : direction === '2' || direction === '5' ? 'credit' : undefined;
}

export function isDebit(entry: Row, scheme?: string): boolean | undefined {
  const side = sideOf(entry, scheme);
  return side && (side === 'debit') !== isReversal(entry);
}

/** How many statements lead from their opening balance to their closing one. An exported table has no groups to tell them by. */
function statementsThatAddUp(entries: readonly Row[], scheme: string): number {
  const gaps = new Map<string, bigint>();
  for (const entry of entries) {
    const statement = ['clientAccount', 'serial', 'closingDate', 'opening', 'closing'].map((key) => entry.value(key)).join(' ');
    const [opening = 0n, closing = 0n, units = 0n] = ['opening', 'closing', 'amount'].map((key) => toUnits(entry.value(key)));
    gaps.set(statement, (gaps.get(statement) ?? closing - opening) + (isDebit(entry, scheme) ? units : -units));
  }
  return [...gaps.values()].filter((gap) => gap === 0n).length;
}

export const reversals: Setting = {
  label: 'Codes of reversals',
  choices: { '4-5': '4 reverses a debit, 5 a credit', '3-4': '3 reverses a debit, 4 a credit' },
  shownBy(file) {
    const entries = file.within('row');
    const codes = new Set(entries.map((entry) => entry.value('direction')));
    const lead = codes.has('4') ? statementsThatAddUp(entries, '3-4') - statementsThatAddUp(entries, '4-5') : 0;
    return lead > 0 || (lead === 0 && codes.has('3') && !codes.has('5')) ? '3-4' : undefined;
  },
};
