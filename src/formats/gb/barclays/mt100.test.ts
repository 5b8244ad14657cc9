import { BARCLAYS_MESSAGE } from '../../../testing/cases/barclays';
import { describeRules } from '../../../testing/describe-rules';
import { barclaysMt100 } from './mt100';

// prettier-ignore
describeRules(barclaysMt100, [
  ...BARCLAYS_MESSAGE,
  { rule: 'required', spoil: { debitAccount: '' } },
  { rule: 'required', row: 3, spoil: { charges: '' } },
  { rule: 'cut-by-bank', spoil: { remitterName: 'HARROWGATE LOOMS AND SPINDLES LIMITED' }, severity: 'warning' },
  { rule: 'barclays-debit-bank', given: { debitBank: 'SC202959' }, spoil: { debitBank: 'SC20295' } },
  { rule: 'barclays-country', row: 2, given: { bankName: 'HARBOR BANK', bankAddress1: '1 PIER ROAD', bankAddress2: 'TOLEDO' }, spoil: { bankCountry: 'OHIO' } },
  { rule: 'barclays-sepa-payer', field: 'debitAccount', row: 3, spoil: { debitBank: 'BARCJESH' }, severity: 'warning' },
]);
