import type { Party, Payment } from '../../model/payment';
import { accountForms } from '../../rules/account-forms';
import { parseCzechAccount } from '../../rules/czech-accounts';

/** An order has an IBAN where its statement may have the national number, with or without the bank's code. */
export interface Account {
  /** Its last digits, which are the same in most of its forms. */
  key: string;
  number: string;
  iban: string;
  bank: string;
}

/** A shorter number could stand within another account's IBAN by chance. */
const TELLING_DIGITS = 6;

function bare(text: string): string {
  const czech = parseCzechAccount(text);
  return (czech ? czech.prefix + czech.number.padStart(10, '0') : text.toUpperCase().replace(/[^\p{L}\d]/gu, '')).replace(/^0+/, '');
}

export function accountIn(payment: Payment, party: Party, home: string | undefined): Account | undefined {
  const { iban = '', number, bank = '' } = accountForms(payment, party, home);
  const digits = bare(number ?? iban);
  return digits ? { key: digits.padStart(TELLING_DIGITS, '0').slice(-TELLING_DIGITS), number: digits, iban, bank: bare(bank) } : undefined;
}

function holds(whole: Account, { iban, number, bank }: Account): boolean {
  if (iban) return false;
  // A layout with no field for the bank's code writes it before the number.
  if (whole.bank !== '' && number.startsWith(whole.bank) && number.endsWith(whole.number)) return true;
  return (
    (!whole.bank || !bank || whole.bank === bank) &&
    whole.number === whole.iban &&
    whole.iban.includes(number.padStart(TELLING_DIGITS, '0'), 4)
  );
}

export function isSame(one: Account | undefined, other: Account | undefined): boolean {
  if (!one || !other) return false;
  if (one.iban && other.iban) return one.iban === other.iban;
  if (one.number === other.number) return !one.bank || !other.bank || one.bank === other.bank;
  return holds(one, other) || holds(other, one);
}

export const differ = (one: Account | undefined, other: Account | undefined): boolean => Boolean(one && other) && !isSame(one, other);
