import { addDays, type Day } from '../../model/day';
import type { Control, FieldType } from '../../model/field';
import { error } from '../../model/finding';
import type { NeutralRow, RoleCodec } from '../../model/layout';
import { fromUnits, negate, toUnits } from '../../model/money';
import type { Row } from '../../model/row';
import { amount, type AmountOptions } from '../../rules/types';
import { NOT_AN_AMOUNT } from '../../rules/types/amount';
import { czechAccount } from './domestic';

/** An amount as a bank prints it, as `20 062,72`. Any spelling that can be read will do. */
export function printedAmount(options?: Partial<AmountOptions>): FieldType {
  const [type, comma] = [amount({ ...options, separator: 'either' }), amount({ ...options, separator: ',' })];
  const read: FieldType['read'] = (text, row) => type.read(text.replace(/\s/g, ''), row);
  return { ...comma, read, check: (text, row) => (read(text, row) === undefined ? error(NOT_AN_AMOUNT) : undefined) };
}

export const printedRate: FieldType = { ...printedAmount({ decimals: 10 }), kind: 'number' };

const anyAccount = czechAccount(({ prefix, number }) => prefix.padStart(6, '0') + number.padStart(10, '0'));
const NO_ACCOUNT = '0'.repeat(16);

/** Six digits of prefix and ten of number. Fees and card payments have zeros, since they have no counterparty. */
export const paddedAccount: FieldType = {
  ...anyAccount,
  max: NO_ACCOUNT.length,
  blank: NO_ACCOUNT,
  read: (text, row) => (/^0+$/.test(text) ? '' : anyAccount.read(text, row)),
};

/** An unsigned amount beside a code for its direction. `isDebit` gives nothing for a code that has no sign. */
export const signedAmount = (isDebit: (row: Row) => boolean | undefined, written: { debit: string; credit: string }): RoleCodec => ({
  roles: ['amount'],
  keys: ['amount', 'direction'],
  read(row) {
    const debit = isDebit(row);
    return debit === undefined ? {} : { amount: debit ? negate(row.value('amount')) : row.value('amount') };
  },
  write: ({ amount: signed }) => ({
    amount: signed?.replace('-', ''),
    direction: signed?.startsWith('-') ? written.debit : written.credit,
  }),
});

/** A figure that follows from the signed amounts of the entries that `counts`. A statement that does not add up only warns. */
export const turnover = (side: 'debit' | 'credit', counts: (entry: Row) => boolean): Control => ({
  rule: 'control-total',
  severity: 'warning',
  expected(statement) {
    const units = statement
      .within('row')
      .filter(counts)
      .map((entry) => toUnits(entry.role('amount')));
    if (units.includes(undefined)) return undefined;
    const sum = units.reduce<bigint>((total, unit = 0n) => total + unit, 0n);
    return fromUnits(side === 'debit' ? -sum : sum);
  },
});

/** Two invented entries of yesterday's statement. */
export function statementExample(today: Day): NeutralRow[] {
  const date = addDays(today, -1);
  const statement = {
    date,
    valueDate: date,
    currency: 'CZK',
    'client.account': '5873414774/6000',
    'client.name': 'Labské strojírny',
    'balance.opening': '48200.00',
    'balance.openingDate': addDays(date, -1),
    'balance.closing': '63749.60',
    'balance.closingDate': date,
  };
  return [
    {
      ...statement,
      amount: '26800.00',
      'counterparty.name': 'Stavby Říčany',
      'counterparty.account': '19-9807964469/0800',
      'symbol.variable': '2026118',
      message: 'Úhrada faktury 118',
    },
    {
      ...statement,
      amount: '-11250.40',
      'counterparty.name': 'Železářství Kříž',
      'counterparty.account': '3208107740/0100',
      'symbol.variable': '20260417',
      'symbol.constant': '0308',
    },
  ];
}
