import { describeRules } from '../../../testing/describe-rules';
import { norvikConversion } from './conversion';
import { norvikEur } from './eur';

describeRules(
  norvikConversion,
  [
    { rule: 'no-conversion-amount', spoil: { soldAmount: '' } },
    { rule: 'both-conversion-amounts', spoil: { boughtAmount: '5800.00' }, severity: 'warning' },
    { rule: 'conversion-amount-large', spoil: { soldAmount: '1000000000.00' }, severity: 'warning' },
    { rule: 'nothing-to-convert', spoil: { boughtCurrency: 'EUR' } },
    { rule: 'currency-decimals', row: 2, spoil: { boughtCurrency: 'JPY', boughtAmount: '100.50' } },
  ],
  { testedWith: [norvikEur] },
);
