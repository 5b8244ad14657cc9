import { PAST_DOCUMENT, taxCodes } from '../../../../testing/cases/ukrainian';
import { describeRules } from '../../../../testing/describe-rules';
import { factoring } from './factoring';

describeRules(factoring, [
  { rule: 'control-total', spoil: { total: '34000.00' }, severity: 'warning' },
  { rule: 'not-digits', spoil: { quantity: '2.5' } },
  { rule: 'too-long', spoil: { goods: 'б'.repeat(41) }, row: 2 },
  PAST_DOCUMENT,
  ...taxCodes('supplierTaxCode buyerTaxCode'),
]);
