import type { Layout } from '../../../model/layout';
import { describeRules } from '../../../testing/describe-rules';
import { abo } from '../abo/standard';
import { domesticExample } from '../domestic';
import { csobAbo } from './abo';

const withDebits: Layout = { ...csobAbo, example: (today) => domesticExample(today, '625726952', 'debit').slice(0, 1) };

describeRules(
  csobAbo,
  [
    { rule: 'czech-account-checksum', spoil: { account: '3208107741' } },
    { rule: 'csob-own-account', spoil: { clientAccount: '99999901123456789' }, severity: 'warning' },
    { rule: 'unusual-value', spoil: { clientBank: '0100' }, severity: 'warning' },
    { rule: 'unknown-code', spoil: { orderType: '1505' } },
    { rule: 'too-far-ahead', spoil: { dueDate: '221227' }, given: { dueDate: '211227' } },
    { rule: 'past-date-moved', spoil: { dueDate: '181226' }, severity: 'warning' },
    { rule: 'cut-by-bank', spoil: { counterpartyName: 'x'.repeat(36) }, severity: 'warning' },
  ],
  { testedWith: [abo, withDebits] },
);

describeRules(
  withDebits,
  [
    { rule: 'too-far-ahead', spoil: { dueDate: '220127' }, given: { dueDate: '210127' } },
    { rule: 'past-date', spoil: { dueDate: '181226' } },
    { rule: 'csob-debit-too-early', spoil: { bank: '0100' }, given: { dueDate: '211226', bank: '000300' } },
  ],
  { testedWith: [csobAbo] },
);
