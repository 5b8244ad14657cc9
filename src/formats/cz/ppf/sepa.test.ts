import { expect, it } from 'vitest';
import { convert } from '../../../engine/convert/convert';
import { fixAll, isSafe } from '../../../engine/edit/fixes';
import { MESSAGE_AND_REFERENCE, REFERENCE_CHECKSUM, SEPA_DIALECT } from '../../../testing/cases/iso';
import { describeRules } from '../../../testing/describe-rules';
import { exampleText, openExample, openText, rowOf, rulesBroken, savedText, writeInto } from '../../../testing/documents';
import { sberbankSepa } from '../sberbank/sepa';
import { ppfSepa } from './sepa';

const SLOVAK = { creditorIban: 'SK6611000000002947103853', creditorBic: 'TATRSKBX' };

describeRules(ppfSepa, [
  ...SEPA_DIALECT,
  REFERENCE_CHECKSUM,
  MESSAGE_AND_REFERENCE,
  { rule: 'characters', spoil: { creditorName: 'Jürgen Eisvogel' } },
  { rule: 'slovak-symbols', spoil: { endToEndId: '/VS417' }, given: { ...SLOVAK, endToEndId: '/VS417/SS/KS' } },
  { rule: 'slovak-symbols', spoil: { endToEndId: '/VS417/SS/KS03081' }, given: { ...SLOVAK, endToEndId: 'NOTPROVIDED' } },
  { rule: 'ignored-by-bank', spoil: { priority: 'HIGH' }, severity: 'warning' },
  { rule: 'ignored-by-bank', spoil: { serviceLevel: 'URGP' }, severity: 'warning' },
  { rule: 'past-date-moved', spoil: { executionDate: '2026-12-18' }, severity: 'warning' },
  { rule: 'ignored-by-bank', spoil: { groupPriority: 'HIGH' }, severity: 'warning' },
  { rule: 'ignored-by-bank', spoil: { groupServiceLevel: 'URGP' }, severity: 'warning' },
  { rule: 'bank-not-stated', spoil: { debtorBic: '' } },
]);

it('refuses an empty element that the schema would take', async () => {
  const clean = await exampleText(ppfSepa);
  const document = await openText(clean.replace('</CdtrAcct>', '</CdtrAcct><UltmtCdtr/>'), ppfSepa);
  expect(rulesBroken(document)).toEqual(['xml-empty-element']);
  fixAll(document, isSafe);
  expect(await savedText(document)).toBe(clean);
});

it('moves the reference of a payment to Slovakia into its message', async () => {
  const source = await openExample(sberbankSepa);
  writeInto(source, 1, SLOVAK);
  const { document } = await convert(source, ppfSepa);
  expect(rowOf(document, 1).values).toMatchObject({ endToEndId: 'NOTPROVIDED', message: 'RE-40218 Rechnung 40218' });
});

it('only warns of a missing payer’s name, which the bank ignores', async () => {
  const text = (await exampleText(ppfSepa)).replace(/(<Dbtr>\s*)<Nm>.*?<\/Nm>/, '$1<PstlAdr><Ctry>CZ</Ctry></PstlAdr>');
  expect(rulesBroken(await openText(text, ppfSepa))).toEqual(['expected']);
});
