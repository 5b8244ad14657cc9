import { describeRules } from '../../../../testing/describe-rules';

import { ratesCsv } from './rates-csv';

describeRules(ratesCsv, [{ rule: 'impossible-date', spoil: { day: '31.11.2026' } }]);
