import { NORVIK_ORDER, norvikAccounts, norvikTexts } from '../../../testing/cases/norvik';
import { describeRules } from '../../../testing/describe-rules';
import { norvikConversion } from './conversion';

describeRules(norvikConversion, [
  ...NORVIK_ORDER,
  { rule: 'no-conversion-amount', spoil: { soldAmount: '' } },
  { rule: 'both-conversion-amounts', spoil: { boughtAmount: '5800.00' }, severity: 'warning' },
  { rule: 'conversion-amount-large', spoil: { soldAmount: '1000000000.00' }, severity: 'warning' },
  { rule: 'nothing-to-convert', spoil: { boughtCurrency: 'EUR' } },
  { rule: 'currency-decimals', field: 'boughtAmount', row: 2, spoil: { boughtCurrency: 'JPY', boughtAmount: '100.50' } },
  ...norvikAccounts('debitAccount creditAccount'),
  ...norvikTexts('terms'),
  { rule: 'conversion-amount-large', row: 2, spoil: { boughtAmount: '1000000000.00' }, severity: 'warning' },
]);
