import { expect, it } from 'vitest';
import { convert } from '../../engine/convert/convert';
import { REMITTANCE_USAGE } from '../../testing/cases/iso';
import { DIRECT_DEBIT, MISPLACED_ID } from '../../testing/cases/iso-debits';
import { describeRules } from '../../testing/describe-rules';
import { exampleText, openExample, rulesBroken, savedText } from '../../testing/documents';
import { pain008v02, pain008v08 } from './pain008';

const cases = [...DIRECT_DEBIT, ...MISPLACED_ID, ...REMITTANCE_USAGE];

describeRules(pain008v02, cases);
describeRules(pain008v08, cases);

it('moves direct debits to the newer version with their mandates', async () => {
  const { document } = await convert(await openExample(pain008v02), pain008v08);
  expect(rulesBroken(document)).toEqual([]);
  expect(await savedText(document)).toBe(await exampleText(pain008v08));
});
