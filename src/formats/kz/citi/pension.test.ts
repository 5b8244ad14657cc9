import { describeRules } from '../../../testing/describe-rules';
import { citiPension } from './pension';
import { citiSalaryOtherBank } from './salary-other-bank';

describeRules(
  citiPension,
  [
    { rule: 'characters', spoil: { surname: 'BEKTUROVA' } },
    { rule: 'required', given: { firstName: '/', patronymic: '', rnn: '' }, spoil: { firstName: '' } },
    { rule: 'two-surnames', given: { surname: '/' }, spoil: { surname: 'БЕКТУРОВА/ОМАРОВА' } },
    { rule: 'sik-form', spoil: { sik: 'K4TM8WQ2ZD7H31N' } },
    { rule: 'newer-than-document', spoil: { sik: '870419300523' }, severity: 'warning' },
  ],
  { testedWith: [citiSalaryOtherBank] },
);
