import { describeRules, inEach, oneByOne, WARNS } from '../../../testing/describe-rules';
import { hsbcCsv } from './csv';

const FASTER = { type: 'URNS', date: '20261221' };

// The example's rows are a CHAPS, a Bacs and a cross-border payment.
// prettier-ignore
describeRules(hsbcCsv, [
  { rule: 'not-digits', spoil: { sortCode: '08-99-99' } },
  { rule: 'uk-modulus', spoil: { account: '66374959' }, severity: 'warning' },
  { rule: 'wrong-constant', spoil: { payerCountry: 'IE' } },
  { rule: 'required', spoil: { bankCountry: '' } },
  { rule: 'characters', spoil: { name: 'Yarns & Twines' } },
  { rule: 'must-be-empty', given: { purpose: 'INTC' }, spoil: { purpose: 'SALA' } },
  { rule: 'hsbc-other-type', spoil: { batchReference: 'DECEMBER' }, severity: 'warning' },
  { rule: 'wrong-currency', given: { currency: '' }, spoil: { currency: 'USD' }, severity: 'warning' },
  { rule: 'past-date-unusual', spoil: { date: '20261218' }, severity: 'warning' },
  { rule: 'not-a-banking-day', spoil: { date: '20261225' }, severity: 'warning' },

  { rule: 'hsbc-faster-date', given: { ...FASTER, name: 'Yarns & Twines' }, spoil: { date: '20261222' } },
  { rule: 'too-long', field: 'reference', given: { reference: 'YARN DECEMBER 0412' }, spoil: FASTER },
  { rule: 'hsbc-faster-authorisation', spoil: FASTER, settings: { authorisation: 'instruction' } },

  { rule: 'hsbc-bacs-date', row: 2, spoil: { date: '20261221' } },
  { rule: 'too-long', row: 2, spoil: { name: 'MS ROSALIND ADEYEMI' } },
  { rule: 'characters-replaced', row: 2, spoil: { name: 'Ms R Adeyemi' }, severity: 'warning' },
  { rule: 'required', row: 2, spoil: { currency: '' } },
  { rule: 'hsbc-service-user', row: 2, given: { serviceUser: '123456' }, spoil: { serviceUser: '' }, settings: { authorisation: 'file' } },

  { rule: 'required', row: 3, spoil: { bic: '' } },
  { rule: 'currency-decimals', row: 3, given: { currency: 'JPY', amount: '96000.00' }, spoil: { amount: '96000.50' } },
  { rule: 'characters', row: 3, given: { account: '0532013000' }, spoil: { account: '0532#013000' } },
  { rule: 'hsbc-eea-charges', field: 'charges', row: 3, given: { charges: 'DEBT', currency: 'USD' }, spoil: { currency: 'PLN' } },
  { rule: 'hsbc-bank-country', row: 3, spoil: { bankCountry: 'AT' }, severity: 'warning' },
  { rule: 'bic-iban-mismatch', row: 3, spoil: { bic: 'BKAUATWW', bankCountry: 'AT' }, severity: 'warning' },
  { rule: 'hsbc-address-country', row: 3, given: { town: 'Aue', country: 'DE' }, spoil: { country: '' }, severity: 'warning' },
  { rule: 'uk-modulus', spoil: { debitAccount: '88837492' }, severity: 'warning' },
  ...inEach('hsbc-other-type', 'street building postcode town region address1 address2 address3 address4 details', '17', { ...WARNS, row: 2 }),
  ...oneByOne('hsbc-other-type', { country: 'GB', debitCountry: 'GB', charges: 'SHAR', bic: 'BARCGB22', purpose: 'INTC' }, { ...WARNS, row: 2 }),
  ...oneByOne('hsbc-other-type', { serviceUser: '123456', sortCode: '089999' }, { ...WARNS, row: 3 }),
  { rule: 'wrong-currency', row: 2, spoil: { currency: 'USD' } },
]);
