import { describeRules } from '../../../../testing/describe-rules';

import { balancesCsv } from './balances-csv';

describeRules(balancesCsv, [{ rule: 'not-an-amount', given: { balance: '0.00' }, spoil: { balance: 'н/д' } }]);
