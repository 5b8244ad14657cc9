import type { RuleId, Severity } from '../../model/finding';
import type { Layout } from '../../model/layout';
import { schemaOf } from '../document/schema';

export interface ListedRule {
  id: RuleId;
  severity: Severity;
  field?: string;
  /** The title of the type of payment that it is limited to. */
  variant?: string;
}

/** The rules that a layout's table names, besides those of its fields' types. */
export function rulesOf(layout: Layout): ListedRule[] {
  const listed = (rules: readonly ListedRule[] = [], place: Partial<ListedRule> = {}): ListedRule[] =>
    rules.map(({ id, severity, field }) => ({ id, severity, field, ...place }));
  return [
    ...schemaOf(layout).fields.flatMap(({ key, rules }) => listed(rules, { field: key })),
    ...listed(layout.rules),
    ...Object.values(layout.variants ?? {}).flatMap(({ title: variant, fields = {}, rules }) => [
      ...Object.entries(fields).flatMap(([field, override]) => listed(override.rules, { field, variant })),
      ...listed(rules, { variant }),
    ]),
  ];
}
