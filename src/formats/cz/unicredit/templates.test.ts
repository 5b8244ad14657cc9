import { describeRules } from '../../../testing/describe-rules';
import { unicreditBeneficiariesDomestic, unicreditBeneficiariesForeign } from './beneficiaries';
import { unicreditTemplatesDomestic, unicreditTemplatesForeign } from './templates';

describeRules(
  unicreditTemplatesDomestic,
  [
    { rule: 'amount-spelling', spoil: { amount: '200,50' } },
    { rule: 'iban-country', spoil: { debitIban: 'DE89370400440532013000' } },
    { rule: 'iban-number-mismatch', spoil: { debitPrefix: '0019' }, severity: 'warning' },
    { rule: 'required', spoil: { debitAccount: '' } },
  ],
  { testedWith: [unicreditBeneficiariesDomestic] },
);

describeRules(
  unicreditTemplatesForeign,
  [
    { rule: 'unicredit-payer-form', spoil: { debitIban: '' }, row: 2 },
    { rule: 'unicredit-payer-form', spoil: { debitAccount: '' } },
    { rule: 'too-long', spoil: { title: '1120' }, given: { title: '12' } },
    { rule: 'unknown-code', spoil: { charges: 'ALL' } },
  ],
  { testedWith: [unicreditBeneficiariesDomestic, unicreditBeneficiariesForeign, unicreditTemplatesDomestic] },
);
