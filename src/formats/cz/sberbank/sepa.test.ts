import { expect, it } from 'vitest';
import { describeRules } from '../../../testing/describe-rules';
import { exampleText, openText, rulesBroken } from '../../../testing/documents';
import { pain001v03 } from '../../iso/pain001';
import { sberbankSepa } from './sepa';

describeRules(
  sberbankSepa,
  [
    { rule: 'not-own-account', spoil: { debtorIban: 'CZ4608000000002837465028' } },
    { rule: 'wrong-constant', spoil: { debtorBic: 'GIBACZPX' }, given: { debtorBic: 'VBOECZ2XXXX' } },
    { rule: 'wrong-constant', spoil: { groupServiceLevel: 'NURG' } },
    { rule: 'wrong-currency', spoil: { currency: 'CZK' }, given: { groupServiceLevel: '' } },
    { rule: 'not-supported', spoil: { creditorReference: '4711' }, given: { message: '' }, severity: 'warning' },
    { rule: 'required', spoil: { creditorBankName: 'Commerzbank' }, given: { creditorBic: '' } },
    { rule: 'sepa-address-lines', spoil: { creditorAddress3: 'Hof' } },
    { rule: 'characters-replaced', spoil: { endToEndId: 'RE_1' }, severity: 'warning' },
  ],
  { testedWith: [pain001v03] },
);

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
