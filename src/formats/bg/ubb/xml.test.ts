import { expect, it } from 'vitest';
import {
  FILE_IMPORT,
  LIABLE_PERSON,
  NOT_IN_A_TRANSFER,
  NOT_IN_SEBRA,
  PAYMENT_CODE,
  SEBRA_ORDER,
  sebraOrder,
  TAKEN_OVER,
} from '../../../testing/cases/bulgarian';
import { describeRules, inEach, oneByOne, under, WARNS, type RuleCase } from '../../../testing/describe-rules';
import { exampleText, openText, rulesBroken } from '../../../testing/documents';
import { ubbXml } from './xml';

const WITHIN_EEA = { payeeAccount: 'DE26500105170648302719', bankCode: 'INGDDEFF', bankName: '', bankCountry: '', transferCurrency: 'EUR' };
const NO_ADDRESS = { street: '', town: '', country: '' };
const TO_AMERICA = { payeeAccount: '7402918356', bankCode: '021000021', transferCurrency: 'USD' };
const WITHIN_UBB = { orderType: 'SWIFT2', payeeIban: 'BG76UBBS81551160394827', payeeBic: '', currency: '', transferCurrency: 'USD' };

const OUTGOING_ONLY = {
  bankCode: 'INGDDEFF',
  payeeAccount: '7402918356',
  transferCurrency: 'USD',
  country: 'DE',
  bankCountry: 'DE',
  idType: 'LEI',
  residence: 'A RESIDENT',
  payeeType: 'МЕСТНО ЛИЦЕ',
  express: '/ACC/EXPRESS',
  expressCharge: 'OUTFCEXP',
  statistics: 'Y',
};
const OUTGOING_TEXTS = 'street town postcode idNumber bankName bankAddress bankTown reason3 details3 details4';

const outgoing: RuleCase[] = [
  { rule: 'characters', spoil: { payeeName: 'Арефелд' } },
  { rule: 'characters', given: { legalStatus: 'BUS', idType: 'COID', idNumber: 'CHE104' }, spoil: { idNumber: 'ШВ104' } },
  { rule: 'characters', given: TO_AMERICA, spoil: { payeeAccount: '74029/18356' } },
  { rule: 'bic-iban-mismatch', spoil: { bankCode: 'CITIUS33' }, severity: 'warning' },
  { rule: 'budget-order-needed', given: WITHIN_EEA, spoil: { payeeAccount: 'BG87SOMB91303127405861', bankCode: 'SOMBBGSF' } },
  { rule: 'id-needs-company', given: { legalStatus: 'IND' }, spoil: { idType: 'COID' } },
  ...oneByOne('ignored-by-bank', { payeeIban: 'BG63UNCR70001019374652', currency: 'EUR' }, WARNS),
  { rule: 'too-short', spoil: { reason1: '7' } },
  { rule: 'aba-length', given: TO_AMERICA, spoil: { bankCode: '21000021' } },
  { rule: 'aba-check-digit', given: TO_AMERICA, spoil: { bankCode: '021000022' }, severity: 'warning' },
  { rule: 'aba-needs-dollars', field: 'bankCode', given: TO_AMERICA, spoil: { transferCurrency: 'EUR' } },
  { rule: 'payee-address-needed', spoil: NO_ADDRESS },
  { rule: 'address-in-part', field: 'street', given: { ...WITHIN_EEA, ...NO_ADDRESS }, spoil: { town: 'Oldenburg' } },
  { rule: 'expected', field: 'street', given: { ...WITHIN_EEA, ...NO_ADDRESS }, spoil: { transferCurrency: 'SEK' }, severity: 'warning' },
  { rule: 'legal-status-needed', field: 'legalStatus', spoil: { amount: '5000.00' } },
  {
    rule: 'legal-status-needed',
    field: 'legalStatus',
    given: { transferCurrency: 'EUR', amount: '1000.00' },
    spoil: { amount: '1000.01' },
  },
  { rule: 'legal-status-needed', field: 'legalStatus', given: { ...WITHIN_EEA, amount: '9000.00' }, spoil: { transferCurrency: 'USD' } },
  { rule: 'needed-at-some-rates', field: 'legalStatus', spoil: { amount: '1000.00' }, severity: 'warning' },
  { rule: 'origin-of-funds', field: 'declaration', given: { legalStatus: 'BUS' }, spoil: { amount: '40000.00' } },
  {
    rule: 'id-needs-company',
    field: 'idNumber',
    given: { legalStatus: 'BUS', idType: 'COID', idNumber: 'CHE104' },
    spoil: { legalStatus: 'IND' },
  },
  { rule: 'half-of-a-pair', field: 'idNumber', given: { legalStatus: 'BUS' }, spoil: { idType: 'LEI' }, severity: 'warning' },
  { rule: 'half-of-a-pair', field: 'expressCharge', spoil: { express: '/ACC/EXPRESS' }, severity: 'warning' },
  { rule: 'statistics-expected', field: 'statistics', spoil: { residence: 'A NON-RESIDENT' }, severity: 'warning' },
  {
    rule: 'ignored-by-bank',
    given: { ...WITHIN_EEA, payeeAccount: 'BG63UNCR70001019374652', bankCode: 'UNCRBGSF' },
    spoil: { legalStatus: 'BUS' },
    severity: 'warning',
  },
];

describeRules(ubbXml, [
  ...FILE_IMPORT,
  ...under({ row: 3 }, outgoing),
  { rule: 'ignored-by-bank', spoil: { charges: 'OUR' }, severity: 'warning' },
  { rule: 'not-at-ubb', given: WITHIN_UBB, spoil: { payeeIban: 'BG63UNCR70001019374652' } },
  ...under({ row: 2 }, [...PAYMENT_CODE, ...LIABLE_PERSON]),
  ...under(sebraOrder(ubbXml), SEBRA_ORDER),
  ...oneByOne('ignored-by-bank', { ...NOT_IN_A_TRANSFER, ...OUTGOING_ONLY }, WARNS),
  ...inEach('ignored-by-bank', OUTGOING_TEXTS, '17', WARNS),
  ...oneByOne('ignored-by-bank', NOT_IN_SEBRA, { ...sebraOrder(ubbXml), ...WARNS }),
  { rule: 'file-name-signs', spoil: {}, inFile: ({ bytes }) => ({ name: 'преводи #1.xml', bytes }), field: null, severity: 'warning' },
  TAKEN_OVER,
]);

it('refuses an empty element', async () => {
  const text = (await exampleText(ubbXml)).replace('</PAYMENT>', '<TARGET></TARGET></PAYMENT>');
  expect(rulesBroken(await openText(text, ubbXml))).toEqual(['xml-empty-element']);
});

it('reads Windows-1251 with no declaration, as in the bank’s examples', async () => {
  const text = (await exampleText(ubbXml)).replace(/^<\?xml.*\s+/, '');
  expect(rulesBroken(await openText(text, ubbXml, { storedAs: 'windows-1251' }))).toEqual([]);
});
