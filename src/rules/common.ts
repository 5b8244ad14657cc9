import type { RuleId, Severity } from '../model/finding';
import { exceeds, type Amount } from '../model/money';
import type { Level } from '../model/record';
import { batchRule, fieldRule, type BatchRule, type FieldRule } from '../model/rule';

/** The value must match `pattern`; the rule's message says how it should look. */
export const matching = (id: RuleId, pattern: RegExp, severity: Severity = 'error'): FieldRule =>
  fieldRule(id, severity, (value) => !pattern.test(value));

export const atMost = (limit: Amount): FieldRule =>
  fieldRule('over-limit', 'error', (amount) => exceeds(amount, limit) && { params: { limit } });

export const onlyCurrency = (...currencies: readonly string[]): FieldRule =>
  fieldRule('wrong-currency', 'error', (currency) => !currencies.includes(currency) && { params: { currencies: currencies.join(', ') } });

/** For a variant: the bank refuses this field in such a payment. */
export const leftEmpty: FieldRule = fieldRule('must-be-empty', 'error', () => ({ fix: { safe: false, value: '' } }));

/** The bank drops this field, so whatever is in it does not arrive. */
export const ignoredByBank: FieldRule = fieldRule('ignored-by-bank', 'warning', () => ({ fix: { safe: false, value: '' } }));

/** No two records have the same value. The later one is marked. */
export const distinct = (key: string, severity: Severity = 'error', level: Level = 'row', except: readonly string[] = []): BatchRule =>
  batchRule('duplicate-value', severity, [key], function* (file) {
    const seen = new Map<string, number>();
    for (const record of file.within(level)) {
      const value = record.value(key);
      const first = seen.get(value);
      if (first !== undefined) yield { at: record, field: key, params: { first, level } };
      else if (value && !except.includes(value)) seen.set(value, record.position);
    }
  });

/** All the records that state a value state the same one. Those that differ from the first are marked. */
export const sameThroughout = (key: string, severity: Severity = 'error', level: Level = 'row'): BatchRule =>
  batchRule('differs-from-first', severity, [key], function* (file) {
    const stating = file.within(level).filter((record) => record.value(key));
    const wanted = stating[0]?.value(key) ?? '';
    for (const record of stating) {
      if (record.value(key) !== wanted)
        yield { at: record, field: key, params: { wanted: stating[0]?.text(key) ?? '' }, fix: { safe: false, value: wanted } };
    }
  });
