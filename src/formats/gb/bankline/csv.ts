import { defineRule } from '../../../messages/define-rule';
import { numbered, numberedKeys, optional, required, type Fields, type FieldSpec, type FieldType } from '../../../model/field';
import { offeredFix, safeFix, warning } from '../../../model/finding';
import type { Layout, Variant } from '../../../model/layout';
import { fieldRule, type FieldRule } from '../../../model/rule';
import type { Sample } from '../../../model/syntax';
import { keptAt } from '../../../rules/account-forms';
import { bankingDayFrom, ENGLAND } from '../../../rules/calendars';
import { SWIFT } from '../../../rules/characters';
import { onlyCurrency } from '../../../rules/common';
import { onBankingDay, pastIsUnusual } from '../../../rules/dates';
import { bicMatchesIban } from '../../../rules/iban';
import { shareOf } from '../../../rules/recognition';
import { account, amount, bic, code, country, currency, date, digits, identifier, text, unused } from '../../../rules/types';
import { CODE_SPELLING } from '../../../rules/types/text';
import { delimited } from '../../../syntax/delimited';
import { countryOfBic, countryOfIban } from '../cross-border';
import { accountNumber, BACS, modulus, modulusWith, sortCode } from '../domestic';
import { without } from '../other-type';
import { BANKLINE_CODECS, DOMESTIC, INTERNATIONAL, partsOfAccount, typeOf } from './codecs';

const BANKLINE_OTHER_TYPE = defineRule('bankline-other-type', {
  title: 'Record not checked',
  sentence:
    'Batchdesk knows the record types 01 and 04, and this one is {{value}}. It is kept as it is; check it against the bank’s guide.',
});

const knownType = code({ [DOMESTIC]: 'Standard domestic payment', [INTERNATIONAL]: 'International payment' });

const recordType: FieldType = {
  ...knownType,
  check: (found, row) => (/^0[235-9]$/.test(found) ? warning(BANKLINE_OTHER_TYPE) : knownType.check(found, row)),
};

const BANKLINE_UNKNOWN_COLUMN = defineRule('bankline-unknown-column', {
  title: 'Column not checked',
  sentence:
    'Batchdesk does not know what Bankline reads in this column, so “{{value}}” is neither checked nor converted. Check that no comma has pushed it here.',
});

const unknownColumn = fieldRule(BANKLINE_UNKNOWN_COLUMN, 'warning', () => true);

const BANKLINE_DESTINATION = defineRule('bankline-destination', {
  title: 'Another destination',
  sentence: 'The payee’s account is in {{wanted}}, not {{value}}. Check both.',
});

const countryOfAccount = fieldRule(BANKLINE_DESTINATION, 'warning', (stated, row) => {
  const known = [countryOfIban(row.value('account')), countryOfBic(row.value('bank'))];
  const wanted = known.find(Boolean);
  return wanted && !known.includes(stated) && { params: { wanted }, fix: offeredFix(wanted) };
});

const withBranch = fieldRule(CODE_SPELLING, 'error', (found) => {
  return found.length === 8 && { params: { wanted: `${found}XXX` }, fix: safeFix(`${found}XXX`) };
});

const ownModulus = modulusWith((row) => row.value('debitAccount').slice(0, 6));
const payerModulus: FieldRule = { ...ownModulus, test: (found, row) => partsOfAccount(found) && ownModulus.test(found.slice(6), row) };

const DAY_RULES = [pastIsUnusual(ENGLAND), onBankingDay(ENGLAND)];
const columnName = (number: number, letter = 'T'): string => letter + String(number).padStart(3, '0');

// prettier-ignore
const KNOWN: Fields = {
  type:           required('Record type', 'T001', recordType, { initial: DOMESTIC }),
  ownReference:   optional('Own reference', 'T006', text(18), { role: 'note' }),
  country:        optional('Country of the payee’s bank', 'T007', country()),
  priority:       optional('Priority', 'T008', code({ N: 'Normal', U: 'Urgent' })),
  debitAccount:   optional('Payer’s sort code and account', 'T010', identifier(34), { rules: [payerModulus] }),
  currency:       optional('Currency', 'T013', currency()),
  amount:         required('Amount', 'T014', amount({ separator: '.' }), { role: 'amount' }),
  executionDate:  optional('Execution date', 'T015', date('DDMMYYYY'), { rules: DAY_RULES }),
  arrivalDate:    optional('Date of arrival', 'T016', date('DDMMYYYY'), { rules: DAY_RULES }),
  bank:           optional('Payee’s sort code or BIC', 'T022', identifier(11)),
  account:        optional('Payee’s account', 'T028', account()),
  name:           optional('Payee’s name', 'T030', text(35)),
  ...numbered('address', 3, (line) => optional(`Payee’s address ${line}`, columnName(30 + line), text(35))),
  reference:      optional('Reference', 'T034', text(18)),
  ...numbered('details', 4, (line) => optional(`Payment details ${line}`, columnName(36 + line), text(35))),
  creditCurrency: optional('Currency that is credited', 'T042', currency()),
};

const COLUMNS = Array.from({ length: 85 }, (_, index) => (index < 3 ? columnName(index + 1, 'H') : columnName(index - 2)));
const FEWEST_COLUMNS = 80;

const columnNamed = (name: string): [string, FieldSpec] =>
  Object.entries(KNOWN).find(([, field]) => field.name === name) ?? [
    name.toLowerCase(),
    { ...unused(name, undefined, { rules: [unknownColumn] }), label: 'Other column' },
  ];

const NEEDED = { need: 'required' } as const;

const VARIANTS: Readonly<Record<string, Variant>> = {
  [DOMESTIC]: {
    title: 'a domestic payment',
    characters: BACS,
    fields: {
      ...without('country', 'priority', 'executionDate', ...numberedKeys('address', 3), ...numberedKeys('details', 4), 'creditCurrency'),
      debitAccount: { ...NEEDED, type: digits(14, { exact: true }) },
      currency: { rules: [onlyCurrency('GBP')] },
      arrivalDate: NEEDED,
      bank: { ...NEEDED, type: sortCode() },
      account: { ...NEEDED, type: accountNumber(), rules: [modulus('bank')] },
      name: NEEDED,
      ownReference: { characters: null },
      reference: { need: 'expected' },
    },
  },
  [INTERNATIONAL]: {
    title: 'an international payment',
    characters: SWIFT,
    fields: {
      ...without('arrivalDate', 'reference'),
      country: { ...NEEDED, rules: [countryOfAccount] },
      priority: NEEDED,
      debitAccount: NEEDED,
      currency: NEEDED,
      executionDate: NEEDED,
      bank: { ...NEEDED, type: bic(), rules: [withBranch, bicMatchesIban('account')] },
      account: { ...NEEDED, characters: SWIFT },
      name: NEEDED,
      address1: { need: 'expected' },
      creditCurrency: NEEDED,
    },
  },
};

/** A spreadsheet drops the type's zero and the empty columns at the end, and may save with semicolons. */
const RECORD = /^(?:"")?([,;\t])(?:(?:"")?\1){2}"?0?[1-9]"?\1(?:[^,;\t]*[,;\t]){27}/;

const recognise = ({ lines }: Sample): number => 0.95 * shareOf(lines, (line) => RECORD.test(line));

export const banklineCsv: Layout = {
  id: 'gb.bankline.csv',
  kind: 'payments',
  direction: 'upload',
  bank: 'Bankline',
  title: 'NatWest and RBS payments (CSV)',
  country: 'GB',
  source: { document: 'Public programs that follow the Bankline import file guide' },
  inferred: 'It rests on other programs that write it, and not on the bank’s guide. Try a first file with the bank.',
  assumptions: [
    'Standard domestic (01) and international (04) payments are known. Other records and columns are kept, with a warning.',
    'A line is written with 85 columns. The guide’s own example is said to have 80, which is read too.',
    'A domestic payment states the day on which it arrives, and an international one the day on which it is sent.',
    'One program writes domestic texts in capitals and demands a reference, and the other does neither. Both only warn.',
    'The length of T006 and the priority U are general knowledge. A conversion writes the payment’s currency as the credited one too.',
    'The file is named .txt, since NatWest is reported to refuse .csv.',
  ],

  syntax: delimited({
    separator: ',',
    quotes: 'as-needed',
    encodings: ['windows-1252', 'utf-8'],
    encodingAssumed: true,
    minCells: FEWEST_COLUMNS,
  }),
  extension: '.txt',
  recognise,

  records: { row: Object.fromEntries(COLUMNS.map(columnNamed)) },
  variantOf: (row) => (Object.hasOwn(VARIANTS, typeOf(row)) ? typeOf(row) : undefined),
  variants: VARIANTS,
  implies: { type: 'transfer' },
  keeps: keptAt('NWBK', 'RBOS', 'RBSS', 'ULSB', 'COUT'),
  codecs: BANKLINE_CODECS,

  example(today) {
    const payer = { 'debtor.bank': '107999', 'debtor.account': '88837491', date: bankingDayFrom(today, ENGLAND, 1) };
    // prettier-ignore
    return [
      { ...payer, amount: '8420.50', currency: 'GBP', 'creditor.name': 'PENNINE YARNS LTD', 'creditor.bank': '089999', 'creditor.account': '66374958', reference: 'INVOICE 0412' },
      { ...payer, amount: '960.35', currency: 'EUR', 'creditor.name': 'Spindelwerk Aue GmbH', 'creditor.address': 'Am Wehr 4\n08280 Aue', 'creditor.bic': 'COBADEFFXXX', 'creditor.account': 'DE89370400440532013000', message: 'Invoice 17' },
    ];
  },
};
