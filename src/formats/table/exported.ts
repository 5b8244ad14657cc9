import { optional, type FieldSpec } from '../../model/field';
import { recordsOf, TABLE_KEYS, type Layout } from '../../model/layout';
import { LEVELS, parseExtraKey } from '../../model/record';
import { roleLabel } from '../../messages/roles';
import { cellType } from './cells';
import { columnsOf, keyInHeading, type Cells } from './grid';
import type { FoundTable, TableKind } from './kinds';
import { UNSIGNED, withFirstColumns } from './statement-columns';

const GROUP_HEADING = 'Group';

/** The heading names the layout, so that a table without rows knows it too. */
const layoutHeading = ({ id }: Layout): string => `Layout [${id}]`;
const headingOf = (key: string, label: string): string => `${label} [${key}]`;
const fieldsOf = (home: Layout): [string, FieldSpec][] =>
  LEVELS.toReversed().flatMap((level) => Object.entries(recordsOf(home)[level] ?? {}));
const textColumn = (kind: TableKind, label: string, name: string): FieldSpec =>
  optional(label, name, cellType({ kind: 'text' }, kind.guarded));

/** What a table has of its own to hold every field of a layout, each headed by its label and its key. */
export function exportedTable(kind: TableKind, home: Layout, extraKeys: readonly string[]): Partial<Layout> & Pick<Layout, 'records'> {
  const row: Record<string, FieldSpec> = {};
  for (const [key, { label, type, role, technical, control }] of fieldsOf(home)) {
    const name = home.table ? label : headingOf(key, label);
    row[key] = optional(label, name, cellType(type, kind.guarded), { role, technical: technical ?? control !== undefined });
  }
  for (const key of extraKeys.filter(parseExtraKey)) {
    const label = parseExtraKey(key)?.name ?? key;
    row[key] = textColumn(kind, label, home.table ? label : headingOf(key, 'Other'));
  }
  const { country, implies, codecs, variantOf, settings, entries } = home;
  if (home.table) {
    // Amounts lose their currency's sign here.
    const signed = codecs?.some(({ roles }) => roles.includes('currency')) && !Object.values(row).some(({ role }) => role === 'currency');
    if (signed) row.currency = { ...textColumn(kind, roleLabel('currency'), roleLabel('currency')), role: 'currency' };
    return { country, implies, codecs, records: { row } };
  }
  row[TABLE_KEYS.group] = { ...textColumn(kind, GROUP_HEADING, GROUP_HEADING), technical: true };
  row[TABLE_KEYS.layout] = { ...textColumn(kind, 'Layout', layoutHeading(home)), technical: true };
  const table = { kind: home.kind, country, implies, codecs, variantOf, settings, entries };
  if (home.kind !== 'statement') return { ...table, records: { row } };
  const { rules, ...records } = withFirstColumns(home, row, extraKeys, kind.guarded);
  return { ...table, rules, records };
}

/** The layout that a table was exported from: the one that it names, or else the one that has all its keyed headings. */
export function homeUnder(headings: Cells, banks: readonly Layout[]): Layout | undefined {
  const keyed = headings.filter((heading) => keyInHeading(heading) && !parseExtraKey(keyInHeading(heading) ?? ''));
  if (keyed.length < 2) return undefined;
  const hasAll = (home: Layout): boolean => {
    const own = new Set(fieldsOf(home).map(([key, { label }]) => headingOf(key, label)));
    return keyed.filter((heading) => !heading.includes(' [#') && !heading.startsWith(UNSIGNED)).every((heading) => own.has(heading));
  };
  return banks.find((home) => keyed.includes(layoutHeading(home))) ?? banks.find(hasAll);
}

/** An exported table with the columns that it has now. One that the user added is no field of the layout. */
export function reopenedTable(kind: TableKind, home: Layout, found: FoundTable): Partial<Layout> & Pick<Layout, 'records'> {
  const columns = columnsOf(found, found.width);
  const keys = columns.map(({ heading }) =>
    heading === layoutHeading(home) ? TABLE_KEYS.layout : heading === GROUP_HEADING ? TABLE_KEYS.group : (keyInHeading(heading) ?? ''),
  );
  const whole = exportedTable(kind, home, keys);
  const { row: fields } = recordsOf(whole);
  const row = columns.map(({ heading }, index) => {
    const [key = '', name = ''] = [keys[index], found.headings[index]];
    const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
    return field ? [key, { ...field, name }] : [`#column${index + 1}`, textColumn(kind, heading, name)];
  });
  return { ...whole, records: { row: Object.fromEntries(row) }, syntax: found.syntax(false) };
}
