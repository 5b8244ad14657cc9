import { expect, it } from 'vitest';
import { exampleText, findingsOf, openText, rulesBroken } from '../testing/documents';
import { ppfCsvForeign } from './cz/ppf/csv-foreign';
import { barclaysInternationalBeneficiaries } from './gb/barclays/beneficiaries-international';
import { barclaysSameDayBeneficiaries } from './gb/barclays/beneficiaries-same-day';
import { barclaysThreeDaySif } from './gb/barclays/three-day-sif';

it.each([
  [ppfCsvForeign, 'Cedar Valley', (text: string) => text],
  [barclaysSameDayBeneficiaries, 'PENNINE YARNS', (text: string) => text],
  [barclaysInternationalBeneficiaries, 'BLUE HERON', (text: string) => text.replace(',USD', ',')],
  [barclaysThreeDaySif, 'R ADEYEMI', (text: string) => text.replace('WAGES,99', 'WAGES,')],
])('gives a comma in a name one finding in $id', async (layout, name, withEmptyEnd) => {
  const clean = withEmptyEnd(await exampleText(layout));
  const split = name.replace(' ', ', ');
  const found = findingsOf(await openText(clean.replace(name, split), layout));
  expect(found).toMatchObject([{ rule: 'surplus-cells', row: 1, value: expect.stringContaining(split) }]);
  expect(rulesBroken(await openText(clean.replace(/(?=\r?\n$)/, ','), layout))).toEqual([]);
});
