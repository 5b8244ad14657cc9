import { describeRules } from '../../../testing/describe-rules';
import { ppfCsvDomestic } from './csv-domestic';
import { ppfGeminiDebit } from './gemini-debit';
import { ppfGeminiDomestic } from './gemini-domestic';

describeRules(
  ppfGeminiDebit,
  [
    { rule: 'too-far-ahead', spoil: { dueDate: '270121' }, given: { dueDate: '270120' } },
    { rule: 'wrong-constant', spoil: { messageType: '11' } },
    { rule: 'cut-by-bank', spoil: { message: 'x'.repeat(51) }, given: { note: 'x'.repeat(140) }, severity: 'warning' },
  ],
  { testedWith: [ppfCsvDomestic, ppfGeminiDomestic] },
);
