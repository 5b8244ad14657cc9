import { describeRules } from '../../../../testing/describe-rules';

import { privateStatementCsv } from './private-statement-csv';

describeRules(privateStatementCsv, [
  { rule: 'debit-and-credit', spoil: { credit: '' }, severity: 'warning' },
  { rule: 'not-an-amount', spoil: { credit: '24 тис.' } },
]);
