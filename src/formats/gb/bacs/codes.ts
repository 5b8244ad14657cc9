import type { Row } from '../../../model/row';

/** What a record does to the account that it names. An instruction sets up or ends a mandate, and moves no money. */
export type Direction = 'credit' | 'debit' | 'instruction';

export const CREDIT = '99';
export const DEBIT = '17';

export const MONEY_CODES = {
  [CREDIT]: 'Payment',
  '01': 'First collection',
  [DEBIT]: 'Later collection',
  '18': 'Collection presented again',
  '19': 'Final collection',
};

export const ALL_CODES = {
  ...MONEY_CODES,
  Z4: 'Interest payment',
  Z5: 'Dividend payment',
  '0N': 'New mandate',
  '0C': 'Mandate cancelled',
  '0S': 'Paper mandate converted',
};

export function directionOfCode(code: string): Direction | undefined {
  if (/^(99|Z[45])$/.test(code)) return 'credit';
  return /^(01|1[789])$/.test(code) ? 'debit' : /^0[NCS]$/.test(code) ? 'instruction' : undefined;
}

export const directionOf = (row: Row): Direction | undefined => directionOfCode(row.value('code'));
