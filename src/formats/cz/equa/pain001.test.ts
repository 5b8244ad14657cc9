import { expect, it } from 'vitest';
import { convert } from '../../../engine/convert/convert';
import { MESSAGE_AND_REFERENCE, PAST_EXECUTION, REFERENCE_CHECKSUM, SEPA_DIALECT, UNLISTED } from '../../../testing/cases/iso';
import { describeRules, inEach, WARNS } from '../../../testing/describe-rules';
import { exampleText, openExample, openText, rulesBroken, savedText, writeInto } from '../../../testing/documents';
import { sberbankSepa } from '../sberbank/sepa';
import { equaPain001 } from './pain001';

describeRules(equaPain001, [
  ...SEPA_DIALECT,
  ...PAST_EXECUTION,
  REFERENCE_CHECKSUM,
  { ...MESSAGE_AND_REFERENCE, alongside: 'not-supported' },
  { rule: 'wrong-constant', spoil: { priority: 'HIGH' }, given: { priority: 'NORM' } },
  { rule: 'symbol-in-message', spoil: { message: 'VS/12345678901/KS/0308' }, given: { message: 'VS/1234567890/SS//KS/0308 Nájem' } },
  { rule: 'symbols-misspelt', spoil: { message: '/VS417/SS/KS' }, severity: 'warning' },
  { rule: 'characters-replaced', spoil: { creditorName: 'Kříž & syn' }, given: { creditorName: 'Kříž a syn' }, severity: 'warning' },
  { rule: 'not-supported', spoil: { localInstrument: 'INST' }, severity: 'warning' },
  ...inEach('not-supported', `${UNLISTED} groupLocalInstrument`, '17', WARNS),
  { rule: 'not-supported', spoil: { creditorReference: '4711' }, given: { message: '' }, severity: 'warning' },
]);

it('writes payment symbols at the start of the message', async () => {
  const source = await openExample(sberbankSepa);
  writeInto(source, 1, { endToEndId: '/VS417/SS/KS0308' });
  expect(await savedText((await convert(source, equaPain001)).document)).toContain('<Ustrd>VS/417/KS/0308 Rechnung 40218</Ustrd>');
});

it('takes a payer’s bank that has no BIC', async () => {
  const document = await openText((await exampleText(equaPain001)).replace('<BIC>EQBKCZPP</BIC>', ''));
  expect([document.layout.id, rulesBroken(document)]).toEqual([equaPain001.id, []]);
});
