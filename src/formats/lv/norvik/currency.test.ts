import { describeRules } from '../../../testing/describe-rules';
import { norvikCurrency } from './currency';
import { norvikEur } from './eur';

const letters = (count: number): string => 'A'.repeat(count);

describeRules(
  norvikCurrency,
  [
    { rule: 'unknown-code', given: { urgency: 'U' }, spoil: { charges: 'S' } },
    { rule: 'old-rouble-code', spoil: { currency: 'RUR' }, severity: 'warning' },
    {
      rule: 'too-long-together',
      given: { payeeName: letters(55), payeeAddress1: letters(55), payeeAddress2: letters(30) },
      spoil: { payeeAddress3: 'A' },
    },
    { rule: 'too-long-together', given: { bankName: letters(100), bankAddress1: letters(32) }, spoil: { bankBic: 'UBSWCHZH80A' } },
    {
      rule: 'too-long-together',
      given: { intermediaryName: letters(70), intermediaryAddress: letters(70) },
      spoil: { intermediaryBic: 'CITIUS33' },
    },
  ],
  { testedWith: [norvikEur] },
);
