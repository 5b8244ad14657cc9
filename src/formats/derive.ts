import type { Fields, FieldSpec } from '../model/field';
import { recordsOf, type Layout, type Records } from '../model/layout';
import type { Level } from '../model/record';
import type { LayoutRule } from '../model/rule';
import { lazy } from '../speed/lazy';

export type Dialect = Partial<Omit<Layout, 'records'>> & {
  id: string;
  /** Changes to the standard's fields by key; `null` removes one. */
  fields?: Readonly<Record<string, Partial<FieldSpec> | null>>;
  /** Fields that the standard's table lacks. */
  records?: Readonly<Partial<Record<Level, Fields>>>;
  /** The ids of the standard's rules that do not apply. */
  without?: readonly LayoutRule['id'][];
};

export type Applies = (rule: { id: LayoutRule['id'] }) => boolean;

function changedRecords(
  standard: Layout,
  fields: NonNullable<Dialect['fields']>,
  added: NonNullable<Dialect['records']>,
  applies: Applies,
): Records {
  const records: Partial<Record<Level, Fields>> = {};
  const tables = Object.values(recordsOf(standard));
  const unknown = Object.keys(fields).find((key) => !tables.some((table) => key in table));
  if (unknown) throw new Error(`A dialect changes the field '${unknown}', which ${standard.id} does not have`);
  for (const [level, table] of Object.entries(recordsOf(standard)) as [Level, Fields][]) {
    // With no prototype it is a plain dictionary, which is filled several times sooner.
    const kept: Record<string, FieldSpec> = Object.create(null);
    for (const [key, field] of Object.entries(table)) {
      const change = fields[key];
      if (change === null) continue;
      const isSame = !change && (field.rules?.every(applies) ?? true);
      kept[key] = isSame ? field : { ...field, ...change, rules: [...(field.rules ?? []).filter(applies), ...(change?.rules ?? [])] };
    }
    records[level] = Object.assign(kept, added[level]);
  }
  return { row: {}, ...records };
}

function variantsWith({ variants = {} }: Layout, applies: Applies): Layout['variants'] {
  const entries = Object.entries(variants).map(([name, variant]) => {
    const overrides = Object.entries(variant.fields ?? {}).map(([key, field]) => [key, { ...field, rules: field.rules?.filter(applies) }]);
    return [name, { ...variant, fields: Object.fromEntries(overrides), rules: variant.rules?.filter(applies) }] as const;
  });
  return Object.fromEntries(entries);
}

/** A bank's dialect states only what differs from its standard. `rules` add to the standard's, in a field too. */
export function derive(standard: Layout, { fields = {}, records: added = {}, without = [], ...dialect }: Dialect): Layout {
  const applies: Applies = (rule) => !without.includes(rule.id);
  return {
    ...standard,
    ...dialect,
    variants: 'variants' in dialect ? dialect.variants : without.length > 0 ? variantsWith(standard, applies) : standard.variants,
    records: lazy(() => changedRecords(standard, fields, added, applies)),
    lacks: [...(standard.lacks ?? []), ...Object.keys(fields).filter((key) => fields[key] === null)],
    rules: [...(standard.rules ?? []).filter(applies), ...(dialect.rules ?? [])],
    implies: { ...standard.implies, ...dialect.implies },
  };
}
