import { describeRules } from '../../../testing/describe-rules';
import { barclaysMt103 } from './mt103';

const SPANISH = { account: 'ES9121000418450200051332', bic: 'CAIXESBB', charges: 'SHA' };
const BY_ADDRESS = { bic: '', bankName: 'HARBOR BANK', bankAddress1: '1 PIER ROAD', bankCountry: 'USA' };

// The example's rows are a Same Day Payment, an International Payment and a SEPA credit transfer.
// prettier-ignore
describeRules(barclaysMt103, [
  { rule: 'too-long', spoil: { reference: 'DECEMBER YARN 0412' } },
  { rule: 'characters', spoil: { name: 'CAFÉ PENNINE' } },
  { rule: 'past-date-unusual', spoil: { date: '261218' }, severity: 'warning' },
  { rule: 'not-a-banking-day', spoil: { date: '261228' }, severity: 'warning' },
  { rule: 'amount-spelling', spoil: { amount: '8420' } },
  { rule: 'amount-spelling', row: 2, given: { currency: 'JPY', amount: '2150,' }, spoil: { amount: '2150,00' } },
  { rule: 'too-many-digits', given: { amount: '9999999999,99' }, spoil: { amount: '10000000000,00' } },
  { rule: 'too-many-digits', row: 2, given: { currency: 'KWD', amount: '999999999,125' }, spoil: { amount: '1000000000,125' } },
  { rule: 'uk-modulus', spoil: { account: '66374959' }, severity: 'warning' },
  { rule: 'uk-account-short', spoil: { account: '6374958' }, severity: 'warning' },
  { rule: 'not-digits', spoil: { account: '6637495X' } },
  { rule: 'required', spoil: { name: '' } },
  { rule: 'expected', given: { routingCode: 'SC202959', account: '63748472' }, spoil: { name: '' }, severity: 'warning' },
  { rule: 'barclays-sort-code', given: { routingCode: 'SC 089999' }, spoil: { routingCode: 'SC08999' } },
  { rule: 'barclays-sort-code', spoil: { routingCode: '089999' } },
  { rule: 'barclays-correspondent', given: { correspondentAccount: '63748472' }, spoil: { correspondentAccount: '63748473' } },
  { rule: 'barclays-correspondent', given: { debitBic: 'BARCGB22', correspondentName: 'BARCGB22XXX' }, spoil: { correspondentName: 'NWBKGB2L' } },
  { rule: 'barclays-other-payer', given: { debitAccount: 'GB33BUKB20201555555555' }, spoil: { debitAccount: 'GB29NWBK60161331926819' }, severity: 'warning' },
  { rule: 'barclays-end-mark', spoil: { endMark: '' } },

  { rule: 'barclays-clearing-system', row: 2, given: { routingCode: 'FW026009593' }, spoil: { routingCode: '026009593' } },
  { rule: 'barclays-bank-unclear', row: 2, spoil: { bic: '' } },
  { rule: 'barclays-bank-unclear', row: 2, given: BY_ADDRESS, spoil: { bankCountry: '' } },
  { rule: 'barclays-country', row: 2, given: { ...BY_ADDRESS, bankCountry: 'Usa' }, spoil: { bankCountry: 'US' } },
  { rule: 'barclays-country', row: 2, given: { address1: '1', address2: '2', address3: '3', address4: 'USA' }, spoil: { address4: 'OHIO' }, severity: 'warning' },
  { rule: 'barclays-bic-needed', row: 2, given: SPANISH, spoil: { bic: '' } },
  { rule: 'barclays-iban-needed', row: 2, given: SPANISH, spoil: { account: '21000418450200051332' } },
  { rule: 'bic-iban-mismatch', row: 2, given: SPANISH, spoil: { bic: 'COBADEFF' }, severity: 'warning' },
  { rule: 'barclays-eu-pricing', row: 2, given: { ...SPANISH, currency: 'EUR', amount: '50000,00' }, spoil: { charges: 'OUR' } },
  { rule: 'barclays-payer-pays', row: 2, given: { ...SPANISH, currency: 'EUR', amount: '50000,01' }, spoil: { charges: 'OUR' }, severity: 'warning' },
  { rule: 'barclays-payee-pays', row: 2, given: { ...SPANISH, currency: 'SEK' }, spoil: { charges: 'BEN' } },
  { rule: 'barclays-eu-pricing-by-rate', row: 2, given: SPANISH, spoil: { charges: 'OUR' }, severity: 'warning' },
  { rule: 'barclays-deal-incomplete', row: 2, given: { dealNumber: '4410001', dealRate: '1,2745' }, spoil: { dealRate: '' }, severity: 'warning' },
  { rule: 'barclays-deal-form', row: 2, spoil: { otherInformation: '/HOLD' } },

  { rule: 'wrong-currency', row: 3, spoil: { currency: 'GBP' } },
  { rule: 'required', row: 3, spoil: { bic: '' } },
  { rule: 'not-an-iban', row: 3, spoil: { account: '0532013000' } },
  { rule: 'barclays-sepa-charges', row: 3, given: { charges: '/SHA' }, spoil: { charges: 'OUR' } },
  { rule: 'barclays-sepa-notice', row: 3, spoil: { date: '261222' } },
  { rule: 'barclays-sepa-notice', row: 3, given: { date: '261221', debitAccount: 'DE89370400440532013000' }, spoil: { debitAccount: '63748472' } },
  { rule: 'barclays-outside-sepa', row: 3, spoil: { account: 'TR330006100519786457841326', bic: 'TGBATRIS' }, severity: 'warning' },
  { rule: 'barclays-sepa-payer', row: 3, given: { debitBic: 'BARCGB22' }, spoil: { debitBic: 'BARCJESH' }, severity: 'warning' },
  { rule: 'barclays-sepa-mark', row: 3, spoil: { details1: 'INVOICE 17 /REC/SCT' }, severity: 'warning' },
]);
