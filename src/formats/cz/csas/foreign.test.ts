import { describe, expect, it } from 'vitest';
import { describeRules } from '../../../testing/describe-rules';
import { exampleText, openText, rulesBroken, savedText, typeInto } from '../../../testing/documents';
import { csasForeign } from './foreign';

describeRules(csasForeign, [
  { rule: 'czech-account-checksum', spoil: { debitAccount: '000019-9807964468' } },
  { rule: 'not-hundredths', spoil: { amount: '6480,25' } },
  { rule: 'past-date-unusual', spoil: { dueDate: '181226' }, severity: 'warning' },
  { rule: 'not-a-banking-day', spoil: { dueDate: '24/12/26' }, severity: 'warning' },
  { rule: 'csas-prieuro', spoil: { priority: '3' } },
  { rule: 'csas-priority-withdrawn', spoil: { priority: '1' }, severity: 'warning' },
  { rule: 'bic-iban-mismatch', spoil: { bic: 'COBADEFF' }, row: 2, severity: 'warning' },
  { rule: 'bank-not-identified', field: 'bic', spoil: { bankTown: '' }, given: { bic: '', bankTown: 'Dayton' } },
  { rule: 'expected', spoil: { bankName: '' }, severity: 'warning' },
  { rule: 'expected', spoil: { rate: '0.000' }, given: { agreedRate: '1', rate: '21.405' }, severity: 'warning' },
  { rule: 'expected', spoil: { debtorId: '' }, given: { debtorIdType: 'PrtryId', debtorId: '25596641' }, row: 3, severity: 'warning' },
  {
    rule: 'charges-shared-in-eea',
    spoil: { charges: '' },
    given: { account: 'DE89370400440532013000', bic: 'COBADEFF', bankCountry: 'DE' },
    severity: 'warning',
  },
  { rule: 'csas-domestic-payment', spoil: { currency: 'CZK' }, given: { bic: 'KOMBCZPP', bankCountry: 'CZ' }, severity: 'warning' },
  { rule: 'too-long', spoil: { creditorName: 'x'.repeat(67) } },
  { rule: 'too-long', spoil: { creditorName: 'x'.repeat(71) }, given: { creditorName: 'x'.repeat(70) }, row: 3 },
  { rule: 'unknown-code', spoil: { priority: '004' }, given: { priority: '002', charges: '002', agreedRate: '00' }, row: 3 },
  { rule: 'csas-not-sepa', field: null, spoil: { currency: 'USD' }, row: 3, severity: 'warning' },
]);

describe('the number of fields', () => {
  const countsIn = (text: string): number[] =>
    text
      .trimEnd()
      .split('\r\n')
      .map((line) => line.split(';').length);

  it('is 42 in a foreign payment and 47 in a SEPA one', async () => {
    expect(countsIn(await exampleText(csasForeign))).toEqual([42, 42, 47]);
  });

  it.each([
    [';\r\n', 'surplus-cells'],
    [';;;\r\n', 'missing-cells'],
  ])('is wrong where a line gains %j', async (ending, rule) => {
    expect(rulesBroken(await openText((await exampleText(csasForeign)).replace('\r\n', ending), csasForeign))).toEqual([rule]);
  });

  it('grows to 47 when a short SEPA line gets a reference', async () => {
    const document = await openText((await exampleText(csasForeign)).replace(';RE-3310;;;;', ''), csasForeign);
    typeInto(document, 3, { reference: 'RE-1' });
    expect(countsIn(await savedText(document))).toEqual([42, 42, 47]);
  });
});
