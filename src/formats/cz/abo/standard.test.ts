import { describeRules } from '../../../testing/describe-rules';
import { abo } from './standard';

describeRules(abo, [
  { rule: 'czech-account-checksum', spoil: { account: '3208107741' } },
  { rule: 'czech-account-checksum', spoil: { clientAccount: '18-5873414774' } },
  { rule: 'not-a-czech-account', spoil: { account: '3208107740/0100' } },
  { rule: 'unknown-bank', spoil: { bank: '0101' }, severity: 'warning' },
  { rule: 'past-date-unusual', spoil: { dueDate: '181226' }, severity: 'warning' },
  { rule: 'not-a-banking-day', spoil: { dueDate: '20261224' }, severity: 'warning' },
  { rule: 'control-total', spoil: { total: '100' }, severity: 'warning' },
  { rule: 'too-long', spoil: { variableSymbol: '12345678901' }, given: { variableSymbol: '01234567890' } },
  { rule: 'cut-by-bank', spoil: { message1: 'x'.repeat(36) }, severity: 'warning' },
  { rule: 'holds-separator', spoil: { message1: 'one|two' } },
  { rule: 'abo-message-parts', spoil: { message4: 'four|five' }, severity: 'warning' },
  { rule: 'required', spoil: { clientAccount: '' } },
  { rule: 'abo-own-account-twice', spoil: { itemAccount: '5873414774' } },
]);
