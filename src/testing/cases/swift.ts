import type { Layout } from '../../model/layout';
import type { Values } from '../../model/record';
import { inEach, type RuleCase } from '../describe-rules';

function swiftCustomer(party: string, withoutAccount: Values = {}): RuleCase[] {
  const [name, lines] = [`${party}Name`, `${party}Address1 ${party}Address2 ${party}Address3`];
  const numbered = { [`${party}Form`]: 'F', [`${party}Address1`]: '2/14 rue des Forges', [`${party}Address2`]: '3/FR/Lyon' };
  return [
    ...inEach('swift-line-start', `${name} ${lines}`, '- Forges'),
    ...inEach('swift-numbered-line', lines, 'Lyon', { given: numbered }),
    { rule: 'swift-numbered-country', given: numbered, spoil: { [`${party}Address2`]: '' } },
    { rule: 'swift-numbered-country', given: numbered, spoil: { [`${party}Address2`]: '3/Lyon' } },
    ...['2/Cour', '4/19800101', '8/17'].flatMap((line) => inEach('swift-numbered-order', `${party}Address3`, line, { given: numbered })),
    { rule: 'too-long', given: numbered, spoil: { [name]: 'Ateliers Brunet et Fils de Lyon SA' } },
    { rule: 'swift-account-as-name', spoil: { [name]: 'DE26500105170648302719', [`${party}Account`]: '', ...withoutAccount } },
    { rule: 'required', spoil: { [name]: '' } },
    { rule: 'swift-barred-with', spoil: { [`${party}Bic`]: 'COBADEFF' } },
  ];
}

export const swiftPayer = (party: string): RuleCase[] => [
  ...swiftCustomer(party, { [`${party}Identifier`]: 'CUST/DE/Hafenbank/17' }),
  { rule: 'swift-pattern', spoil: { [`${party}Identifier`]: 'CUST/17' } },
  { rule: 'swift-barred-with', spoil: { [`${party}Identifier`]: 'CUST/DE/Hafenbank/17' } },
];

export function swiftBank(bank: string): RuleCase[] {
  const given = { [`${bank}Bic`]: 'BNPAFRPP' };
  return [
    ...inEach('swift-line-start', `${bank}1 ${bank}2 ${bank}3 ${bank}4`, '- Forges', { given }),
    { rule: 'swift-party-identifier', given, spoil: { [`${bank}Code`]: '/' } },
    { rule: 'swift-pattern', given, spoil: { [`${bank}Code`]: `/${'1'.repeat(35)}` } },
    { rule: 'swift-barred-with', given, spoil: { [`${bank}1`]: 'BNP Paribas' } },
  ];
}

/** For MT101 and MT103. */
export const SWIFT_TRANSFER: readonly RuleCase[] = [
  { rule: 'swift-reference-slash', spoil: { reference: 'PO//5521' } },
  { rule: 'duplicate-value', row: 2, spoil: { reference: 'PO-5521' }, severity: 'warning' },
  { rule: 'expected', spoil: { payeeAccount: '' }, severity: 'warning' },
  { rule: 'bic-iban-mismatch', spoil: { payeeBankBic: 'COBADEFF' }, severity: 'warning' },
  { rule: 'swift-needed-with', field: 'payeeBankBic', given: { payeeBankBic: '' }, spoil: { intermediaryBic: 'DEUTDEFF' } },
  { rule: 'swift-barred-with', field: 'payeeAccount', spoil: { instructions: 'CHQB' } },
  { rule: 'swift-needed-with', spoil: { sender: 'COBADEFF' }, field: 'receiver' },
  { rule: 'swift-needed-with', spoil: { receiver: 'COBADEFF' }, field: 'sender' },
  ...inEach('swift-line-start', 'message1 message2 message3 message4 reporting1 reporting2 reporting3', '- Forges'),
  ...swiftPayer('payer'),
  ...swiftCustomer('payee'),
  ...swiftBank('intermediary'),
  ...swiftBank('payeeBank'),
];

const twoPages: Layout['example'] = (date) =>
  [100, 101].map((opening) => ({
    date,
    amount: '1.00',
    currency: 'EUR',
    'client.account': 'CZ5360000000005873414774',
    'balance.opening': `${opening}.00`,
    'balance.openingDate': date,
    'balance.closing': `${opening + 1}.00`,
    'balance.closingDate': date,
  }));

export const SWIFT_STATEMENT: readonly RuleCase[] = [
  { rule: 'balances-disagree', spoil: { amount: '-1.00' }, field: 'closingBalance', severity: 'warning' },
  {
    rule: 'swift-page-missing',
    example: twoPages,
    row: 2,
    given: { openingPage: 'M' },
    spoil: { openingBalance: '201.00', closingBalance: '202.00' },
    severity: 'warning',
  },
];
