import { describeRules } from '../../../../testing/describe-rules';

import { turnoverGroupCsv } from './turnover-group-csv';

describeRules(turnoverGroupCsv, [{ rule: 'turnover-difference', spoil: { closing: '400.00' }, row: 2, severity: 'warning' }]);
