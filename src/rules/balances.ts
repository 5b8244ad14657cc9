import { defineRule } from '../messages/define-rule';
import { fromUnits, toUnits } from '../model/money';
import type { Level } from '../model/record';
import type { RecordRule } from '../model/rule';

export const BALANCES_DISAGREE = defineRule('balances-disagree', {
  title: 'Balances do not add up',
  sentence:
    'The opening balance and the entries give {{expected, amount}}, but the closing balance is {{stated, amount}}, a difference of {{difference, amount}}. An entry or a page may be missing.',
});

/** A statement's entries lead from its opening balance to its closing one. `field` is the closing balance's key. */
export const balancesAgree = (level: Level, field?: string): RecordRule => ({
  id: BALANCES_DISAGREE,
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
