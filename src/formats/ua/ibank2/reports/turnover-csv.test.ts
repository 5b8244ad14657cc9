import { describeRules } from '../../../../testing/describe-rules';

import { turnoverCsv } from './turnover-csv';

describeRules(turnoverCsv, [{ rule: 'turnover-difference', field: 'closing', spoil: { debits: '86400.01' }, severity: 'warning' }]);
