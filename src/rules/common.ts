import { defineRule } from '../messages/define-rule';
import type { RuleId, Severity } from '../model/finding';
import { exceeds, type Amount } from '../model/money';
import type { Level } from '../model/record';
import type { Row, RowText } from '../model/row';
import { batchRule, fieldRule, type BatchRule, type FieldRule } from '../model/rule';
import { replacedByEuro } from './currencies';

/** The value must match `pattern`; the rule's message says how it should look. */
export const matching = (id: RuleId, pattern: RegExp, severity: Severity = 'error'): FieldRule =>
  fieldRule(id, severity, (value) => !pattern.test(value));

const OVER_LIMIT = defineRule('over-limit', {
  title: 'Over the limit',
  sentence: '{{bank}} allows at most {{limit, amount}}{{within}}. Split the payment, or choose another type.',
  concern: 'form',
});

export const atMost = (limit: Amount): FieldRule =>
  fieldRule(OVER_LIMIT, 'error', (amount) => exceeds(amount, limit) && { params: { limit } });

export const onlyCurrency = (...currencies: readonly string[]): FieldRule =>
  fieldRule('wrong-currency', 'error', (currency) => {
    if (currencies.includes(currency)) return false;
    return (currencies.includes('EUR') && replacedByEuro(currency)) || { params: { currencies: currencies.join(', ') } };
  });

export const NO_ROUTE = defineRule('no-route', {
  title: 'Payee’s bank not named',
  sentence:
    'The account is not an IBAN and its bank is not given, so the payment cannot be delivered. Give the bank’s BIC, or its name and address.',
  concern: 'form',
});

const MUST_BE_EMPTY = defineRule('must-be-empty', {
  title: 'Must be empty',
  sentence: '{{bank}} does not accept the {{field}}{{within}}. Clear it.',
  concern: 'form',
});

/** For a variant: the bank refuses this field in such a payment. */
export const leftEmpty: FieldRule = fieldRule(MUST_BE_EMPTY, 'error', () => ({ fix: { safe: false, value: '' } }));

const IGNORED_BY_BANK = defineRule('ignored-by-bank', {
  title: 'Ignored by the bank',
  sentence: '{{bank}} ignores the {{field}}{{within}}, so it will not arrive. Move it to another field if it matters.',
  concern: 'form',
});

/** The bank drops this field, so whatever is in it does not arrive. */
export const ignoredByBank: FieldRule = fieldRule(IGNORED_BY_BANK, 'warning', () => ({ fix: { safe: false, value: '' } }));

/** Each record that gives the same text as an earlier one, with that one's position. An empty text repeats nothing. */
export function* repeatsIn(file: Row, textOf: RowText, level: Level = 'row'): Iterable<{ record: Row; first: number }> {
  const count = level === 'row' ? file.countBy(textOf) : undefined;
  if (count && count.rows === count.texts) return;
  const seen = new Map<string, Row>();
  for (const record of count ? file.rowsBy(textOf, (_text, rows) => rows > 1) : file.within(level)) {
    const text = textOf(record);
    const first = seen.get(text);
    if (first) yield { record, first: first.position };
    else if (text) seen.set(text, record);
  }
}

const DUPLICATE_VALUE = defineRule('duplicate-value', {
  title: 'Used twice',
  sentence: 'The {{field}} must be unique, but “{{value}}” is also used in {{level}} {{first}}. Change one of them.',
  concern: 'form',
});

/** No two records have the same value. The later one is marked. */
export function distinct(key: string, severity: Severity = 'error', level: Level = 'row', except: readonly string[] = []): BatchRule {
  const valueOf: RowText = (record) => {
    const value = record.value(key);
    return except.includes(value) ? '' : value;
  };
  return batchRule(DUPLICATE_VALUE, severity, [key], function* (file) {
    for (const { record, first } of repeatsIn(file, valueOf, level)) yield { at: record, field: key, params: { first, level } };
  });
}

/** All the rows that state a value state the same one. Those that differ from the first are marked. */
export function sameThroughout(key: string, severity: Severity = 'error'): BatchRule {
  const valueOf: RowText = (row) => row.value(key);
  return batchRule('differs-from-first', severity, [key], function* (file) {
    if (file.countBy(valueOf).texts < 2) return;
    const [first] = file.rowsBy(valueOf);
    const [value = '', wanted = ''] = [first?.value(key), first?.text(key)];
    for (const at of file.rowsBy(valueOf, (other) => other !== value))
      yield { at, field: key, params: { wanted }, fix: { safe: false, value } };
  });
}
