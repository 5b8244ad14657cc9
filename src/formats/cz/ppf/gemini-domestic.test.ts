import { describeRules } from '../../../testing/describe-rules';
import { ppfCsvDomestic } from './csv-domestic';
import { ppfGeminiDomestic } from './gemini-domestic';

describeRules(
  ppfGeminiDomestic,
  [
    { rule: 'differs-from-first', spoil: { created: '261220' }, row: 2 },
    { rule: 'sequence-number', spoil: { line: '000003' }, row: 2, severity: 'warning' },
    { rule: 'wrong-constant', spoil: { messageType: '32' } },
    { rule: 'wrong-constant', spoil: { clientBank: '0100' } },
    { rule: 'zeros-missing', spoil: { variableSymbol: '417' } },
    { rule: 'not-hundredths', spoil: { amount: '000000011250,40' } },
    { rule: 'ppf-unused-positions', spoil: { gap2: '1' }, severity: 'warning' },
  ],
  { testedWith: [ppfCsvDomestic] },
);
