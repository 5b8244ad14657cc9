// What an invoice is known by in a company's history.
import type { SettledItem } from '../../model/company';
import { essenceOf } from '../../model/text';
import { accountKey, formsOf } from './accounts';
import { nameKey } from './names';

/** A spreadsheet drops a number's leading zeros. */
export const numberKey = (number: string): string => essenceOf(number).replace(/^0+/, '');

/** A payee may have been renamed since, or have another account. */
export function itemKeysOf({ name, account, number, currency }: Pick<SettledItem, 'name' | 'account' | 'number' | 'currency'>): string[] {
  const payees = [nameKey(name), accountKey(formsOf({ account }))].filter(Boolean);
  return payees.map((payee) => `${payee}|${numberKey(number)}|${currency}`);
}
