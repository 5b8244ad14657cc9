import { optional, required, type FieldOptions, type FieldSpec, type FieldType } from '../../../model/field';
import { offeredFix, safeFix, warning, type RuleId } from '../../../model/finding';
import type { Layout, NeutralRow } from '../../../model/layout';
import type { Role } from '../../../model/payment';
import { fieldRule, type FieldRule } from '../../../model/rule';
import { keptAt } from '../../../rules/account-forms';
import { isCardNumber } from '../../../rules/cards';
import { inCodes } from '../../../rules/codecs';
import { matching } from '../../../rules/common';
import { pastIsUnusual } from '../../../rules/dates';
import { placeInFile } from '../../../rules/document-numbers';
import { shareOf } from '../../../rules/recognition';
import { account, amount, compact, country, currency, date, digits, identifier, text } from '../../../rules/types';
import { partedFromCommas, sampleTexts, visionFile } from './syntax';

/** Spaces and small letters can be mended; any other sign may stand for something. */
const within = (id: RuleId, alphabet: RegExp): FieldRule =>
  fieldRule(id, 'error', (value) => !alphabet.test(value) && { fix: alphabet.test(compact(value)) ? safeFix(compact(value)) : undefined });

export const capitalsAndDigits = within('capitals-and-digits', /^[A-Z\d]+$/);
export const accountAlphabet = within('account-alphabet', /^[A-Z\d/\\-]+$/);
export const notACard = fieldRule('card-for-account', 'warning', (value) => /^[45]/.test(value) && isCardNumber(value));

const atNorvik = matching('not-a-norvik-account', /^LV\d\dLATB/, 'warning');
const taxIdForm = matching('latvian-tax-id', /^(\d{9}|(LV)?\d{11}|\d{6}-\d{5})$/);

const quoteBesideComma = fieldRule('quote-beside-comma', 'warning', (value) => {
  return partedFromCommas(value) !== value && { fix: safeFix(partedFromCommas(value)) };
});

export function freeText(field: typeof required, label: string, name: string, max: number, options?: FieldOptions): FieldSpec {
  const plain = text(max);
  // A quote before a comma would end the field.
  const write: FieldType['write'] = (value) => plain.write(value.includes('",') ? partedFromCommas(value) : value);
  return field(label, name, { ...plain, write }, { rules: [quoteBesideComma], ...options });
}

export const money = (currencyKey?: string): FieldType =>
  amount({ separator: '.', wholeDigits: 10, currencyOf: currencyKey ? (row) => row.value(currencyKey) : undefined });

/** The document itself names the rouble's old code. */
export function currencyCode(): FieldType {
  const current = currency();
  return {
    ...current,
    check: (code, row) => (code === 'RUR' ? warning('old-rouble-code', { fix: offeredFix('RUB') }) : current.check(code, row)),
  };
}

export const ownAccount = (label: string, name: string, role: Role): FieldSpec =>
  required(label, name, account(21), { role, rules: [capitalsAndDigits, atNorvik] });

export const reserved = optional('Not used', 'Reserved', text(1), { technical: true });

// prettier-ignore
export const SHARED = {
  number:       required('Document number', 'PmtNo', digits(7), { initial: placeInFile }),
  date:         required('Date', 'Date', date('DD.MM.YYYY'), { role: 'date', rules: [pastIsUnusual()], initial: ({ today }) => today }),
  payerAccount: ownAccount('Payer’s account', 'ClientAccNo', 'debtor.account'),
  amount:       required('Amount', 'Amount', money(), { role: 'amount' }),
  details:      freeText(optional, 'Payment details', 'Comment', 140, { role: 'message' }),
  testKey:      optional('Test key', 'TestKey', identifier(10), { rules: [matching('test-key-form', /^\d+(-\d+)?$/)] }),
  payerTaxId:   optional('Payer’s tax number', 'ClientTaxID', identifier(13), { role: 'debtor.taxId', rules: [taxIdForm] }),
  payeeTaxId:   optional('Payee’s tax number', 'BeneTaxID', identifier(13), { role: 'creditor.taxId', rules: [taxIdForm] }),
  payeeCountry: optional('Payee’s country', 'BeneCountry', country(), { role: 'creditor.country' }),
  paymentCode:  optional('External payment code', 'PaymentCode', identifier(3), { rules: [matching('external-payment-code', /^\d{3}$/, 'warning')] }),
};

/** Express is the fastest of the three. */
export const urgency = inCodes('priority', 'urgency', [
  ['S', 'normal'],
  ['U', 'urgent'],
  ['E', 'instant'],
]);

/** What the three files share. They differ in their number of fields. */
export function vision(columns: number): Omit<Layout, 'id' | 'kind' | 'title' | 'records' | 'example'> {
  return {
    direction: 'upload',
    bank: 'Norvik Banka',
    keeps: keptAt('LATB'),
    country: 'LV',
    source: { document: 'Norvik VISION: импорт платёжных поручений', edition: '2015' },
    legacy: 'Norvik Banka became PNB Banka in 2018, and was closed in 2019.',
    assumptions: [
      'The “DOS encoding” is not named. New files are in CP866, which has no Latvian diacritics; CP775 is read too.',
      'No field is marked as required: the number, the date, the accounts, the payee, the amount and its currency are.',
      'Where the examples differ from the tables, the tables hold.',
    ],
    syntax: visionFile,
    extension: '.txt',
    recognise({ lines }) {
      const rows = sampleTexts(lines, columns).filter((cells) => Math.abs(cells.length - columns) <= 2);
      const fromLatvia = shareOf(rows, (cells) => cells.slice(2, 5).some((cell) => /^LV ?\d\d/i.test(cell)));
      const numberAndDate = shareOf(rows, ([number = '', day = '']) => /^\d{1,7}$/.test(number) && /^\d+[./-]\d+[./-]\d+$/.test(day));
      // Any list may start with a number and a date, and few put the date in quotes.
      if (fromLatvia === 0 && !lines.some((line) => /^["']?\d*["']?,["']\d\d\.\d\d\.\d{4}["'],/.test(line))) return 0;
      const share = rows.length / Math.min(Math.max(lines.length, 1), 50);
      return (0.6 * fromLatvia + 0.4 * numberAndDate) * Math.min(1, 0.5 + share);
    },
  };
}

export const CLIENT: NeutralRow = {
  'debtor.name': 'SIA Ventas Audumi',
  'debtor.account': 'LV24LATB0006020184395',
  'debtor.taxId': '40103562847',
};
