import { describeRules } from '../../../testing/describe-rules';
import { citiDft } from './dft';
import { citiEft } from './eft';

const FEDWIRE = { correspondentMethod: 'FW', correspondentCode: '021000021' };

describeRules(
  citiEft,
  [
    { rule: 'characters', spoil: { payeeName: 'Морланд' } },
    { rule: 'unknown-code', spoil: { charges: 'SHA' } },
    { rule: 'required', spoil: { correspondentName: '' } },
    { rule: 'eknp-currency', spoil: { currency: 'USD' } },
    { rule: 'tenge-abroad', spoil: { currency: 'KZT', eknp: '1727KZT710' }, severity: 'warning' },
    { rule: 'account-signs', spoil: { payeeAccount: '4839_20175' } },
    { rule: 'routing-needs-bic', spoil: { bankCode: '50010517' } },
    { rule: 'routing-code-form', given: FEDWIRE, spoil: { correspondentMethod: 'CP' }, severity: 'warning' },
    { rule: 'aba-check-digit', given: FEDWIRE, spoil: { correspondentCode: '021000022' }, severity: 'warning' },
    { rule: 'routing-incomplete', spoil: { bankMethod: '' }, severity: 'warning' },
  ],
  { testedWith: [citiDft] },
);
