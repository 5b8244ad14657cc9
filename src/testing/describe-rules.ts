import { describe, expect, it } from 'vitest';
import { exampleDocument } from '../engine/convert/build';
import type { Context } from '../engine/document';
import type { RuleId, Severity } from '../model/finding';
import type { Layout } from '../model/layout';
import type { Values } from '../model/record';
import { rulesOf } from '../engine/rule-list';
import { CONTEXT, findingsOf, writeInto } from './documents';

export interface RuleCase {
  rule: RuleId;
  /** Texts in the file's own spelling that break the rule and no other. */
  spoil: Values;
  /** Set first, and leaves the example clean. */
  given?: Values;
  row?: number;
  severity?: Severity;
  settings?: Context['settings'];
}

/**
 * Tests a layout's rules on its example: one field is spoilt, and one finding is expected.
 * Each rule needs a case, unless one of the layouts in `testedWith` has the rule too.
 */
export function describeRules(
  layout: Layout,
  cases: readonly RuleCase[],
  { testedWith = [] }: { testedWith?: readonly Layout[] } = {},
): void {
  describe(layout.id, () => {
    for (const { rule, spoil, given = {}, row = 1, severity = 'error', settings } of cases) {
      it(`finds ${rule} in ${JSON.stringify(spoil).slice(0, 70)}`, async () => {
        const document = await exampleDocument(layout, { ...CONTEXT, settings });
        expect(Object.keys({ ...given, ...spoil }).filter((key) => !document.schema.levelOf(key))).toEqual([]);
        writeInto(document, row, given);
        expect(findingsOf(document)).toEqual([]);
        writeInto(document, row, spoil);
        const found = findingsOf(document);
        expect(found).toMatchObject([{ rule, severity }]);
        expect(found[0]?.message).not.toMatch(/\{\{|undefined|NaN/);
      });
    }

    it('has a case for each of its rules', () => {
      const covered = new Set([...cases.map(({ rule }) => rule), ...testedWith.flatMap(rulesOf).map(({ id }) => id)]);
      expect([...new Set(rulesOf(layout).map(({ id }) => id))].filter((id) => !covered.has(id))).toEqual([]);
    });
  });
}
