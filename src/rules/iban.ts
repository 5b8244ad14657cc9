import { countrySpecs } from 'ibantools';
import { defineRule } from '../messages/define-rule';
import { error, offeredFix, warning, type Fault } from '../model/finding';
import { fieldRule, type FieldRule } from '../model/rule';
import { bankWithCode, hasBankList, listDateOf } from './banks';
import { czechAccountIn, isCzechAccount } from './czech-accounts';
import { GERMAN_LIST_DATE, isGermanBankCode } from './german-bank-codes';
import { failsNationalDigits } from './national-digits';

/** Where ibantools is behind the IBAN registry: the account's form after the check digits. */
const REGISTERED = {
  BI: '\\d{23}',
  BY: '[A-Z\\d]{4}\\d{4}[A-Z\\d]{16}',
  DJ: '\\d{23}',
  DO: '[A-Z\\d]{4}\\d{20}',
  FK: '[A-Z]{2}\\d{12}',
  GE: '[A-Z]{2}\\d{16}',
  HN: '[A-Z]{4}\\d{20}',
  IE: '[A-Z]{4}\\d{14}',
  PK: '[A-Z]{4}[A-Z\\d]{16}',
  PS: '[A-Z]{4}[A-Z\\d]{21}',
  TR: '\\d{6}[A-Z\\d]{16}',
  VG: '[A-Z]{4}\\d{16}',
};

const SPECS = new Map(Object.entries(countrySpecs));
for (const [country, form] of Object.entries(REGISTERED))
  SPECS.set(country, { ...SPECS.get(country), bban_regexp: `^${form}$`, IBANRegistry: true });

/** Goes on dividing by 97 where `rest` was left over, with a letter as two digits. */
function remainder(rest: number, text: string, start = 0, end = text.length): number {
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    rest = code < 65 ? (rest * 10 + code - 48) % 97 : (rest * 100 + code - 55) % 97;
  }
  return rest;
}

export function ibanOf(country: string, bban: string): string {
  const check = 98 - ((remainder(remainder(0, bban), country) * 100) % 97);
  // Joined text is one piece. A sum of texts keeps its parts, which tells in a large batch.
  return [country, String(check).padStart(2, '0'), bban].join('');
}

export const usesIban = (country: string): boolean => SPECS.get(country)?.IBANRegistry === true;

const IBAN_START = /^[a-z]{2} ?\d\d[a-z\d ]{8}/i;

/** It starts as an IBAN does, so it was meant as one. */
export function looksLikeIban(text: string): boolean {
  if (!IBAN_START.test(text)) return false;
  const country = text.slice(0, 2);
  return usesIban(country) || usesIban(country.toUpperCase());
}

/** Where the national bank code stands in the IBANs of the countries that our layouts come from. */
const BANK_CODE_AT = new Map(
  Object.entries<readonly [start: number, end: number]>({
    BG: [4, 8],
    CZ: [4, 8],
    GB: [8, 14],
    KZ: [4, 7],
    LV: [4, 8],
    RO: [4, 8],
    RU: [4, 13],
    SK: [4, 8],
    UA: [4, 10],
  }),
);

export function bankCodeIn(iban: string): string | undefined {
  const place = BANK_CODE_AT.get(iban.slice(0, 2));
  return place && iban.slice(place[0], place[1]);
}

export const bicOfIban = (iban: string): string | undefined => bankWithCode(iban.slice(0, 2), bankCodeIn(iban) ?? '')?.bic || undefined;

const IBAN_PATTERN = /^[A-Z]{2}\d\d[A-Z\d]+$/;
const NO_CHECK_DIGITS = /^..(?:00|01|99)/;
const patterns = new Map<string, RegExp>();

export const NOT_AN_IBAN = defineRule('not-an-iban', {
  title: 'Not an IBAN',
  sentence: 'The {{field}} must be an IBAN, which starts with a country code and two digits. Ask the account’s holder for it.',
  concern: 'shape',
});

const IBAN_LENGTH = defineRule('iban-length', {
  title: 'IBAN of the wrong length',
  sentence: 'This IBAN has {{length}} characters; one from {{country}} has {{wanted}}. Compare it with the original.',
});

const IBAN_CHECKSUM = defineRule('iban-checksum', {
  title: 'IBAN cannot exist',
  sentence: 'This IBAN cannot exist: its check digits do not match, so a character is wrong. Compare it with the original.',
});

const IBAN_FORM = defineRule('iban-form', {
  title: 'IBAN cannot exist',
  sentence: 'This IBAN has a letter where one from {{country}} has a digit, or the reverse. Compare it with the original.',
});

export const UNKNOWN_BANK = defineRule('unknown-bank', {
  title: 'Unknown bank',
  sentence: 'The bank code {{code}} is not on our list of {{listDate}}. Check it; the bank may be new.',
});

const IBAN_NATIONAL_DIGITS = defineRule('iban-national-digits', {
  title: 'Account number doubtful',
  sentence:
    'The account number within this IBAN fails the check that banks in {{country}} use, so the IBAN may have been made from a mistyped number. Ask the account’s holder.',
});

/** What is wrong with a compact IBAN. */
export function ibanFault(iban: string): Fault | undefined {
  const country = iban.slice(0, 2);
  const { chars: wanted, bban_regexp: pattern = '' } = (IBAN_PATTERN.test(iban) && SPECS.get(country)) || {};
  if (!wanted) return error(NOT_AN_IBAN);
  if (iban.length !== wanted) return error(IBAN_LENGTH, { params: { country, length: iban.length, wanted } });
  if (remainder(remainder(0, iban, 4), iban, 0, 4) !== 1 || NO_CHECK_DIGITS.test(iban)) return error(IBAN_CHECKSUM);
  if (!patterns.has(country)) patterns.set(country, new RegExp(pattern));
  if (!patterns.get(country)?.test(iban.slice(4))) return error(IBAN_FORM, { params: { country } });
  if (country === 'CZ' && !isCzechAccount(czechAccountIn(iban))) return error('czech-account-checksum');
  if (country !== 'CZ' && failsNationalDigits(iban)) return warning(IBAN_NATIONAL_DIGITS, { params: { country } });
  if (country === 'DE' && !isGermanBankCode(iban.slice(4, 12)))
    return warning(UNKNOWN_BANK, { params: { code: iban.slice(4, 12), listDate: GERMAN_LIST_DATE } });
  const code = bankCodeIn(iban);
  if (!code || !hasBankList(country) || bankWithCode(country, code)) return undefined;
  return warning(UNKNOWN_BANK, { params: { code, listDate: listDateOf(country) } });
}

export const isIban = (value: string): boolean => ibanFault(value)?.severity !== 'error';

/** For a field that holds a national bank code. Our list ages, so this only warns. */
export const knownBank = (country: string): FieldRule =>
  fieldRule(UNKNOWN_BANK, 'warning', (code) => !bankWithCode(country, code) && { params: { code, listDate: listDateOf(country) } });

export const IBAN_COUNTRY = defineRule('iban-country', {
  title: 'IBAN from another country',
  sentence: 'The {{field}} must be an IBAN from {{country}}{{within}}. Check it, or send the payment another way.',
  concern: 'form',
});

export const ibanFrom = (country: string): FieldRule =>
  fieldRule(IBAN_COUNTRY, 'error', (iban) => looksLikeIban(iban) && !iban.startsWith(country) && { params: { country } });

/** Territories whose banks have BICs of their own and the IBANs of another country. */
const IBAN_COUNTRY_OF: Readonly<Record<string, string>> = Object.fromEntries([
  ...'BL GF GP MF MQ NC PF PM RE TF WF YT'.split(' ').map((territory) => [territory, 'FR']),
  ...'GG IM JE'.split(' ').map((territory) => [territory, 'GB']),
  ['AX', 'FI'],
]);

const WITH_BANK_LETTERS = /^(?:GB|IE|NL)/;

export const BIC_IBAN_MISMATCH = defineRule('bic-iban-mismatch', {
  title: 'BIC and IBAN disagree',
  sentence: 'The BIC {{value}} does not seem to belong to the bank of the account {{iban}}. Check both.',
  concern: 'iban',
});

/** For a BIC field: it should be the bank of the IBAN in `ibanKey`. A group may route through another bank, so this only warns. */
export const bicMatchesIban = (ibanKey: string): FieldRule =>
  fieldRule(BIC_IBAN_MISMATCH, 'warning', (bic, row) => {
    const iban = row.value(ibanKey);
    if (!looksLikeIban(iban)) return false;
    const country = bic.slice(4, 6);
    const own = bicOfIban(iban);
    const bankLetters = WITH_BANK_LETTERS.test(iban) ? iban.slice(4, 8) : own?.slice(0, 4);
    const agree =
      (iban.startsWith(country) || IBAN_COUNTRY_OF[country] === iban.slice(0, 2)) && (!bankLetters || bic.startsWith(bankLetters));
    return !agree && isIban(iban) && { params: { iban }, fix: own ? offeredFix(own) : undefined };
  });
