import { GEMINI_DOMESTIC } from '../../../testing/cases/czech';
import { describeRules } from '../../../testing/describe-rules';
import { ppfGeminiDomestic } from './gemini-domestic';

describeRules(ppfGeminiDomestic, [
  ...GEMINI_DOMESTIC,
  { rule: 'code-not-taken', spoil: { messageType: '32' } },
  { rule: 'cut-by-bank', spoil: { note: 'x'.repeat(51) }, severity: 'warning' },
]);
