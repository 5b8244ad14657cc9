import { describeRules } from '../../../../testing/describe-rules';
import { payment } from './payment';
import { paymentRequest } from './payment-request';

describeRules(
  paymentRequest,
  [
    { rule: 'required', spoil: { payerAccount: '' } },
    { rule: 'mfo-missing', given: { payerMfo: '' }, spoil: { payerAccount: '26009615028374' } },
    { rule: 'impossible-date', spoil: { documentDate: '31.11.2026' } },
  ],
  { testedWith: [payment] },
);
