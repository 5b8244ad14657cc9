import { PARTIES, ROLES_OF, type AccountForms, type Party, type Payment } from '../model/payment';
import { keepingLatest } from '../speed/latest';
import { bankWithCode, codeOfBic } from './banks';
import { czechAccountIn, isCzechAccount, parseCzechAccount, spellCzechAccount } from './czech-accounts';
import { bankCodeIn, ibanOf, isIban, looksLikeIban } from './iban';

export type { AccountForms };

const hasCzechForm = (country: string | undefined): boolean => country === 'CZ' || country === 'SK';

function numberIn(iban: string): string | undefined {
  const country = iban.slice(0, 2);
  if (hasCzechForm(country)) return spellCzechAccount(czechAccountIn(iban));
  if (country === 'UA') return iban.slice(10).replace(/^0+/, '');
  return country === 'GB' ? iban.slice(14) : country === 'RU' ? iban.slice(13) : undefined;
}

const CZECH_BANK = /^\d{4}$/;
const WITH_BANK = /^([\d-]+)\/(\d{4})$/;

/** Only Czech and Slovak IBANs follow from the national number. Elsewhere the bank assigns a part of them. */
function ibanFor(country = '', bank = '', number = ''): string | undefined {
  const parsed = hasCzechForm(country) && CZECH_BANK.test(bank) ? parseCzechAccount(number) : undefined;
  return parsed && isCzechAccount(parsed)
    ? ibanOf(country, bank + parsed.prefix.padStart(6, '0') + parsed.number.padStart(10, '0'))
    : undefined;
}

/** Only these two countries write the bank code after a slash. */
function czechOrSlovak(bank: string, home: string | undefined): string {
  if (home && hasCzechForm(home)) return home;
  return bankWithCode('SK', bank) && !bankWithCode('CZ', bank) ? 'SK' : 'CZ';
}

function workOutForms({ home, ...given }: AccountForms & { home: string | undefined }): Readonly<AccountForms> {
  const stated = given.account ?? given.iban ?? given.number;
  let { iban, number, bank, bic } = given;
  if (stated && looksLikeIban(stated)) iban ??= stated;
  else if (stated !== iban) number ??= stated;
  // A Polish account is its IBAN without the two letters.
  if (number?.length === 26 && isIban(`PL${number}`)) iban ??= `PL${number}`;

  const withBank = number?.includes('/') ? WITH_BANK.exec(number) : undefined;
  if (withBank && (bank ?? withBank[2]) === withBank[2]) [, number, bank] = withBank;

  const sound = iban && isIban(iban) ? iban : undefined;
  const bankCountry =
    sound?.slice(0, 2) ?? bic?.slice(4, 6) ?? given.bankCountry ?? (bank ? (withBank ? czechOrSlovak(bank, home) : home) : undefined);
  bank = (sound && bankCodeIn(sound)) ?? bank ?? (bic && codeOfBic(bic));
  number ??= sound && numberIn(sound);
  iban ??= ibanFor(bankCountry, bank, number);
  const listed = bankWithCode(bankCountry ?? '', bank ?? '');
  bic ??= listed?.bic || undefined;
  return { account: iban ?? number, iban, number, bank, bic, bankCountry, bankName: given.bankName ?? listed?.name };
}

const areAlike = (one: AccountForms, other: AccountForms): boolean =>
  one.account === other.account &&
  one.iban === other.iban &&
  one.number === other.number &&
  one.bank === other.bank &&
  one.bic === other.bic &&
  one.bankCountry === other.bankCountry &&
  one.bankName === other.bankName;

/** A conversion asks several times running about what each party's account was and what it became. */
const formsOf = Object.fromEntries(
  PARTIES.map((party) => [party, keepingLatest(2, workOutForms, (one, other) => one.home === other.home && areAlike(one, other))]),
) as Record<Party, typeof workOutForms>;

/** Every form of a party's account and bank that follows from what a payment states. `home` is the country of its national numbers. */
export function accountForms(payment: Payment, party: Party, home: string | undefined): Readonly<AccountForms> {
  const roles = ROLES_OF[party];
  return formsOf[party]({
    home,
    account: payment[roles.account],
    iban: payment[roles.iban],
    number: payment[roles.number],
    bank: payment[roles.bank],
    bic: payment[roles.bic],
    bankCountry: payment[roles.bankCountry],
    bankName: payment[roles.bankName],
  });
}

/** A hyphen in a bank's code, as in an Australian 062-000, marks no Czech prefix. */
const bareBank = (bank: string): string =>
  bank
    .toUpperCase()
    .replace(/[^\p{L}\d]/gu, '')
    .replace(/^0+/, '');

/** Whether two sets of forms are one account, padding and punctuation aside. */
export function isSameAccount(one: AccountForms, other: AccountForms): boolean {
  if (one.iban && other.iban) return one.iban === other.iban;
  if (one.number && one.number === other.number && one.bank === other.bank) return true;
  const bare = (text = ''): string => {
    const czech = parseCzechAccount(text);
    return (czech ? czech.prefix + czech.number.padStart(10, '0') : text.toUpperCase().replace(/[^\p{L}\d]/gu, '')).replace(/^0+/, '');
  };
  const [left, right] = [bare(one.number ?? one.iban), bare(other.number ?? other.iban)];
  if (left === right) return !one.bank || !other.bank || bareBank(one.bank) === bareBank(other.bank);
  // A layout with no field for the bank code writes it before the number.
  const joined = ({ bank = '', number = '' }: AccountForms): string => bare(bank + number);
  return joined(one) === right || joined(other) === left;
}

const BANK_LETTERS = /^(?:BG|GB|IE|LV|NL|RO)\d\d([A-Z]{4})/;

/** For `Layout.keeps`: a bank that is known by the first four letters of its BICs, which some countries' IBANs have too. */
export const keptAt =
  (...banks: readonly string[]) =>
  ({ bic, iban = '' }: AccountForms): boolean | undefined => {
    const letters = BANK_LETTERS.exec(iban)?.[1] ?? bic?.slice(0, 4);
    return letters === undefined ? undefined : banks.includes(letters);
  };
