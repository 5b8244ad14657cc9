import { describeRules } from '../../../testing/describe-rules';
import { ppfCsvDomestic } from './csv-domestic';
import { ppfCsvForeign } from './csv-foreign';
import { ppfCsvIntrabank } from './csv-intrabank';

describeRules(
  ppfCsvIntrabank,
  [
    { rule: 'czech-account-checksum', spoil: { account: '123 124' }, given: { account: '123 123' } },
    { rule: 'not-a-czech-account', spoil: { account: 'A-123' } },
    { rule: 'account-at-other-bank', spoil: { account: 'CZ6508000000192000145399' } },
    { rule: 'ppf-not-intrabank', spoil: { bic: 'KOMBCZPP' } },
    { rule: 'wrong-constant', spoil: { charges: 'SHA' } },
    { rule: 'wrong-constant', spoil: { bankCountry: 'SK' } },
    { rule: 'must-be-empty', spoil: { correspondent: 'CHASUS33' } },
    { rule: 'characters-replaced', spoil: { message: 'Účet 5' }, severity: 'warning' },
  ],
  { testedWith: [ppfCsvDomestic, ppfCsvForeign] },
);
