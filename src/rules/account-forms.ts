import { partyRole, type Party, type PartyFact, type Payment, type Role } from '../model/payment';
import { bankWithCode, codeOfBic } from './banks';
import { czechAccountIn, isCzechAccount, parseCzechAccount, spellCzechAccount } from './czech-accounts';
import { bankCodeIn, ibanOf, isIban, looksLikeIban } from './iban';

export type AccountForms = Partial<
  Record<Extract<PartyFact, 'account' | 'iban' | 'number' | 'bank' | 'bic' | 'bankCountry' | 'bankName'>, string>
>;

function numberIn(iban: string): string | undefined {
  if (/^(CZ|SK)/.test(iban)) return spellCzechAccount(czechAccountIn(iban));
  if (iban.startsWith('UA')) return iban.slice(10).replace(/^0+/, '');
  return /^(GB|RU)/.test(iban) ? iban.slice(iban.startsWith('GB') ? 14 : 13) : undefined;
}

/** Only Czech and Slovak IBANs follow from the national number. Elsewhere the bank assigns a part of them. */
function ibanFor(country: string | undefined, bank: string | undefined, number: string | undefined): string | undefined {
  const parsed = (country === 'CZ' || country === 'SK') && /^\d{4}$/.test(bank ?? '') ? parseCzechAccount(number ?? '') : undefined;
  return parsed && isCzechAccount(parsed)
    ? ibanOf(country ?? '', bank + parsed.prefix.padStart(6, '0') + parsed.number.padStart(10, '0'))
    : undefined;
}

/** Only these two countries write the bank code after a slash. */
function czechOrSlovak(bank: string, home: string | undefined): string {
  if (home === 'CZ' || home === 'SK') return home;
  return bankWithCode('SK', bank) && !bankWithCode('CZ', bank) ? 'SK' : 'CZ';
}

const FACTS = ['account', 'iban', 'number', 'bank', 'bic', 'bankCountry', 'bankName'] as const;

/** `facts` are in the order of `FACTS`. */
function workOutForms(facts: readonly (string | undefined)[], home: string | undefined): AccountForms {
  const given = (fact: (typeof FACTS)[number]): string | undefined => facts[FACTS.indexOf(fact)];
  const stated = given('account') ?? given('iban') ?? given('number');
  let [iban, bank, bic] = [given('iban'), given('bank'), given('bic')];
  let number = given('number');
  if (stated && looksLikeIban(stated)) iban ??= stated;
  else if (stated !== iban) number ??= stated;

  const withBank = /^([\d-]+)\/(\d{4})$/.exec(number ?? '');
  if (withBank && (bank ?? withBank[2]) === withBank[2]) [number, bank] = [withBank[1], withBank[2]];

  const sound = iban && isIban(iban) ? iban : undefined;
  const bankCountry =
    sound?.slice(0, 2) ?? bic?.slice(4, 6) ?? given('bankCountry') ?? (bank ? (withBank ? czechOrSlovak(bank, home) : home) : undefined);
  bank = (sound && bankCodeIn(sound)) ?? bank ?? (bic && codeOfBic(bic));
  number ??= sound && numberIn(sound);
  iban ??= ibanFor(bankCountry, bank, number);
  const listed = bankWithCode(bankCountry ?? '', bank ?? '');
  bic ??= listed?.bic || undefined;
  return { account: iban ?? number, iban, number, bank, bic, bankCountry, bankName: given('bankName') ?? listed?.name };
}

const rolesOf = (party: Party): Role[] => FACTS.map((fact) => partyRole(party, fact));
const ROLES = {
  client: rolesOf('client'),
  counterparty: rolesOf('counterparty'),
  debtor: rolesOf('debtor'),
  creditor: rolesOf('creditor'),
};
const MOST_REMEMBERED = 6;

/** A conversion asks about the same few accounts over and over, the client's in every row. */
const remembered: { facts: (string | undefined)[]; home: string | undefined; forms: AccountForms }[] = [];

/** Every form of a party's account and bank that follows from what a payment states. `home` is the country of its national numbers. */
export function accountForms(payment: Payment, party: Party, home: string | undefined): Readonly<AccountForms> {
  const facts = ROLES[party].map((role) => payment[role]);
  const known = remembered.find((entry) => entry.home === home && entry.facts.every((fact, index) => fact === facts[index]));
  if (known) return known.forms;
  const forms = workOutForms(facts, home);
  if (remembered.push({ facts, home, forms }) > MOST_REMEMBERED) remembered.shift();
  return forms;
}

/** Whether two sets of forms are one account, padding and punctuation aside. */
export function isSameAccount(one: AccountForms, other: AccountForms): boolean {
  if (one.iban && other.iban) return one.iban === other.iban;
  if (one.number && one.number === other.number && one.bank === other.bank) return true;
  const bare = (text = ''): string => {
    const czech = parseCzechAccount(text);
    return (czech ? czech.prefix + czech.number.padStart(10, '0') : text.toUpperCase().replace(/[^\p{L}\d]/gu, '')).replace(/^0+/, '');
  };
  const [left, right] = [bare(one.number ?? one.iban), bare(other.number ?? other.iban)];
  if (left === right) return !one.bank || !other.bank || bare(one.bank) === bare(other.bank);
  // A layout with no field for the bank code writes it before the number.
  const joined = ({ bank = '', number = '' }: AccountForms): string => bare(bank + number);
  return joined(one) === right || joined(other) === left;
}
