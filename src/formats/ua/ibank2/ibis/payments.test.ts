import { describe, expect, it } from 'vitest';
import { heldAtMfo, taxCodes } from '../../../../testing/cases/ukrainian';
import { describeRules, type RuleCase } from '../../../../testing/describe-rules';
import { exampleText, findingsOf, openText, rulesBroken } from '../../../../testing/documents';
import { ibisPayments } from './payments';

// A control character cannot be typed into this file, only found in it.
const withTabs: RuleCase['inFile'] = ({ name, bytes }) => ({ name, bytes: bytes.map((byte) => (byte === 0x7e ? 0x09 : byte)) });

const IBAN = 'UA403003350000026008731904562';

const accountCases = (party: string): RuleCase[] => [
  ...heldAtMfo(party).filter(({ rule }) => rule !== 'mfo-iban-mismatch'),
  { rule: 'ibis-iban', spoil: { [`${party}Account`]: IBAN, [`${party}Mfo`]: '300335' }, severity: 'warning' },
  { rule: 'mfo-iban-mismatch', spoil: { [`${party}Mfo`]: '300528', [`${party}Account`]: IBAN }, alongside: 'ibis-iban' },
];

describeRules(ibisPayments, [
  { rule: 'unknown-code', given: { kind: '11' }, spoil: { kind: '2' } },
  { rule: 'unknown-code', given: { kind: '01' }, spoil: { kind: '011' } },
  { rule: 'unknown-code', spoil: { acceptance: '4' } },
  { rule: 'not-hundredths', spoil: { amount: '864.00' } },
  { rule: 'impossible-date', given: { serviceDate: '30112026' }, spoil: { serviceDate: '20261130' } },
  { rule: 'wrong-currency', given: { currency: '' }, spoil: { currency: '840' } },
  { rule: 'holds-separator', spoil: { purpose: 'кВт·год' } },
  { rule: 'ibis-client-code', spoil: { clientCode: '20/6' } },
  { rule: 'past-date-unusual', spoil: { documentDate: '20261218' }, severity: 'warning' },
  ...accountCases('payer'),
  ...accountCases('payee'),
  ...taxCodes('payeeTaxCode'),
  { rule: 'sep-control-character', spoil: { payeeName: 'A~B' }, inFile: withTabs },
  { rule: 'sep-control-character', spoil: { purpose: 'A~B' }, inFile: withTabs },
]);

describe('an IBIS file', () => {
  it.each(['windows-1251', 'cp1125'])('is recognised and read in %s, however little text it has', async (storedAs) => {
    const line = '0·11·7·20261221·305299·300335·26009615028374·26008731904562·150·0·Млин·Ґ·····40273151··\r\n';
    const document = await openText(line, undefined, { name: 'r2109302.046', storedAs });
    expect(findingsOf(document)).toEqual([]);
    const facts = (['type', 'amount', 'message'] as const).map((role) => document.view(document.root).role(role));
    expect(facts).toEqual(['debit', '1.50', 'Ґ']);
  });

  it.each(['payments.txt', 'r2125002.046'])('should not be named %s', async (name) => {
    expect(rulesBroken(await openText(await exampleText(ibisPayments), ibisPayments, { name }))).toEqual(['wrong-file-name']);
  });
});
