import type { RuleCase } from '../describe-rules';

export const ING_ORDER: readonly RuleCase[] = [
  { rule: 'control-total', spoil: { total: '1.00' } },
  { rule: 'control-count', spoil: { count: '3' } },
  { rule: 'past-date-unusual', spoil: { valueDate: '261218' }, severity: 'warning' },
  { rule: 'not-a-banking-day', spoil: { valueDate: '270107' }, severity: 'warning' },
  { rule: 'ing-own-account', given: { payerAccount: '999904417263' }, spoil: { payerAccount: '99904417263' } },
  { rule: 'ing-own-account', spoil: { payerAccount: 'RO48BTRLRONCRT0553118401' } },
];
