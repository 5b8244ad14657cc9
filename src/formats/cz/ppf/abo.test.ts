import type { Layout } from '../../../model/layout';
import { ABO, movedDueDate } from '../../../testing/cases/czech';
import { describeRules, under } from '../../../testing/describe-rules';
import { domesticExample } from '../domestic';
import { ppfAbo } from './abo';

const debits: Layout['example'] = (today) => domesticExample(today, '5873414774', 'debit');

describeRules(ppfAbo, [
  ...ABO,
  { rule: 'ppf-mixed-orders', spoil: { orderType: '1502' }, row: 2 },
  { rule: 'control-total', spoil: { total: '100' } },
  { rule: 'account-at-other-bank', spoil: { clientBank: '0300' } },
  { rule: 'unusual-value', spoil: { fileNumber: '001000' }, severity: 'warning' },
  { rule: 'unknown-code', spoil: { orderType: '1503' } },
  { rule: 'too-long', spoil: { message1: 'x'.repeat(36) } },
  { rule: 'abo-message-parts', spoil: { message4: 'four|five' } },
  { rule: 'characters', spoil: { message1: 'Straße' } },
  ...movedDueDate('181226', '241226'),
  { rule: 'unusual-value', spoil: { clientCodes: '0'.repeat(28) }, severity: 'warning' },
  { rule: 'czech-account-checksum', spoil: { clientAccount: '5873414775' } },
  { rule: 'czech-account-checksum', spoil: { itemAccount: '5873414775' } },
  ...under({ example: debits }, [
    { rule: 'too-far-ahead', spoil: { dueDate: '210127' }, given: { dueDate: '200127' } },
    { rule: 'ppf-debit-account-padding', spoil: { account: '19-123123' }, given: { account: '19-0000123123' } },
  ]),
]);
