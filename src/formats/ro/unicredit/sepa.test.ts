import { expect, it } from 'vitest';
import { PAST_EXECUTION, SEPA_DIALECT, UNLISTED } from '../../../testing/cases/iso';
import { describeRules, inEach, WARNS } from '../../../testing/describe-rules';
import { exampleText, openText, rulesBroken } from '../../../testing/documents';
import { unicreditRomaniaSepa } from './sepa';

const REQUIRED = ['serviceLevel', 'localInstrument', 'categoryPurpose', 'creditorBic', 'creditorCountry', 'message'];

describeRules(unicreditRomaniaSepa, [
  ...SEPA_DIALECT,
  ...PAST_EXECUTION,
  ...REQUIRED.map((key) => ({ rule: 'required' as const, spoil: { [key]: '' } })),
  { rule: 'required', spoil: { creditorAddress1: '' }, given: { creditorAddress2: '' } },
  { rule: 'too-long', spoil: { creditorAddress1: 'A'.repeat(36) } },
  { rule: 'wrong-constant', spoil: { categoryPurpose: 'SUPP' } },
  { rule: 'wrong-constant', spoil: { purpose: 'GDDS' }, given: { purpose: 'CASH' } },
  { rule: 'wrong-constant', spoil: { debtorBic: 'BACXROBX' } },
  { rule: 'ignored-by-bank', spoil: { creditorReference: '4471', creditorReferenceType: 'RPIN' }, severity: 'warning' },
  { rule: 'expected', spoil: { instructionId: '' }, severity: 'warning' },
  ...inEach('ignored-by-bank', `${UNLISTED} initiatorAddress3`, '17', WARNS),
  { rule: 'creditor-reference-checksum', spoil: { creditorReference: 'RF19539007547034' }, severity: 'warning' },
  { rule: 'required', spoil: { debtorBic: '' }, hides: 'bank-not-stated' },
]);

it('reads its three codes from Prtry too', async () => {
  const document = await openText((await exampleText(unicreditRomaniaSepa)).replace(/\bCd>/g, 'Prtry>'));
  expect([document.layout.id, ...rulesBroken(document)]).toEqual([unicreditRomaniaSepa.id]);
});

it('judges a purpose given as Prtry', async () => {
  const text = (await exampleText(unicreditRomaniaSepa)).replace('<RmtInf>', '<Purp><Prtry>SALA</Prtry></Purp><RmtInf>');
  expect(rulesBroken(await openText(text))).toEqual(['wrong-constant']);
});

it('marks an account that is given in place of the IBAN', async () => {
  const text = (await exampleText(unicreditRomaniaSepa)).replace(/<IBAN>DE\w+<\/IBAN>/, '<Othr><Id>581726300</Id></Othr>');
  expect(rulesBroken(await openText(text))).toEqual(['required', 'must-be-empty']);
});
