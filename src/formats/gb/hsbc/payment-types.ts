import { defineRule } from '../../../messages/define-rule';
import { numberedKeys } from '../../../model/field';
import { offeredFix } from '../../../model/finding';
import type { Variant } from '../../../model/layout';
import type { Row } from '../../../model/row';
import { asWarning, fieldRule, rowRule } from '../../../model/rule';
import { bankingDayFrom, ENGLAND } from '../../../rules/calendars';
import { characterSet, SWIFT, SWIFT_LETTERS } from '../../../rules/characters';
import { leftEmpty, onlyCurrency } from '../../../rules/common';
import { onBankingDay, pastIsUnusual } from '../../../rules/dates';
import { looksLikeIban } from '../../../rules/iban';
import { code, text } from '../../../rules/types';
import { foreignColumn, without } from '../other-type';
import { countryOfBic, countryOfIban, isEeaPayment } from '../cross-border';
import { accountNumber, BACS, modulus } from '../domestic';

export const ADDRESS_PARTS = ['street', 'building', 'postcode', 'town', 'region'];
export const ADDRESS_LINES = numberedKeys('address', 4);

const FASTER = characterSet('the characters of Faster Payments', `${SWIFT_LETTERS}#=!"%&*<>;{@`);

export function paymentTypeOf(row: Row): string | undefined {
  const type = row.value('type');
  if (type !== 'URGP') return type === 'URNS' ? 'faster' : type === 'NURG' ? 'bacs' : undefined;
  const goesAbroad = row.has('bic') || row.has('debitCountry') || (!row.has('sortCode') && looksLikeIban(row.value('account')));
  if (goesAbroad) return 'crossBorder';
  return row.value('purpose').toUpperCase() === 'INTC' ? 'transfer' : 'chaps';
}

const HSBC_FASTER_DATE = defineRule('hsbc-faster-date', {
  title: 'Must be dated today',
  sentence: 'A Faster Payment must be dated on the day of the upload. Choose {{today, day}}, or another type of payment.',
  concern: 'form',
});

const datedToday = fieldRule(HSBC_FASTER_DATE, 'error', (day, { today }) => day !== today && { params: { today }, fix: offeredFix(today) });

const HSBC_BACS_DATE = defineRule('hsbc-bacs-date', {
  title: 'Too soon for Bacs',
  sentence:
    'The date of a Bacs payment is the day of processing, at the earliest the working day after the upload. Choose {{earliest, day}} or later; the money arrives a working day after that.',
  concern: 'form',
});

const afterUpload = fieldRule(HSBC_BACS_DATE, 'error', (day, { today }) => {
  const earliest = bankingDayFrom(today, ENGLAND, 1);
  return day <= today && { params: { earliest }, fix: offeredFix(earliest) };
});

const HSBC_EEA_CHARGES = defineRule('hsbc-eea-charges', {
  title: 'Charges must be shared',
  sentence: 'The charges of a payment to the EEA in one of its currencies must be shared. Choose SHAR.',
  concern: 'form',
});

const sharedInEea = fieldRule(HSBC_EEA_CHARGES, 'error', (bearer, row) => {
  const destination = countryOfIban(row.value('account')) ?? countryOfBic(row.value('bic')) ?? row.value('bankCountry');
  return bearer !== 'SHAR' && isEeaPayment(destination, row.value('currency')) && { fix: offeredFix('SHAR') };
});

const HSBC_BANK_COUNTRY = defineRule('hsbc-bank-country', {
  title: 'Country and BIC disagree',
  sentence: 'The BIC is that of a bank in {{wanted}}, not {{value}}. Check both.',
});

const countryOfTheBic = fieldRule(HSBC_BANK_COUNTRY, 'warning', (country, row) => {
  const wanted = countryOfBic(row.value('bic'));
  return wanted && wanted !== country && { params: { wanted }, fix: offeredFix(wanted) };
});

const HSBC_ADDRESS_COUNTRY = defineRule('hsbc-address-country', {
  title: 'Country missing',
  sentence: '{{bank}} expects the payee’s address to include the country. Fill it in.',
  concern: 'form',
});

const addressHasCountry = rowRule(HSBC_ADDRESS_COUNTRY, 'warning', 'country', (row) => {
  return !row.has('country') && ADDRESS_PARTS.some((key) => row.has(key));
});

const HSBC_FASTER_AUTHORISATION = defineRule('hsbc-faster-authorisation', {
  title: 'Needs file level authorisation',
  sentence:
    '{{bank}} takes Faster Payments only with detailed file level authorisation. Upload the file that way, or choose another type of payment.',
  concern: 'form',
});

const authorisedAsFile = rowRule(HSBC_FASTER_AUTHORISATION, 'error', 'type', (row) => row.setting('authorisation') === 'instruction');

const HSBC_SERVICE_USER = defineRule('hsbc-service-user', {
  title: 'Does not fit the authorisation',
  sentence:
    'A Bacs payment needs your service user number with file level authorisation, and must not have one at instruction level. Change the number or the authorisation.',
  concern: 'form',
});

const serviceUserFits = rowRule(HSBC_SERVICE_USER, 'error', 'serviceUser', (row) => {
  return row.setting('authorisation') === (row.has('serviceUser') ? 'instruction' : 'file');
});

const DOMESTIC: Variant['fields'] = {
  ...without(...ADDRESS_PARTS, ...ADDRESS_LINES, 'country', 'charges', 'bic', 'debitCountry'),
  sortCode: { need: 'required' },
  account: { type: accountNumber(), rules: [modulus('sortCode')] },
};

const PRIORITY: Variant['fields'] = {
  ...DOMESTIC,
  ...without('serviceUser', 'batchReference'),
  bankCountry: { need: 'required', type: code({ GB: 'United Kingdom' }) },
  date: { rules: [pastIsUnusual(ENGLAND), onBankingDay(ENGLAND)] },
};

export const PAYMENT_TYPES: Readonly<Record<string, Variant>> = {
  chaps: {
    title: 'a CHAPS payment',
    characters: SWIFT,
    fields: { ...PRIORITY, currency: { rules: [asWarning(onlyCurrency('GBP'))] }, purpose: { rules: [leftEmpty] } },
  },
  transfer: {
    title: 'a transfer between own accounts',
    characters: SWIFT,
    fields: { ...PRIORITY, purpose: { type: code({ INTC: 'Between own accounts' }) } },
  },
  faster: {
    title: 'a Faster Payment',
    characters: FASTER,
    fields: {
      ...DOMESTIC,
      ...without('serviceUser', 'purpose'),
      batchReference: { type: text(16) },
      reference: { type: text(16) },
      currency: { rules: [onlyCurrency('GBP')] },
      date: { rules: [datedToday] },
    },
    rules: [authorisedAsFile],
  },
  bacs: {
    title: 'a Bacs payment',
    characters: BACS,
    fields: {
      ...DOMESTIC,
      ...without('purpose'),
      reference: { type: text(18) },
      name: { type: text(18) },
      currency: { need: 'required', rules: [onlyCurrency('GBP')] },
      date: { rules: [afterUpload, onBankingDay(ENGLAND)] },
      details: { rules: [foreignColumn], characters: null },
    },
    rules: [serviceUserFits],
  },
  crossBorder: {
    title: 'a cross-border payment',
    characters: SWIFT,
    fields: {
      ...without('serviceUser', 'batchReference', 'sortCode', 'purpose'),
      reference: { type: text(16) },
      account: { characters: SWIFT },
      debitCountry: { need: 'required' },
      bic: { need: 'required' },
      bankCountry: { need: 'required', rules: [countryOfTheBic] },
      charges: { rules: [sharedInEea] },
      currency: { need: 'required' },
      date: { rules: [pastIsUnusual(ENGLAND), onBankingDay(ENGLAND)] },
    },
    rules: [addressHasCountry],
  },
};
