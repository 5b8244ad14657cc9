import { describeRules } from '../../../testing/describe-rules';
import { ppfCsvDomestic } from './csv-domestic';
import { ppfCsvIntrabank } from './csv-intrabank';
import { ppfGeminiDomestic } from './gemini-domestic';
import { ppfGeminiIntrabank } from './gemini-intrabank';

describeRules(
  ppfGeminiIntrabank,
  [
    { rule: 'wrong-constant', spoil: { charges: 'SHA' } },
    { rule: 'ppf-unused-positions', spoil: { nameGap: 'Dolni 15' }, severity: 'warning' },
    { rule: 'characters', spoil: { creditorName: 'Papírny Bělá' } },
    { rule: 'ppf-not-intrabank', spoil: { bic: 'KOMBCZPP' } },
  ],
  { testedWith: [ppfCsvDomestic, ppfCsvIntrabank, ppfGeminiDomestic] },
);
