import { CITI_LIST } from '../../../testing/cases/citi';
import { describeRules } from '../../../testing/describe-rules';
import { citiPension } from './pension';

describeRules(citiPension, [
  ...CITI_LIST,
  { rule: 'characters', spoil: { surname: 'BEKTUROVA' } },
  { rule: 'required', given: { firstName: '/', patronymic: '', rnn: '' }, spoil: { firstName: '' } },
  { rule: 'two-surnames', given: { surname: '/' }, spoil: { surname: 'БЕКТУРОВА/ОМАРОВА' } },
  { rule: 'sik-form', spoil: { sik: 'K4TM8WQ2ZD7H31N' } },
  { rule: 'newer-than-document', spoil: { sik: '870419300523' }, severity: 'warning' },
  { rule: 'unlisted-characters', spoil: { secondSurname: 'Омарова' }, severity: 'warning' },
]);
