import { defineRule } from '../../../messages/define-rule';
import { optional, required, type FieldOptions, type FieldSpec, type FieldType } from '../../../model/field';
import { offeredFix, safeFix, warning, type RuleId } from '../../../model/finding';
import type { Layout, NeutralRow } from '../../../model/layout';
import type { Role } from '../../../model/payment';
import { fieldRule, rowRule, type FieldRule, type RecordRule } from '../../../model/rule';
import { keptAt } from '../../../rules/account-forms';
import { isCardNumber } from '../../../rules/cards';
import { inCodes } from '../../../rules/codecs';
import { matching, NO_ROUTE } from '../../../rules/common';
import { pastIsUnusual } from '../../../rules/dates';
import { placeInFile } from '../../../rules/document-numbers';
import { looksLikeIban } from '../../../rules/iban';
import { shareOf } from '../../../rules/recognition';
import { account, amount, compact, country, currency, date, digits, identifier, text } from '../../../rules/types';
import { partedFromCommas, QUOTE_BESIDE_COMMA, sampleTexts, visionFile } from './syntax';

/** Spaces and small letters can be mended; any other sign may stand for something. */
const within = (id: RuleId, alphabet: RegExp): FieldRule =>
  fieldRule(id, 'error', (value) => !alphabet.test(value) && { fix: alphabet.test(compact(value)) ? safeFix(compact(value)) : undefined });

const CAPITALS_AND_DIGITS = defineRule('capitals-and-digits', {
  title: 'Characters not allowed',
  sentence: 'The {{field}} may contain only the capitals A to Z and digits. Compare it with the original.',
  concern: 'form',
});

const ACCOUNT_ALPHABET = defineRule('account-alphabet', {
  title: 'Characters not allowed',
  sentence: 'The {{field}} may contain only the capitals A to Z, digits and / - \\. Compare it with the original.',
  concern: 'shape',
});

const CARD_FOR_ACCOUNT = defineRule('card-for-account', {
  title: 'Card number for an account',
  sentence: 'This looks like the number on a card; {{bank}} needs the number of the card’s account. Ask the payee for it.',
  concern: 'shape',
});

export const capitalsAndDigits = within(CAPITALS_AND_DIGITS, /^[A-Z\d]+$/);
export const accountAlphabet = within(ACCOUNT_ALPHABET, /^[A-Z\d/\\-]+$/);

/** `keys` are the fields that can name the payee's bank, and the first is marked. */
export const routable = (...keys: readonly string[]): RecordRule =>
  rowRule(
    NO_ROUTE,
    'error',
    keys[0],
    (row) => row.has('payeeAccount') && !looksLikeIban(row.value('payeeAccount')) && !keys.some((key) => row.has(key)),
  );

export const notACard = fieldRule(CARD_FOR_ACCOUNT, 'warning', (value) => /^[45]/.test(value) && isCardNumber(value));

const NOT_A_NORVIK_ACCOUNT = defineRule('not-a-norvik-account', {
  title: 'Not an account at the bank',
  sentence: 'Accounts at {{bank}} are Latvian IBANs with the bank code LATB. Check the {{field}}.',
  concern: 'form',
});

const LATVIAN_TAX_ID = defineRule('latvian-tax-id', {
  title: 'Not a Latvian tax number',
  sentence:
    'The {{field}} must be a registration number of 9 digits, a taxpayer’s code of 11, LV and 11 digits, or a personal code such as 010190-12345. Correct it.',
});

const atNorvik = matching(NOT_A_NORVIK_ACCOUNT, /^LV\d\dLATB/, 'warning');
const taxIdForm = matching(LATVIAN_TAX_ID, /^(\d{9}|(LV)?\d{11}|\d{6}-\d{5})$/);

const quoteBesideComma = fieldRule(QUOTE_BESIDE_COMMA, 'warning', (value) => {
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

const OLD_ROUBLE_CODE = defineRule('old-rouble-code', {
  title: 'Old currency code',
  sentence: 'RUR has not been the rouble’s code since 1998. Use RUB.',
  concern: 'form',
});

/** The document itself names the rouble's old code. */
export function currencyCode(): FieldType {
  const current = currency();
  return {
    ...current,
    check: (code, row) => (code === 'RUR' ? warning(OLD_ROUBLE_CODE, { fix: offeredFix('RUB') }) : current.check(code, row)),
  };
}

export const ownAccount = (label: string, name: string, role: Role): FieldSpec =>
  required(label, name, account(21), { role, rules: [capitalsAndDigits, atNorvik] });

export const reserved = optional('Not used', 'Reserved', text(1), { technical: true });

const TEST_KEY_FORM = defineRule('test-key-form', {
  title: 'Not a test key',
  sentence: 'The test key is one number from the code table, or two from a DigiPass, as in 12-123456. Correct it.',
  concern: 'form',
});

const EXTERNAL_PAYMENT_CODE = defineRule('external-payment-code', {
  title: 'Not an external payment code',
  sentence: 'The codes of the Bank of Latvia’s classifier have three digits. Look the code up there.',
});

// prettier-ignore
export const SHARED = {
  number:       required('Document number', 'PmtNo', digits(7), { initial: placeInFile }),
  date:         required('Date', 'Date', date('DD.MM.YYYY'), { role: 'date', rules: [pastIsUnusual()], initial: ({ today }) => today }),
  payerAccount: ownAccount('Payer’s account', 'ClientAccNo', 'debtor.account'),
  amount:       required('Amount', 'Amount', money(), { role: 'amount' }),
  details:      freeText(optional, 'Payment details', 'Comment', 140, { role: 'message' }),
  testKey:      optional('Test key', 'TestKey', identifier(10), { rules: [matching(TEST_KEY_FORM, /^\d+(-\d+)?$/)] }),
  payerTaxId:   optional('Payer’s tax number', 'ClientTaxID', identifier(13), { role: 'debtor.taxId', rules: [taxIdForm] }),
  payeeTaxId:   optional('Payee’s tax number', 'BeneTaxID', identifier(13), { role: 'creditor.taxId', rules: [taxIdForm] }),
  payeeCountry: optional('Payee’s country', 'BeneCountry', country(), { role: 'creditor.country' }),
  paymentCode:  optional('External payment code', 'PaymentCode', identifier(3), { rules: [matching(EXTERNAL_PAYMENT_CODE, /^\d{3}$/, 'warning')] }),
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
