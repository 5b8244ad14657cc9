import type { Layout } from '../../../model/layout';
import { ABO, IN_ITEM } from '../../../testing/cases/czech';
import { describeRules, under } from '../../../testing/describe-rules';
import { domesticExample } from '../domestic';
import { csobAbo } from './abo';

const debits: Layout['example'] = (today) => domesticExample(today, '625726952', 'debit').slice(0, 1);

describeRules(csobAbo, [
  ...ABO,
  { rule: 'csob-own-account', spoil: { clientAccount: '99999901123456789' }, severity: 'warning' },
  { rule: 'account-at-other-bank', spoil: { clientBank: '0100' }, severity: 'warning' },
  { rule: 'unusual-value', spoil: { clientBank: '0000' }, severity: 'warning' },
  { rule: 'unknown-code', spoil: { orderType: '1505' } },
  { rule: 'too-far-ahead', spoil: { dueDate: '221227' }, given: { dueDate: '211227' } },
  { rule: 'past-date-moved', spoil: { dueDate: '181226' }, severity: 'warning' },
  { rule: 'cut-by-bank', spoil: { counterpartyName: 'x'.repeat(36) }, severity: 'warning' },
  { rule: 'not-a-banking-day', spoil: { dueDate: '241226' }, severity: 'warning' },
  { rule: 'abo-message-parts', spoil: { message4: 'four|five' }, severity: 'warning' },
  { rule: 'csob-own-account', spoil: { itemAccount: '625726953' }, severity: 'warning', ...IN_ITEM },
  ...under({ example: debits }, [
    { rule: 'too-far-ahead', spoil: { dueDate: '220127' }, given: { dueDate: '210127' } },
    { rule: 'past-date', spoil: { dueDate: '181226' } },
    { rule: 'csob-debit-too-early', field: 'dueDate', spoil: { bank: '0100' }, given: { dueDate: '211226', bank: '000300' } },
  ]),
]);
