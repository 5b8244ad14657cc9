// A statement's table starts with what the grid shows: the signed amount, the other party and the message, wherever its fields have them.
import { defineRule } from '../../messages/define-rule';
import { optional, type FieldKind, type FieldSpec } from '../../model/field';
import { digestKey, PART_KEYS, PENDING_KEY, recordsOf, roleInDigest, type Layout } from '../../model/layout';
import { toUnits } from '../../model/money';
import type { Role } from '../../model/payment';
import type { Row } from '../../model/row';
import { rowRule, type RecordRule } from '../../model/rule';
import { essenceOf } from '../../model/text';
import { cellType } from './cells';

// prettier-ignore
const FIRST_COLUMNS: readonly (readonly [key: string, label: string, kind: FieldKind])[] = [
  [digestKey('date'),                 'Date',                  'date'],
  [digestKey('amount'),               'Amount',                'amount'],
  [PENDING_KEY,                       'Not booked yet',        'amount'],
  [digestKey('currency'),             'Currency',              'text'],
  [digestKey('counterparty.name'),    'Other party’s name',    'text'],
  [digestKey('counterparty.account'), 'Other party’s account', 'text'],
  [digestKey('symbol.variable'),      'Variable symbol',       'text'],
  [digestKey('message'),              'Message',               'text'],
  [digestKey('reference'),            'Reference',             'text'],
  [PART_KEYS.entry,                   'Part of entry',         'text'],
  [PART_KEYS.detail,                  'Payment in the entry',  'text'],
];

/** Beside the signed amount, the file's own must not pass for it. */
export const UNSIGNED = 'Without its sign';

/** The key of the row's field that states a role all by itself. */
function plainKeyOf(home: Layout, role: Role | undefined): string | undefined {
  if (!role || home.codecs?.some(({ roles }) => roles.includes(role))) return undefined;
  const roles = role === 'counterparty.account' ? [role, 'counterparty.number'] : [role];
  return Object.entries(recordsOf(home).row).find(([, field]) => field.role && roles.includes(field.role))?.[0];
}

/** The columns that a layout's table works out from its fields. */
export const digestKeysOf = (home: Layout): string[] =>
  FIRST_COLUMNS.map(([key]) => key).filter((key) => key === PENDING_KEY || (roleInDigest(key) && !plainKeyOf(home, roleInDigest(key))));

export function digestValue(row: Row, key: string): string {
  const role = roleInDigest(key) ?? 'amount';
  return role !== 'amount' || (key === PENDING_KEY) === Boolean(row.role('entry.unbooked')) ? row.role(role) : '';
}

/** What a trip through Excel leaves of a text. */
const gistOf = (text: string): string => essenceOf(text).replace(/^0+/, '');

const COLUMN_DIFFERS = defineRule('column-differs', {
  title: 'Changed in one column only',
  sentence:
    'The column “{{column}}” only shows what the bank’s own columns further right say, and those give “{{wanted}}”. Change them too, or this change is lost.',
});

/** Only the fields go back into a bank's format, so a change to such a column alone would be lost. It is said of the row, and so follows. */
function agreesWithFields(key: string, label: string, kind: FieldKind): RecordRule {
  return rowRule(COLUMN_DIFFERS, kind === 'text' ? 'warning' : 'error', undefined, (row) => {
    const [shown, wanted] = [row.value(key), digestValue(row, key)];
    const differs = kind === 'amount' ? toUnits(shown) !== toUnits(wanted) : gistOf(shown) !== gistOf(wanted);
    return shown !== '' && differs && { params: { column: label, wanted } };
  });
}

/** A table's fields with the first columns in front. Of those that are no fields of the layout, it has the ones among `keys`. */
export function withFirstColumns(
  home: Layout,
  fields: Readonly<Record<string, FieldSpec>>,
  keys: readonly string[],
  guarded: boolean,
): { row: Record<string, FieldSpec>; rules: RecordRule[] } {
  const row: Record<string, FieldSpec> = {};
  const rules: RecordRule[] = [];
  for (const [key, label, kind] of FIRST_COLUMNS) {
    const plain = plainKeyOf(home, roleInDigest(key)) ?? '';
    if (fields[plain]) row[plain] = fields[plain];
    if (!keys.includes(key)) continue;
    row[key] = optional(label, `${label} [${key}]`, cellType({ kind }, guarded), { technical: true });
    if (key === PENDING_KEY || roleInDigest(key)) rules.push(agreesWithFields(key, label, kind));
  }
  for (const [key, field] of Object.entries(fields)) {
    const isUnsigned = field.label === row[digestKey('amount')]?.label;
    row[key] ??= isUnsigned ? { ...field, label: UNSIGNED, name: `${UNSIGNED} [${key}]` } : field;
  }
  return { row, rules };
}
