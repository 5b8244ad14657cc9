import { inEach, oneByOne, WARNS, type Conditions, type RuleCase } from '../describe-rules';

/** An account whose prefix and number stand in two fields. */
export const splitAccount = (prefix: string, number: string): RuleCase[] =>
  oneByOne('czech-account-checksum', { [prefix]: '000018', [number]: '3208107741' });

/** A past day and a holiday, in the layout's own spelling. */
export const movedDueDate = (past: string, holiday: string): RuleCase[] => [
  { rule: 'past-date-moved', spoil: { dueDate: past }, severity: 'warning' },
  { rule: 'not-a-banking-day', spoil: { dueDate: holiday }, severity: 'warning' },
];

export const ABO: readonly RuleCase[] = [
  { rule: 'czech-account-checksum', spoil: { account: '3208107741' } },
  { rule: 'not-a-czech-account', spoil: { account: '3208107740/0100' } },
  { rule: 'unknown-bank', spoil: { bank: '0101' }, severity: 'warning' },
  { rule: 'required', spoil: { clientAccount: '' } },
  { rule: 'abo-own-account-twice', spoil: { itemAccount: '5873414774' } },
];

/** With the client's account in the item, and none in its group. */
export const IN_ITEM: Conditions = { given: { clientAccount: '', itemAccount: '5873414774' } };

export const PPF_CSV: readonly RuleCase[] = [...splitAccount('debitPrefix', 'debitAccount'), ...movedDueDate('18.12.2026', '24.12.2026')];

/** For the foreign and the intrabank file, which have the same columns. */
export const PPF_CSV_LINES: readonly RuleCase[] = [
  { rule: 'ppf-line-start', spoil: { message: '-Credit note' } },
  { rule: 'ppf-line-start', spoil: { nameAndAddress: `${'x'.repeat(35)} Road` } },
  { rule: 'ppf-line-start', spoil: { instruction: `${'x'.repeat(63)}:1` } },
  { rule: 'ignored-by-bank', spoil: { bankName: 'Chase' }, severity: 'warning' },
  ...inEach('ignored-by-bank', 'accountName moreInstruction', 'Chase', WARNS),
];

export const PPF_FOREIGN: readonly RuleCase[] = [
  { rule: 'ppf-bank-country', spoil: { bankCountry: 'CA' } },
  {
    rule: 'ppf-intrabank-order',
    spoil: { bic: 'PMBPCZPP' },
    given: { account: 'CZ6508000000192000145399', bic: 'GIBACZPX', bankCountry: 'CZ' },
  },
  { rule: 'bic-iban-mismatch', spoil: { bic: 'BARCGB22' }, row: 2, severity: 'warning' },
  {
    rule: 'ppf-sepa-order',
    spoil: { currency: 'EUR' },
    given: { account: 'DE89370400440532013000', bic: 'COBADEFF', bankCountry: 'DE' },
    severity: 'warning',
  },
  {
    rule: 'iban-expected-in-eea',
    spoil: { account: '532013000' },
    given: { account: 'DE89370400440532013000', bic: 'COBADEFF', bankCountry: 'DE' },
    severity: 'warning',
  },
  {
    rule: 'charges-shared-in-eea',
    field: 'charges',
    spoil: { currency: 'EUR' },
    given: { account: 'DE89370400440532013000', bic: 'COBADEFF', bankCountry: 'DE', charges: 'OUR' },
    severity: 'warning',
  },
];

export const PPF_INTRABANK: readonly RuleCase[] = [
  { rule: 'czech-account-checksum', spoil: { account: '123 124' }, given: { account: '123 123' } },
  { rule: 'account-at-other-bank', spoil: { account: 'CZ6508000000192000145399' } },
  { rule: 'ppf-not-intrabank', spoil: { bic: 'KOMBCZPP' } },
  { rule: 'code-not-taken', spoil: { charges: 'SHA' } },
];

export const GEMINI_DOMESTIC: readonly RuleCase[] = [
  { rule: 'differs-from-first', spoil: { created: '261220' }, row: 2 },
  { rule: 'sequence-number', spoil: { line: '000003' }, row: 2, severity: 'warning' },
  { rule: 'account-at-other-bank', spoil: { clientBank: '0100' } },
  { rule: 'zeros-missing', spoil: { variableSymbol: '417' } },
  { rule: 'not-hundredths', spoil: { amount: '000000011250,40' } },
  { rule: 'unknown-bank', spoil: { bank: '0101' }, severity: 'warning' },
  ...inEach('ppf-unused-positions', 'gap1 gap2', '1', WARNS),
  ...splitAccount('clientPrefix', 'clientAccount'),
  ...splitAccount('prefix', 'account'),
  ...movedDueDate('261218', '261224'),
];

export const GEMINI_INTERNATIONAL: readonly RuleCase[] = [
  { rule: 'differs-from-first', spoil: { created: '20261220' }, row: 2 },
  ...inEach('ppf-unused-positions', 'gap1 gap2 gap3 gap4', '1', WARNS),
  ...splitAccount('debitPrefix', 'debitAccount'),
  ...movedDueDate('261218', '261224'),
];

export const UNICREDIT_DOMESTIC: readonly RuleCase[] = [
  { rule: 'unusual-value', spoil: { availability: 'all' }, severity: 'warning' },
  { rule: 'duplicate-value', spoil: { entryName: 'Železářství Kříž' }, row: 2 },
  { rule: 'wrong-constant', spoil: { isIban: 'true' } },
  { rule: 'unknown-bank', spoil: { creditBank: '101' }, given: { creditBank: '100' }, severity: 'warning' },
  { rule: 'wrong-length', spoil: { creditBank: '27000' } },
  { rule: 'expected', spoil: { creditBank: '' }, severity: 'warning' },
  ...splitAccount('creditPrefix', 'creditAccount'),
];

export function unicreditIdentity(side: string): RuleCase[] {
  const [kind, type, born] = [`${side}Kind`, `${side}IdType`, `${side}Born`];
  const byBirth = { [kind]: 'P', [type]: 'PBRTHDTP' };
  const unneeded = { [`${side}Id2`]: 'Register', [`${side}Id3`]: 'Register', [born]: '1985-05-25' };
  return [
    { rule: 'unicredit-document-type', spoil: { [type]: 'PPASSPNR' } },
    { rule: 'future-date', spoil: { [born]: '2085-05-25' }, given: byBirth },
    { rule: 'date-spelling', spoil: { [born]: '25.5.1985' }, given: byBirth, severity: 'warning' },
    ...oneByOne('ignored-by-bank', unneeded, { ...WARNS, given: { [type]: 'OTAXIDNR' } }),
  ];
}

export const UNICREDIT_FOREIGN: readonly RuleCase[] = [
  { rule: 'unusual-value', spoil: { availability: 'all' }, severity: 'warning' },
  { rule: 'duplicate-value', spoil: { entryName: 'Cedar Valley Tools Inc.' }, row: 2 },
  { rule: 'not-an-iban', field: 'account', spoil: { isIban: 'true' } },
  { rule: 'unicredit-iban-not-flagged', field: 'account', spoil: { isIban: 'false' }, row: 2, severity: 'warning' },
  { rule: 'bic-iban-mismatch', spoil: { bic: 'COBADEFF' }, row: 2, severity: 'warning' },
  { rule: 'unknown-bank', spoil: { bankCode: '0101' }, given: { bankCountry: 'CZ' }, severity: 'warning' },
  ...unicreditIdentity('creditor'),
];
