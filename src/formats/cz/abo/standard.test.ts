import { ABO, IN_ITEM } from '../../../testing/cases/czech';
import { describeRules } from '../../../testing/describe-rules';
import { abo } from './standard';

describeRules(abo, [
  ...ABO,
  { rule: 'czech-account-checksum', spoil: { clientAccount: '18-5873414774' } },
  { rule: 'past-date-unusual', spoil: { dueDate: '181226' }, severity: 'warning' },
  { rule: 'not-a-banking-day', spoil: { dueDate: '20261224' }, severity: 'warning' },
  { rule: 'control-total', spoil: { total: '100' }, severity: 'warning' },
  { rule: 'too-long', spoil: { variableSymbol: '12345678901' }, given: { variableSymbol: '01234567890' } },
  { rule: 'cut-by-bank', spoil: { message1: 'x'.repeat(36) }, severity: 'warning' },
  { rule: 'holds-separator', spoil: { message1: 'one|two' } },
  { rule: 'abo-message-parts', spoil: { message4: 'four|five' }, severity: 'warning' },
  { rule: 'unknown-bank', spoil: { clientBank: '0101' }, severity: 'warning' },
  { rule: 'czech-account-checksum', spoil: { itemAccount: '5873414775' }, ...IN_ITEM },
]);
