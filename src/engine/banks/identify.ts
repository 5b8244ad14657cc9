// Tells a bank from an account, a bank code or a BIC, as people type them.
import type { AccountForms } from '../../model/payment';
import { isCountry } from '../../rules/countries';
import { bankCodeIn, looksLikeIban } from '../../rules/iban';
import { banksIn, type ListedBank } from './lists';

/** What a text may be, if it is more than a name. */
export interface BankClue {
  country: string;
  code?: string;
  bic?: string;
}

/** Where the directory's code stands in the IBANs for which `bankCodeIn` has none. */
const CODE_LENGTHS: Readonly<Record<string, number>> = { AT: 5, CH: 5, DE: 8, PL: 4 };

function clueInIban(iban: string): BankClue {
  const country = iban.slice(0, 2);
  if (country === 'GB') return { country, bic: `${iban.slice(4, 8)}GB` };
  return { country, code: bankCodeIn(iban) ?? iban.slice(4, 4 + (CODE_LENGTHS[country] ?? 0)) };
}

/** A national number, with the bank code in its first group, and the countries that write one so. */
const NATIONAL_FORMS: readonly (readonly [RegExp, string])[] = [
  [/^(?:[\d-]+\/)?(\d{4})$/, 'CZ SK'],
  [/^(\d{5})$/, 'AT CH'],
  [/^(\d\d-\d\d-\d\d)[-/]?(?:\d{7,8})?$|^(\d{6})[-/]?\d{8}$/, 'GB'],
  [/^(\d{6})$/, 'UA GB'],
  [/^(\d{8})$/, 'DE'],
  [/^(04\d{7})$/, 'RU'],
  [/^\d\d(\d{4})\d{20}$/, 'PL'],
];

export function cluesIn(typed: string): BankClue[] {
  const text = typed
    .toUpperCase()
    .replace(/\s+/g, '')
    .replace(/^(?:IBAN|BIC|SWIFT):?(?=.{8})/, '');
  if (looksLikeIban(text)) return [clueInIban(text)];
  if (/^[A-Z]{6}[A-Z\d]{2}(?:[A-Z\d]{3})?$/.test(text) && isCountry(text.slice(4, 6))) return [{ country: text.slice(4, 6), bic: text }];
  return NATIONAL_FORMS.flatMap(([pattern, countries]) => {
    const code = pattern.exec(text)?.slice(1).find(Boolean)?.replaceAll('-', '');
    return code ? countries.split(' ').map((country) => ({ country, code })) : [];
  });
}

export function clueOf({ iban, bic, bank, bankCountry }: AccountForms): BankClue | undefined {
  if (iban && looksLikeIban(iban)) return clueInIban(iban);
  return bankCountry ? { country: bankCountry, code: bank, bic } : undefined;
}

/** Savings and cooperative banks share the first eight characters of a BIC, so all eleven are tried first. */
export async function banksBy({ country, code, bic }: BankClue): Promise<ListedBank[]> {
  const banks = await banksIn(country);
  if (code) return banks.filter(({ codes }) => codes.some((own) => code.startsWith(own)));
  const whole = bic?.padEnd(11, 'X') ?? '';
  const byLength = (length: number): ListedBank[] =>
    banks.filter(({ bics }) => bics.some((own) => own.padEnd(11, 'X').startsWith(whole.slice(0, length))));
  return (bic && [11, 8, 6].map(byLength).find(({ length }) => length > 0)) || [];
}
