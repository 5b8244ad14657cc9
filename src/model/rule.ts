import type { FaultDetails, RuleId, Severity } from './finding';
import type { Level } from './record';
import type { Row } from './row';

/** Anything falsy means that the rule holds. With `rule`, another one says better what is wrong. */
export type Verdict = (FaultDetails & { rule?: RuleId }) | boolean | '' | null | undefined;

interface RuleBase {
  id: RuleId;
  severity: Severity;
  /** Whose rule it is, where that is not the layout's own document. */
  source?: string;
}

/** Judges one field's neutral value, and only when the field is filled, readable and free of other errors. */
export interface FieldRule extends RuleBase {
  test: (value: string, row: Row) => Verdict;
}

/** Judges a whole record, and marks `field` unless that has an error already. */
export interface RecordRule extends RuleBase {
  level: Level;
  field?: string;
  test: (row: Row) => Verdict;
}

/** Compares rows with each other. It runs again only when one of `keys` is edited or the rows change. */
export interface BatchRule extends RuleBase {
  keys: readonly string[];
  test: (file: Row) => Iterable<FaultDetails & { at: Row }>;
}

export type LayoutRule = RecordRule | BatchRule;

export const fieldRule = (id: RuleId, severity: Severity, test: FieldRule['test']): FieldRule => ({ id, severity, test });

const ruleOf =
  (level: Level) =>
  (id: RuleId, severity: Severity, field: string | undefined, test: RecordRule['test']): RecordRule => ({
    id,
    severity,
    level,
    field,
    test,
  });

export const rowRule = ruleOf('row');
export const groupRule = ruleOf('group');
export const fileRule = ruleOf('file');

export function batchRule(id: RuleId, severity: Severity, keys: readonly string[], test: BatchRule['test']): BatchRule {
  return { id, severity, keys, test };
}

export const asWarning = <R extends RuleBase>(rule: R): R => ({ ...rule, severity: 'warning' });
export const asError = <R extends RuleBase>(rule: R): R => ({ ...rule, severity: 'error' });
export const citing = <R extends RuleBase>(source: string, rules: readonly R[]): R[] => rules.map((rule) => ({ ...rule, source }));

export function onlyWhen(applies: (value: string, row: Row) => boolean, rules: readonly FieldRule[]): FieldRule[] {
  return rules.map((rule) => ({ ...rule, test: (value, row) => applies(value, row) && rule.test(value, row) }));
}
