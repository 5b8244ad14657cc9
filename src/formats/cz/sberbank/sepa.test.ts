import { expect, it } from 'vitest';
import { MESSAGE_AND_REFERENCE, PAST_EXECUTION, REFERENCE_CHECKSUM, SEPA_DIALECT, UNLISTED } from '../../../testing/cases/iso';
import { describeRules, inEach, WARNS } from '../../../testing/describe-rules';
import { exampleText, openText, rulesBroken } from '../../../testing/documents';
import { sberbankSepa } from './sepa';

describeRules(sberbankSepa, [
  ...SEPA_DIALECT,
  ...PAST_EXECUTION,
  REFERENCE_CHECKSUM,
  { ...MESSAGE_AND_REFERENCE, alongside: 'not-supported' },
  { rule: 'wrong-constant', spoil: { debtorBic: 'GIBACZPX' }, given: { debtorBic: 'VBOECZ2XXXX' } },
  { rule: 'wrong-constant', spoil: { groupServiceLevel: 'NURG' } },
  { rule: 'wrong-currency', spoil: { currency: 'CZK' }, given: { groupServiceLevel: '' } },
  { rule: 'not-supported', spoil: { creditorReference: '4711' }, given: { message: '' }, severity: 'warning' },
  ...inEach('ignored-by-bank', 'priority groupPriority', 'HIGH', WARNS),
  { rule: 'required', field: 'creditorBic', spoil: { creditorBankName: 'Commerzbank' }, given: { creditorBic: '' } },
  { rule: 'characters-replaced', spoil: { endToEndId: 'RE_1' }, severity: 'warning' },
  ...inEach('not-supported', UNLISTED, '17', WARNS),
  { rule: 'required', spoil: { debtorBic: '' }, hides: 'bank-not-stated' },
]);

it('only warns of a group’s own count, which the bank ignores', async () => {
  const document = await openText((await exampleText(sberbankSepa)).replace(/(<PmtInf>[^]*<NbOfTxs>)2/, '$13'));
  expect(document.findings.all).toMatchObject([{ rule: 'control-count', severity: 'warning' }]);
});

it('is recognised by the payer’s account where the BIC is wrong', async () => {
  const document = await openText((await exampleText(sberbankSepa)).replace('VBOECZ2X', 'PMBPCZPP'));
  expect([document.layout.id, ...rulesBroken(document)]).toEqual([sberbankSepa.id, 'wrong-constant']);
});

it('takes a payer with an address and no name', async () => {
  const text = (await exampleText(sberbankSepa)).replace(/(<Dbtr>\s*)<Nm>.*?<\/Nm>/, '$1<PstlAdr><Ctry>CZ</Ctry></PstlAdr>');
  expect(rulesBroken(await openText(text, sberbankSepa))).toEqual([]);
});
