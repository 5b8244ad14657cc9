import { describeRules, inEach, WARNS } from '../../../testing/describe-rules';
import { citiSalaryCards } from './salary-cards';

describeRules(citiSalaryCards, [
  { rule: 'characters', field: 'firstName', given: { payeeCode: '29', firstName: 'SAULE' }, spoil: { payeeCode: '19' } },
  { rule: 'characters', spoil: { firstName: 'СӘУЛЕ' } },
  { rule: 'unlisted-characters', spoil: { firstName: 'Сауле' }, severity: 'warning' },
  { rule: 'kbe-for-cards', given: { payeeCode: '17' }, spoil: { payeeCode: '14' } },
  { rule: 'wrong-length', spoil: { card: '433017005810264' } },
  { rule: 'card-check-digit', spoil: { card: '4330170058102646' }, severity: 'warning' },
  { rule: 'past-date-unusual', spoil: { date: '18/12/26' }, severity: 'warning' },
  ...inEach('unlisted-characters', 'company details surname', 'Ветер', WARNS),
]);
