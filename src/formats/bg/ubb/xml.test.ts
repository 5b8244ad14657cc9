import { expect, it } from 'vitest';
import { describeRules, type RuleCase } from '../../../testing/describe-rules';
import { exampleText, openText, rulesBroken } from '../../../testing/documents';
import { ubbTxt } from './txt';
import { ubbXml } from './xml';

const WITHIN_EEA = { payeeAccount: 'DE26500105170648302719', bankCode: 'INGDDEFF', bankName: '', bankCountry: '', transferCurrency: 'EUR' };
const NO_ADDRESS = { street: '', town: '', country: '' };
const TO_AMERICA = { payeeAccount: '7402918356', bankCode: '021000021', transferCurrency: 'USD' };
const WITHIN_UBB = { orderType: 'SWIFT2', payeeIban: 'BG76UBBS81551160394827', payeeBic: '', currency: '', transferCurrency: 'USD' };

const outgoing: RuleCase[] = [
  { rule: 'characters', spoil: { payeeName: 'Арефелд' } },
  { rule: 'characters', given: { legalStatus: 'BUS', idType: 'COID', idNumber: 'CHE104' }, spoil: { idNumber: 'ШВ104' } },
  { rule: 'characters', given: TO_AMERICA, spoil: { payeeAccount: '74029/18356' } },
  { rule: 'too-short', spoil: { reason1: '7' } },
  { rule: 'aba-length', given: TO_AMERICA, spoil: { bankCode: '21000021' } },
  { rule: 'aba-check-digit', given: TO_AMERICA, spoil: { bankCode: '021000022' }, severity: 'warning' },
  { rule: 'aba-needs-dollars', given: TO_AMERICA, spoil: { transferCurrency: 'EUR' } },
  { rule: 'payee-address-needed', spoil: NO_ADDRESS },
  { rule: 'address-in-part', given: { ...WITHIN_EEA, ...NO_ADDRESS }, spoil: { town: 'Oldenburg' } },
  { rule: 'expected', given: { ...WITHIN_EEA, ...NO_ADDRESS }, spoil: { transferCurrency: 'SEK' }, severity: 'warning' },
  { rule: 'legal-status-needed', spoil: { amount: '5000.00' } },
  { rule: 'legal-status-needed', given: { transferCurrency: 'EUR', amount: '1000.00' }, spoil: { amount: '1000.01' } },
  { rule: 'legal-status-needed', given: { ...WITHIN_EEA, amount: '9000.00' }, spoil: { transferCurrency: 'USD' } },
  { rule: 'needed-at-some-rates', spoil: { amount: '1000.00' }, severity: 'warning' },
  { rule: 'origin-of-funds', given: { legalStatus: 'BUS' }, spoil: { amount: '40000.00' } },
  { rule: 'id-needs-company', given: { legalStatus: 'BUS', idType: 'COID', idNumber: 'CHE104' }, spoil: { legalStatus: 'IND' } },
  { rule: 'half-of-a-pair', given: { legalStatus: 'BUS' }, spoil: { idType: 'LEI' }, severity: 'warning' },
  { rule: 'half-of-a-pair', spoil: { express: '/ACC/EXPRESS' }, severity: 'warning' },
  { rule: 'statistics-expected', spoil: { residence: 'A NON-RESIDENT' }, severity: 'warning' },
  {
    rule: 'ignored-by-bank',
    given: { ...WITHIN_EEA, payeeAccount: 'BG63UNCR70001019374652', bankCode: 'UNCRBGSF' },
    spoil: { legalStatus: 'BUS' },
    severity: 'warning',
  },
];

describeRules(
  ubbXml,
  [
    ...outgoing.map((spoilt) => ({ ...spoilt, row: 3 })),
    { rule: 'ignored-by-bank', spoil: { charges: 'OUR' }, severity: 'warning' },
    { rule: 'not-at-ubb', given: WITHIN_UBB, spoil: { payeeIban: 'BG63UNCR70001019374652' } },
  ],
  { testedWith: [ubbTxt] },
);

it('refuses an empty element', async () => {
  const text = (await exampleText(ubbXml)).replace('</PAYMENT>', '<TARGET></TARGET></PAYMENT>');
  expect(rulesBroken(await openText(text, ubbXml))).toEqual(['xml-empty-element']);
});

it('reads Windows-1251 with no declaration, as in the bank’s examples', async () => {
  const text = (await exampleText(ubbXml)).replace(/^<\?xml.*\s+/, '');
  expect(rulesBroken(await openText(text, ubbXml, { storedAs: 'windows-1251' }))).toEqual([]);
});
