import { GEMINI_DOMESTIC } from '../../../testing/cases/czech';
import { describeRules } from '../../../testing/describe-rules';
import { ppfGeminiDebit } from './gemini-debit';

describeRules(ppfGeminiDebit, [
  ...GEMINI_DOMESTIC,
  { rule: 'too-far-ahead', spoil: { dueDate: '270121' }, given: { dueDate: '270120' } },
  { rule: 'code-not-taken', spoil: { messageType: '11' } },
  { rule: 'cut-by-bank', spoil: { message: 'x'.repeat(51) }, given: { note: 'x'.repeat(140) }, severity: 'warning' },
]);
