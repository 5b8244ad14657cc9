import { describeRules } from '../../../testing/describe-rules';
import { citiDft } from './dft';
import { citiSalaryCards } from './salary-cards';

describeRules(
  citiSalaryCards,
  [
    { rule: 'characters', given: { payeeCode: '29', firstName: 'SAULE' }, spoil: { payeeCode: '19' } },
    { rule: 'characters', spoil: { firstName: 'СӘУЛЕ' } },
    { rule: 'unlisted-characters', spoil: { firstName: 'Сауле' }, severity: 'warning' },
    { rule: 'kbe-for-cards', given: { payeeCode: '17' }, spoil: { payeeCode: '14' } },
    { rule: 'wrong-length', spoil: { card: '433017005810264' } },
    { rule: 'card-check-digit', spoil: { card: '4330170058102646' }, severity: 'warning' },
  ],
  { testedWith: [citiDft] },
);
