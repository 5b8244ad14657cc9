import { expect, it } from 'vitest';
import { ING_ORDER } from '../../../testing/cases/ing';
import { describeRules } from '../../../testing/describe-rules';
import { exampleText } from '../../../testing/documents';
import { ingMt100Foreign } from './mt100-foreign';

describeRules(ingMt100Foreign, [
  ...ING_ORDER,
  { rule: 'ing-foreign-only', spoil: { currency: 'RON' } },
  { rule: 'ing-bank-missing', spoil: { bankBic: '' } },
  { rule: 'bic-iban-mismatch', spoil: { bankBic: 'BNPAFRPP' }, severity: 'warning' },
  { rule: 'required', row: 2, spoil: { bankCountry: '' } },
  { rule: 'required', spoil: { payeeAddress: '' } },
  { rule: 'required', spoil: { message1: '' } },
  { rule: 'unknown-country', row: 2, spoil: { bankCountry: 'NY' } },
  { rule: 'ing-town-too-long', spoil: { payeeTown: 'K'.repeat(33) } },
  { rule: 'ing-speed', spoil: { speed: 'TOM' }, severity: 'warning' },
  { rule: 'unknown-code', spoil: { charges: 'ALL' } },
  { rule: 'ing-town-too-long', row: 2, spoil: { bankTown: 'K'.repeat(33) } },
]);

it('keeps each line in its place with a dot', async () => {
  expect(await exampleText(ingMt100Foreign)).toContain(':57D:Reedy River Savings Bank\r\n.\r\n200 Main Street\r\nGreenville US\r\n');
});
