import { describeRules } from '../../../testing/describe-rules';
import { csobXlsDomestic } from './xls-domestic';

describeRules(csobXlsDomestic, [
  { rule: 'csob-priority-within-bank', field: 'orderType', spoil: { bank: '0300' }, given: { orderType: '01' } },
  { rule: 'past-date', spoil: { dueDate: '18.12.2026' }, given: { orderType: '01' } },
  { rule: 'past-date-moved', spoil: { dueDate: '1.12.2026' }, severity: 'warning' },
  { rule: 'not-a-banking-day', spoil: { dueDate: '24.12.2026' }, severity: 'warning' },
  { rule: 'csob-own-account', spoil: { clientAccount: '625726953' }, severity: 'warning' },
  { rule: 'czech-account-checksum', spoil: { account: '3208107741' } },
  { rule: 'unknown-bank', spoil: { bank: '0101' }, severity: 'warning' },
  { rule: 'wrong-length', spoil: { bank: '10' }, given: { bank: '100' } },
  { rule: 'too-many-digits', spoil: { amount: '1000000000000' }, given: { amount: '999999999999,99' } },
  {
    rule: 'ignored-by-bank',
    field: 'ownSpecific',
    spoil: { orderType: '11' },
    given: { orderType: '32', ownSpecific: '77' },
    severity: 'warning',
  },
  { rule: 'ignored-by-bank', spoil: { ownVariable: '77' }, given: { orderType: '32' }, severity: 'warning' },
  { rule: 'characters-replaced', spoil: { message1: 'a < b' }, severity: 'warning' },
]);
