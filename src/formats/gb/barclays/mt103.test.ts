import { BARCLAYS_MESSAGE } from '../../../testing/cases/barclays';
import { describeRules } from '../../../testing/describe-rules';
import { barclaysMt103 } from './mt103';

const BY_ADDRESS = { bic: '', bankName: 'HARBOR BANK', bankAddress1: '1 PIER ROAD', bankCountry: 'USA' };

// The example's rows are a Same Day Payment, an International Payment and a SEPA credit transfer.
// prettier-ignore
describeRules(barclaysMt103, [
  ...BARCLAYS_MESSAGE,
  { rule: 'too-long', spoil: { reference: 'DECEMBER YARN 0412' } },
  { rule: 'characters', spoil: { name: 'CAFÉ PENNINE' } },
  { rule: 'amount-spelling', spoil: { amount: '8420' } },
  { rule: 'amount-spelling', row: 2, given: { currency: 'JPY', amount: '2150,' }, spoil: { amount: '2150,00' } },
  { rule: 'too-many-digits', given: { amount: '9999999999,99' }, spoil: { amount: '10000000000,00' } },
  { rule: 'too-many-digits', row: 2, given: { currency: 'KWD', amount: '999999999,125' }, spoil: { amount: '1000000000,125' } },
  { rule: 'not-digits', spoil: { account: '6637495X' } },
  { rule: 'required', spoil: { name: '' } },
  { rule: 'expected', given: { routingCode: 'SC202959', account: '63748472' }, spoil: { name: '' }, severity: 'warning' },
  { rule: 'barclays-correspondent', given: { correspondentAccount: '63748472' }, spoil: { correspondentAccount: '63748473' } },
  { rule: 'barclays-correspondent', given: { debitBic: 'BARCGB22', correspondentName: 'BARCGB22XXX' }, spoil: { correspondentName: 'NWBKGB2L' } },
  { rule: 'barclays-bank-unclear', field: 'bic', row: 2, given: BY_ADDRESS, spoil: { bankCountry: '' } },
  { rule: 'barclays-country', row: 2, given: { ...BY_ADDRESS, bankCountry: 'Usa' }, spoil: { bankCountry: 'US' } },
  { rule: 'barclays-country', row: 2, given: { address1: '1', address2: '2', address3: '3', address4: 'USA' }, spoil: { address4: 'OHIO' }, severity: 'warning' },
  { rule: 'required', row: 3, spoil: { bic: '' } },
  { rule: 'not-an-iban', row: 3, spoil: { account: '0532013000' } },
  { rule: 'barclays-sepa-payer', field: 'debitAccount', row: 3, given: { debitBic: 'BARCGB22' }, spoil: { debitBic: 'BARCJESH' }, severity: 'warning' },
]);
