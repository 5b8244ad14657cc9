import {
  LIABLE_PERSON,
  MASS_PAYER,
  MASS_PAYMENT,
  PAYMENT_CODE,
  TAKEN_OVER,
  TO_BUDGET_BODY,
  UBB_PAYEE,
} from '../../../testing/cases/bulgarian';
import { describeRules } from '../../../testing/describe-rules';
import { ubbMassBudget } from './mass-budget';

describeRules(ubbMassBudget, [
  ...UBB_PAYEE,
  ...MASS_PAYMENT,
  ...MASS_PAYER,
  ...PAYMENT_CODE,
  ...LIABLE_PERSON,
  { rule: 'liable-id-expected', given: TO_BUDGET_BODY, spoil: { bulstat: '0' }, severity: 'warning' },
  { rule: 'required', spoil: { liableName: '' } },
  { rule: 'wrong-length', spoil: { paymentCode: '4421' } },
  { rule: 'payment-code-missing', field: 'payerCode', spoil: { payerIban: 'BG30UBBS81558432019764' }, severity: 'warning' },
  {
    rule: 'no-budget-account',
    given: TO_BUDGET_BODY,
    spoil: { payeeIban: 'BG63UNCR70001019374652', payeeBic: 'UNCRBGSF' },
    severity: 'warning',
  },
  { rule: 'bulstat-blank', row: 2, spoil: { bulstat: '' } },
  { rule: 'payment-code-unusual', spoil: { payerCode: '110000', payerIban: 'BG30UBBS81558432019764' }, severity: 'warning' },
  { rule: 'payment-code-needless', spoil: { payerCode: '442100' }, severity: 'warning' },
  { ...TAKEN_OVER, spoil: { payeeIban: 'BG70RZBB91558404827361', payeeBic: 'UBBSBGSF' } },
]);
