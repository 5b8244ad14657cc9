import { expect, it } from 'vitest';
import { convert } from '../../engine/convert/convert';
import { describeRules } from '../../testing/describe-rules';
import { exampleText, openExample, rulesBroken, savedText } from '../../testing/documents';
import { pain001v03 } from './pain001';
import { pain008v02, pain008v08 } from './pain008';

for (const layout of [pain008v02, pain008v08]) {
  describeRules(
    layout,
    [
      { rule: 'required', spoil: { mandateId: '' } },
      { rule: 'required', spoil: { groupSequence: '' } },
      { rule: 'required', spoil: { groupCreditorId: '', groupCreditorIdKind: '' } },
      { rule: 'bank-not-stated', spoil: { debtorBic: '' } },
      { rule: 'future-date', spoil: { mandateSigned: '2027-01-04' } },
      { rule: 'creditor-id', spoil: { groupCreditorId: 'DE98ZZZ09999999998' }, given: { groupCreditorId: 'DE98ABC09999999999' } },
      { rule: 'collection-too-soon', spoil: { collectionDate: '2026-12-21' }, severity: 'warning' },
      { rule: 'unknown-code', spoil: { groupLocalInstrument: 'COR1' } },
      { rule: 'schemes-mixed', spoil: { groupLocalInstrument: 'B2B' }, row: 2 },
      { rule: 'amendment-unexplained', spoil: { formerAccount: '' }, given: { amended: 'true', formerAccount: 'SMNDA' } },
      { rule: 'amendment-unflagged', spoil: { formerMandateId: 'M-0001' }, severity: 'warning' },
      { rule: 'debit-outside-eea', spoil: { debtorIban: 'CH2900700110004827391' }, row: 2, severity: 'warning' },
    ],
    { testedWith: [pain001v03] },
  );
}

it('moves direct debits to the newer version with their mandates', async () => {
  const { document } = await convert(await openExample(pain008v02), pain008v08);
  expect(rulesBroken(document)).toEqual([]);
  expect(await savedText(document)).toBe(await exampleText(pain008v08));
});
