import { heldAtMfo, PAST_DOCUMENT, taxCodes } from '../../../../testing/cases/ukrainian';
import { describeRules } from '../../../../testing/describe-rules';
import { paymentRequest } from './payment-request';

describeRules(paymentRequest, [
  { rule: 'required', spoil: { payerAccount: '' } },
  { rule: 'impossible-date', spoil: { documentDate: '31.11.2026' } },
  PAST_DOCUMENT,
  ...heldAtMfo('payer'),
  ...heldAtMfo('payee'),
  ...taxCodes('payerTaxCode payeeTaxCode'),
]);
