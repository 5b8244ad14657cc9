import { heldAtMfo, sepTexts, taxCodes } from '../../../../testing/cases/ukrainian';
import { describeRules } from '../../../../testing/describe-rules';
import { recipients } from './recipients';

describeRules(recipients, [
  { rule: 'sep-control-character', spoil: { note: 'Нові\tреквізити' } },
  { rule: 'not-digits', spoil: { payeeMfo: 'PBANUA2X' } },
  { rule: 'unknown-code', given: { contentType: 'ref/ua_mrecipient' }, spoil: { contentType: 'ref/recipients' } },
  ...heldAtMfo('payee'),
  ...taxCodes('payeeTaxCode'),
  ...sepTexts('payeeTaxCode payeeName purpose'),
]);
