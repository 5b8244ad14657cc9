import { GEMINI_INTERNATIONAL, PPF_INTRABANK } from '../../../testing/cases/czech';
import { describeRules } from '../../../testing/describe-rules';
import { ppfGeminiIntrabank } from './gemini-intrabank';

describeRules(ppfGeminiIntrabank, [
  ...GEMINI_INTERNATIONAL,
  ...PPF_INTRABANK,
  { rule: 'ppf-unused-positions', spoil: { nameGap: 'Dolni 15' }, severity: 'warning' },
  { rule: 'characters', spoil: { creditorName: 'Papírny Bělá' } },
  { rule: 'ppf-unused-positions', spoil: { lastGap: '1' }, severity: 'warning' },
]);
