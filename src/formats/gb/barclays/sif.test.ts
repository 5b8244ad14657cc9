import { BARCLAYS_PAYMENT, barclaysFigures } from '../../../testing/cases/barclays';
import { describeRules } from '../../../testing/describe-rules';
import { barclaysSif } from './sif';

// prettier-ignore
describeRules(barclaysSif, [
  ...BARCLAYS_PAYMENT,
  { rule: 'barclays-hold', given: { instructions: '/PHONE' }, spoil: { instructions: '/HOLD' } },
  { rule: 'amount-spelling', given: { amount: '8420' }, spoil: { amount: '8420,50' } },
  { rule: 'barclays-clearing-system', row: 2, spoil: { routingCode: '026009593' }, severity: 'warning' },
  { rule: 'too-many-decimals', row: 2, given: { dealNumber: '4471108', dealRate: '1.274512' }, spoil: { dealRate: '1.2745125' } },
  { rule: 'barclays-deal-incomplete', row: 2, given: { dealNumber: '4471108', dealRate: '1.2745' }, spoil: { dealNumber: '' }, severity: 'warning' },
  { rule: 'required', row: 3, spoil: { remitterName: '' } },
  ...barclaysFigures('20', '.'),
  { rule: 'barclays-country', row: 2, given: { bankName: 'HARBOR BANK', bankAddress1: '1 PIER ROAD', bankAddress2: 'TOLEDO' }, spoil: { bankCountry: 'OHIO' } },
], {
  // It asks for the payer's BIC, which this file has no field for.
  unreachable: ['barclays-sepa-payer'],
});
