import { defineRule } from '../../../messages/define-rule';
import { numbered, optional, required } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import type { Payment, Role } from '../../../model/payment';
import type { Values } from '../../../model/record';
import type { Row } from '../../../model/row';
import { fieldRule, rowRule, type FieldRule } from '../../../model/rule';
import { inLines, SWIFT_CHARGES, swiftCharges } from '../../../rules/codecs';
import { matching } from '../../../rules/common';
import { bicMatchesIban, ibanOf } from '../../../rules/iban';
import { account, amount, bic, code, country, currency, identifier, text } from '../../../rules/types';
import { filled, type PartReading } from '../../../syntax/lines';
import { linesInto, linesOf, linesTag, textsOf, withTexts, type TagCodec } from '../../../syntax/tags';
import { closingLetters, countryBy, streetAndTownLines } from '../../addresses';
import * as ing from './common';

const ING_TOWN_TOO_LONG = defineRule('ing-town-too-long', {
  title: 'Too long',
  sentence: 'With its country code the {{field}} has {{length}} characters; {{bank}} allows 35. Shorten it.',
  concern: 'form',
});

const fitsBefore = (countryKey: string): FieldRule =>
  fieldRule(
    ING_TOWN_TOO_LONG,
    'error',
    ({ length }, payment) => payment.has(countryKey) && length > 32 && { params: { length: length + 3 } },
  );

const ING_FOREIGN_ONLY = defineRule('ing-foreign-only', {
  title: 'Lei in a foreign file',
  sentence: 'A file of foreign currency payments cannot contain a payment in RON. Move it to a file of domestic payments.',
  concern: 'form',
});

const ING_SPEED = defineRule('ing-speed', {
  title: 'Counts as SPOT',
  sentence: '{{bank}} knows the speeds SVD (same day) and SPOT, and treats “{{value}}” as SPOT. Choose one of the two.',
});

// prettier-ignore
const row = {
  ...ing.opening,
  currency:     required('Currency', ':32A:', currency(), { role: 'currency', rules: [fieldRule(ING_FOREIGN_ONLY, 'error', (given) => given === 'RON')] }),
  amount:       required('Amount', ':32A:', amount({ separator: 'either', max: 15, decimals: 3, demands: 'separator' }), { role: 'amount' }),
  ...ing.payer,
  bankBic:      optional('Payee’s BIC', ':57A:', bic(), { rules: [bicMatchesIban('payeeAccount')] }),
  bankName:     optional('Bank’s name', ':57D:', text(35)),
  bankName2:    optional('Bank’s name, second line', ':57D:', text(35)),
  bankAddress:  optional('Bank’s address', ':57D:', text(35)),
  bankTown:     optional('Bank’s town', ':57D:', text(35), { rules: [fitsBefore('bankCountry')] }),
  bankCountry:  optional('Bank’s country', ':57D:', country()),
  payeeAccount: required('Payee’s account', ':59:', account(), { role: 'creditor.account' }),
  payeeName:    required('Payee’s name', ':59:', text(35)),
  payeeName2:   optional('Payee’s name, second line', ':59:', text(35)),
  payeeAddress: required('Payee’s address', ':59:', text(35)),
  payeeTown:    optional('Payee’s town', ':59:', text(35), { rules: [fitsBefore('payeeCountry')] }),
  payeeCountry: optional('Payee’s country', ':59:', country()),
  ...numbered('message', 4, (line) => (line === 1 ? required : optional)(`Message ${line}`, ':70:', text(35))),
  speed:        optional('Speed', ':72:', identifier(31), { rules: [matching(ING_SPEED, /^(SVD|SPOT)$/, 'warning')], initial: 'SPOT' }),
  charges:      optional('Charges', ':72:', code(SWIFT_CHARGES), { initial: 'SHA' }),
};

// The bank and the payee have the same four lines: two for the name, the address, and a town that ends in a country code.
const keysOf = (party: 'bank' | 'payee'): string[] => ['Name', 'Name2', 'Address', 'Town', 'Country'].map((suffix) => party + suffix);

function readLines(party: 'bank' | 'payee', lines: readonly string[], name: string): PartReading {
  const [, town = lines[3], countryCode] = /^(.*?) ?\b([A-Z]{2})$/.exec(lines[3] ?? '') ?? [];
  const texts = ing.withoutFillers(lines.map((line, index) => (index === 3 ? (town ?? '') : line)));
  return withTexts(linesInto(keysOf(party).slice(0, 4), texts, name), { [`${party}Country`]: countryCode });
}

function writeLines(party: 'bank' | 'payee', values: Values): string[] {
  const texts = textsOf(keysOf(party), values);
  return ing.withFillers([...texts.slice(0, 3), texts.slice(3).join(' ').trim()]);
}

const bankTag: TagCodec = {
  names: ['57D'],
  keys: keysOf('bank'),
  read: (found) => readLines('bank', linesOf(found), '57D'),
  write: (values) => [{ name: '57D', lines: writeLines('bank', values) }],
};

const payeeTag: TagCodec = {
  names: ['59'],
  keys: ['payeeAccount', ...keysOf('payee')],
  read(found) {
    const { payeeAccount, lines, faults } = ing.accountAndLines(linesOf(found));
    const reading = withTexts(readLines('payee', lines, '59'), { payeeAccount });
    return { ...reading, faults: [...faults, ...(reading.faults ?? [])] };
  },
  write: (values) => [{ name: '59', lines: [values.payeeAccount ? `/${values.payeeAccount}` : '', ...writeLines('payee', values)] }],
};

const termsTag: TagCodec = {
  names: ['72'],
  keys: ['speed', 'charges'],
  read(found) {
    const [speed, ...charges] = linesOf(found).join(' ').split('/');
    return { values: filled({ speed, charges: charges.join('/') }) };
  },
  write: ({ speed = '', charges }) => [{ name: '72', lines: [charges ? `${speed}/${charges}` : speed] }],
};

const addressIn = (party: 'bank' | 'payee', payment: Row): string =>
  `${payment.value(`${party}Address`)}\n${payment.value(`${party}Town`)}`.trim();

/** The bank takes two closing capitals for the country, so those of a state need the country after them. */
function addressTexts(party: 'bank' | 'payee', payment: Payment): Record<string, string | undefined> {
  const isBank = party === 'bank';
  const [address = '', given] = isBank
    ? [payment['creditor.bankAddress'], payment['creditor.bankCountry']]
    : [payment['creditor.address'], payment['creditor.country']];
  const [rest = address, letters] = closingLetters(address) ?? [];
  const home = letters ? countryBy(letters, { ...payment, 'creditor.country': given }, 'creditor') : given;
  const lines = streetAndTownLines(home === letters ? rest : address, isBank ? undefined : payment['creditor.town'], 35);
  // The address is required and the town is not.
  const [street, town] = lines.filter(Boolean);
  return { [`${party}Address`]: street, [`${party}Town`]: town, [`${party}Country`]: home };
}

const addressRoles: RoleCodec = {
  roles: ['creditor.address', 'creditor.country'],
  keys: keysOf('payee').slice(2),
  read: (payment) => ({ 'creditor.address': addressIn('payee', payment), 'creditor.country': payment.value('payeeCountry') }),
  write: (payment) => addressTexts('payee', payment),
};

const bankName = ing.nameInTwoLines('creditor.bankName', 'bankName', 'bankName2');
const BANK_ROLES: readonly Role[] = ['creditor.bic', 'creditor.bankName', 'creditor.bankAddress', 'creditor.bankCountry'];

/** The bank goes by the BIC where there is one, so nothing else is written then. */
const bankRoles: RoleCodec = {
  roles: BANK_ROLES,
  keys: ['bankBic', ...keysOf('bank')],
  read: (payment) => ({
    ...bankName.read(payment),
    'creditor.bic': payment.value('bankBic'),
    'creditor.bankAddress': addressIn('bank', payment),
    'creditor.bankCountry': payment.value('bankCountry'),
  }),
  write(payment) {
    if (payment['creditor.bic'] || !payment['creditor.bankName']) return { bankBic: payment['creditor.bic'] };
    return { ...bankName.write(payment), ...addressTexts('bank', payment) };
  },
};

const charges = swiftCharges('charges');
const termRoles: RoleCodec = {
  roles: ['priority', 'charges'],
  keys: ['speed', 'charges'],
  read: (payment): Payment => ({
    priority: payment.value('speed') === 'SVD' ? 'urgent' : 'normal',
    charges: payment.has('charges') ? charges.read(payment).charges : 'shared',
  }),
  write: (payment) => ({ ...charges.write(payment), speed: (payment.priority ?? 'normal') === 'normal' ? 'SPOT' : 'SVD' }),
};

const namesBank = (payment: Row): boolean => keysOf('bank').some((key) => payment.has(key));
const REQUIRED = { need: 'required' } as const;

const ING_BANK_MISSING = defineRule('ing-bank-missing', {
  title: 'Payee’s bank missing',
  sentence: 'The payee’s bank is not named. Give its BIC, or else its name, address and country.',
  concern: 'form',
});

export const ingMt100Foreign: Layout = {
  ...ing.ING,
  id: 'ro.ing.mt100-foreign',
  title: 'Foreign currency payments (MT100)',
  assumptions: [
    'In a field that the bank does not validate, a surplus or a character outside the SWIFT set only warns.',
    'A lone dot fills an empty line of a name or an address, as in the bank’s examples.',
  ],

  syntax: ing.ingSyntax([linesTag('57A', 'bankBic'), bankTag, payeeTag, linesTag('70', ...ing.MESSAGE), termsTag]),
  recognise: (sample) => ing.ingFit(sample, false),

  records: { file: ing.header, row },
  rules: [rowRule(ING_BANK_MISSING, 'error', 'bankBic', (payment) => !payment.has('bankBic') && !namesBank(payment))],
  variantOf: (payment) => (!payment.has('bankBic') && namesBank(payment) ? 'byName' : undefined),
  variants: { byName: { title: 'a payment without a BIC', fields: { bankName: REQUIRED, bankAddress: REQUIRED, bankCountry: REQUIRED } } },
  codecs: [
    ing.ownBank,
    ing.nameInTwoLines('creditor.name', 'payeeName', 'payeeName2'),
    addressRoles,
    bankRoles,
    termRoles,
    inLines('debtor.address', ing.PAYER_ADDRESS, 35),
    inLines('message', ing.MESSAGE, 35),
  ],

  example: (today) => [
    {
      ...ing.examplePayer(today),
      reference: 'FX 77',
      amount: '9150.20',
      currency: 'EUR',
      'creditor.name': 'Garnwerk Obertal GmbH',
      'creditor.account': ibanOf('DE', '370400440662810900'),
      'creditor.bic': 'COBADEFF',
      'creditor.address': 'Spindelweg 4\nKrefeld DE',
      message: 'Invoice 60412',
    },
    {
      ...ing.examplePayer(today),
      reference: 'FX 78',
      amount: '2740.00',
      currency: 'USD',
      'creditor.name': 'Piedmont Loom Parts Inc',
      'creditor.account': '5520917364',
      'creditor.address': '41 Mill Road\nGreenville US',
      'creditor.bankName': 'Reedy River Savings Bank',
      'creditor.bankAddress': '200 Main Street\nGreenville US',
      message: 'Spare parts, order 905',
      charges: 'payer',
    },
  ],
};
