// Rows that fit whatever a definition demands.
import { addDays, type Day } from '../../model/day';
import { isAmountField, isDateField } from '../../model/definition';
import type { NeutralRow } from '../../model/layout';
import { exceeds } from '../../model/money';
import { bankingDayFrom, TARGET } from '../../rules/calendars';
import { ibanOf } from '../../rules/iban';
import { hasAccountKey } from '../../rules/ukraine';
import { calendarOf, charactersOf, siblingOf } from './checks';
import type { Column } from './columns';
import { codesOf, factOf, holdsBic, holdsIban, isInMinorUnits } from './field-types';

/** The payer's and two payees'. */
const GERMAN = ['370400440532013000', '370400440648271500', '370400440917346200'].map((number) => ibanOf('DE', number));
const SHORTEST = ['86011117947', '15032080119', '12345678903'].map((number) => ibanOf('NO', number));
const NAMES = ['ELM TRADING', 'ALDER PRINT', 'BIRCH TOOLS'];

const withUkrainianKey = (end: string): string =>
  Array.from('0123456789', (key) => `2600${key}0000000${end}`).find((number) => hasAccountKey(number, '300335')) ?? '';

const NATIONAL: Readonly<Record<string, { bank: string; numbers: readonly string[] }>> = {
  'czech-account': { bank: '0800', numbers: ['5873414774', '3208107740', '9807964469'] },
  'polish-account': {
    bank: '11402004',
    numbers: ['22114020040000310278415526', '03102013900000650204183377', '84105014161000009031627748'],
  },
  'uk-account': { bank: '089999', numbers: ['66374958', '66374958', '66374958'] },
  'ukrainian-account': { bank: '300335', numbers: ['11', '24', '37'].map(withUkrainianKey) },
  'russian-account': { bank: '044525225', numbers: ['40702810938000000001', '40702810938000000001', '40702810938000000001'] },
};

const ibansFor = ({ width = Infinity }: Partial<Column> = {}): readonly string[] => (width < 22 ? SHORTEST : GERMAN);

function amountFor(column: Column, number: number): string {
  const { width = Infinity, limit } = column;
  const figure = width < (isInMinorUnits(column) ? 6 : 7) ? `${number}.00` : `${number * 125}.00`;
  return limit && exceeds(figure, limit) ? limit : figure;
}

function valueFor(column: Column, columns: readonly Column[], number: number, today: Day): string | undefined {
  const { role = '', check = '', width = Infinity } = column;
  const whose = /^(debtor|client)\./.test(role) ? 0 : number;
  const [fact, codes] = [factOf(column), codesOf(column)];
  if (codes) return Object.keys(codes)[0];
  if (isAmountField(column)) return amountFor(column, number);
  if (/signed|birth/.test(role)) return addDays(today, -30);
  if (isDateField(column)) return bankingDayFrom(today, calendarOf(column) ?? TARGET, 1);
  if (role === 'currency') return 'EUR';
  if (/country$/i.test(role)) return 'DE';
  if (holdsBic(column)) return ibansFor(siblingOf(column, 'iban', columns)) === GERMAN ? 'COBADEFF' : 'DNBANOKK';
  const national = NATIONAL[check];
  if (national)
    return national.numbers[whose] + (check === 'czech-account' && fact === 'account' && width >= 15 ? `/${national.bank}` : '');
  if (holdsIban(column) || (fact === 'account' && width >= 15 && column.characters !== 'digits')) return ibansFor(column)[whose];
  const account = siblingOf(column, 'number', columns) ?? siblingOf(column, 'account', columns);
  if (fact === 'bank') return (NATIONAL[account?.check ?? '']?.bank ?? '37040044').slice(0, width);
  const words = fact === 'name' ? NAMES[whose] : role === 'message' ? `INVOICE ${number}` : undefined;
  return (words && !charactersOf(column)?.refused.test(words) ? words : `${whose + 1}2345678`).slice(0, width).trim();
}

const isUsual = ({ role }: Column): boolean => /^(amount|currency|date|message)$|\.(name|account|iban|number)$/.test(role ?? '');

/** `isAsked` tells the columns that no file can do without, and that fill nothing in by themselves. */
export function exampleOf(columns: readonly Column[], isAsked: (column: Column) => boolean, today: Day): NeutralRow[] {
  const given = columns.filter((column) => isAsked(column) || (isUsual(column) && column.constant === undefined));
  return [1, 2].map((number) =>
    Object.fromEntries(given.map((column) => [column.key, valueFor(column, columns, column.line === 'row' ? number : 1, today) ?? ''])),
  );
}
