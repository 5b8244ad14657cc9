import type { Layout } from '../../../model/layout';
import { describeRules } from '../../../testing/describe-rules';
import { domesticExample } from '../domestic';
import { abo } from '../abo/standard';
import { ppfAbo } from './abo';
import { ppfCsvDomestic } from './csv-domestic';

const withDebits: Layout = { ...ppfAbo, example: (today) => domesticExample(today, '5873414774', 'debit') };

describeRules(
  ppfAbo,
  [
    { rule: 'ppf-mixed-orders', spoil: { orderType: '1502' }, row: 2 },
    { rule: 'control-total', spoil: { total: '100' } },
    { rule: 'wrong-constant', spoil: { clientBank: '0300' } },
    { rule: 'unusual-value', spoil: { fileNumber: '001000' }, severity: 'warning' },
    { rule: 'unknown-code', spoil: { orderType: '1503' } },
    { rule: 'too-long', spoil: { message1: 'x'.repeat(36) } },
    { rule: 'abo-message-parts', spoil: { message4: 'four|five' } },
    { rule: 'characters', spoil: { message1: 'Straße' } },
  ],
  { testedWith: [abo, ppfCsvDomestic, withDebits] },
);

describeRules(
  withDebits,
  [
    { rule: 'too-far-ahead', spoil: { dueDate: '210127' }, given: { dueDate: '200127' } },
    { rule: 'ppf-debit-account-padding', spoil: { account: '19-123123' }, given: { account: '19-0000123123' } },
  ],
  { testedWith: [ppfAbo] },
);
