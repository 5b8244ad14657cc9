import { CITI_TRANSFER } from '../../../testing/cases/citi';
import { describeRules, inEach, WARNS } from '../../../testing/describe-rules';
import { citiEft } from './eft';

const FEDWIRE = { correspondentMethod: 'FW', correspondentCode: '021000021' };

describeRules(citiEft, [
  ...CITI_TRANSFER,
  { rule: 'characters', spoil: { payeeName: 'Морланд' } },
  { rule: 'unknown-code', spoil: { charges: 'SHA' } },
  { rule: 'required', spoil: { correspondentName: '' } },
  { rule: 'eknp-currency', field: 'eknp', spoil: { currency: 'USD' } },
  { rule: 'tenge-abroad', spoil: { currency: 'KZT', eknp: '1727KZT710' }, severity: 'warning' },
  { rule: 'account-signs', spoil: { payeeAccount: '4839_20175' } },
  { rule: 'routing-needs-bic', spoil: { bankCode: '50010517' } },
  { rule: 'routing-code-form', field: 'correspondentCode', given: FEDWIRE, spoil: { correspondentMethod: 'CP' }, severity: 'warning' },
  { rule: 'aba-check-digit', given: FEDWIRE, spoil: { correspondentCode: '021000022' }, severity: 'warning' },
  { rule: 'routing-incomplete', spoil: { bankMethod: '' }, severity: 'warning' },
  ...inEach('unlisted-characters', 'payeeAddress1 payeeAddress2 payeeAddress3', '17/2', WARNS),
  ...['bank', 'correspondent'].flatMap((bank) =>
    inEach('unlisted-characters', `${bank}Name ${bank}Address1 ${bank}Address2 ${bank}Address3`, '17/2', WARNS),
  ),
  ...inEach('account-signs', 'bankCode correspondentCode', '0210_0021', { given: FEDWIRE }),
  { rule: 'routing-needs-bic', spoil: { correspondentCode: '50010517', correspondentMethod: 'IS' } },
  { rule: 'routing-code-form', spoil: { bankCode: '0210', bankMethod: 'FW' }, severity: 'warning' },
  { rule: 'aba-check-digit', spoil: { bankCode: '021000022', bankMethod: 'FW' }, severity: 'warning' },
]);
