import { fromUnits, toUnits } from '../model/money';
import type { Level } from '../model/record';
import type { RecordRule } from '../model/rule';

/** A statement's entries lead from its opening balance to its closing one. `field` is the closing balance's key. */
export const balancesAgree = (level: Level, field?: string): RecordRule => ({
  id: 'balances-disagree',
  severity: 'warning',
  level,
  field,
  test(statement) {
    const [opening, entries, closing] = [statement.role('balance.opening'), statement.total ?? '', statement.role('balance.closing')].map(
      toUnits,
    );
    if (opening === undefined || entries === undefined || closing === undefined || opening + entries === closing) return false;
    const expected = opening + entries;
    return { params: { expected: fromUnits(expected), stated: fromUnits(closing), difference: fromUnits(closing - expected) } };
  },
});
