import { describeRules } from '../../../testing/describe-rules';
import { ubbMassBudget } from './mass-budget';
import { ubbMassLocal } from './mass-local';

const TO_BUDGET_BODY = { payeeIban: 'BG87SOMB91303127405861', paymentCode: '' };

describeRules(
  ubbMassBudget,
  [
    { rule: 'liable-id-missing', spoil: { bulstat: '0', egn: '0' } },
    { rule: 'liable-id-expected', given: TO_BUDGET_BODY, spoil: { bulstat: '0' }, severity: 'warning' },
    { rule: 'several-liable-ids', spoil: { egn: '8406273151' } },
    { rule: 'several-liable-ids', given: TO_BUDGET_BODY, spoil: { lnc: '1002003004' }, severity: 'warning' },
    { rule: 'liable-id-form', spoil: { bulstat: '20681437' } },
    { rule: 'liable-id-form', given: { bulstat: '0', lnc: '1002003004' }, spoil: { lnc: '100200300' } },
    { rule: 'liable-id-checksum', spoil: { bulstat: '206814375' } },
    { rule: 'liable-id-checksum', row: 2, spoil: { egn: '8406273152' } },
    { rule: 'liable-id-checksum', given: TO_BUDGET_BODY, spoil: { bulstat: '206814375' }, severity: 'warning' },
    { rule: 'required', spoil: { liableName: '' } },
    { rule: 'wrong-length', spoil: { paymentCode: '4421' } },
    { rule: 'payment-code-missing', spoil: { paymentCode: '' }, severity: 'warning' },
    { rule: 'payment-code-missing', spoil: { payerIban: 'BG30UBBS81558432019764' }, severity: 'warning' },
    { rule: 'payment-code-unusual', spoil: { paymentCode: '110000' }, severity: 'warning' },
    { rule: 'payment-code-needless', given: TO_BUDGET_BODY, spoil: { paymentCode: '442100' }, severity: 'warning' },
    {
      rule: 'no-budget-account',
      given: TO_BUDGET_BODY,
      spoil: { payeeIban: 'BG63UNCR70001019374652', payeeBic: 'UNCRBGSF' },
      severity: 'warning',
    },
    { rule: 'bulstat-blank', row: 2, spoil: { bulstat: '' } },
  ],
  { testedWith: [ubbMassLocal] },
);
