import { describeRules } from '../../../testing/describe-rules';
import { ppfCsvDomestic } from './csv-domestic';
import { ppfCsvForeign } from './csv-foreign';
import { ppfGeminiDomestic } from './gemini-domestic';
import { ppfGeminiForeign } from './gemini-foreign';

describeRules(
  ppfGeminiForeign,
  [
    { rule: 'ppf-part-skipped', spoil: { message3: 'Spare parts' } },
    { rule: 'ppf-part-skipped', spoil: { instruction2: 'Agreed rate' } },
    { rule: 'ppf-line-start', spoil: { name2: ':88 Foundry Road' } },
    { rule: 'amount-spelling', spoil: { amount: '6480,25' }, given: { amount: '0000000006480.25' } },
    {
      rule: 'iban-checksum',
      spoil: { account: '000000000000GB28NWBK60161331926819' },
      given: { account: '000000000000GB29NWBK60161331926819' },
      row: 2,
    },
    { rule: 'characters', spoil: { account: '4402#917735' } },
    { rule: 'differs-from-first', spoil: { created: '20261220' }, row: 2 },
  ],
  { testedWith: [ppfCsvDomestic, ppfCsvForeign, ppfGeminiDomestic] },
);
