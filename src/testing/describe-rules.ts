import { describe, expect, it } from 'vitest';
import type { DescribedFinding } from '../engine/check/describe';
import { rulesOf, type ListedRule } from '../engine/check/rule-list';
import { exampleDocument } from '../engine/convert/build';
import type { BankDocument, Context } from '../engine/document/document';
import { saveDocument } from '../engine/export/write';
import { openDocument } from '../engine/open/open';
import { derive } from '../formats/derive';
import { isRuleId } from '../messages/rules';
import type { Day } from '../model/day';
import type { Severity } from '../model/finding';
import type { Layout } from '../model/layout';
import type { Values } from '../model/record';
import type { NamedBytes } from '../model/syntax';
import { CONTEXT, findingsOf, rowOf, writeInto } from './documents';

export interface RuleCase {
  /** The id as the JSON report gives it, so that a test pins it. */
  rule: string;
  /** Texts in the file's own spelling that break the rule and no other. */
  spoil: Values;
  /** The field that is marked, if not the first of `spoil`. `null` is the record as a whole. */
  field?: string | null;
  /** Set first, and leaves the example clean. */
  given?: Values;
  row?: number;
  severity?: Severity;
  settings?: Context['settings'];
  today?: Day;
  /** Replaces the layout's own. */
  example?: Layout['example'];
  /** For what cannot be typed: the spoilt document is saved, changed by this and opened again. */
  inFile?: (file: NamedBytes) => NamedBytes;
  /** The finding in another field that this mistake cannot be made without. */
  alongside?: string;
  /** A rule of the same field that is never reported, since `rule` always comes first. */
  hides?: string;
}

export type Conditions = Omit<RuleCase, 'rule' | 'spoil'>;

export const WARNS: Conditions = { severity: 'warning' };

/** A case for each of the `keys`, which stand between spaces. */
export const inEach = (rule: string, keys: string, text: string, conditions: Conditions = {}): RuleCase[] =>
  keys.split(/\s+/).map((key) => ({ rule, spoil: { [key]: text }, ...conditions }));

/** A case for each of the `texts`, by itself. */
export const oneByOne = (rule: string, texts: Values, conditions: Conditions = {}): RuleCase[] =>
  Object.entries(texts).flatMap(([key, text]) => inEach(rule, key, text, conditions));

/** The same cases on another row or example, or with more that is given. */
export const under = (conditions: Conditions, cases: readonly RuleCase[]): RuleCase[] =>
  cases.map((own) => ({ ...conditions, ...own, given: { ...conditions.given, ...own.given } }));

const fieldOf = ({ field, spoil }: RuleCase): string | undefined => (field === null ? undefined : (field ?? Object.keys(spoil)[0]));

/** A case may change a currency, or spoil a row so that it cannot be written as it is. No rule of the layout says that. */
function findingsOfLayout(document: BankDocument): DescribedFinding[] {
  const found = findingsOf(document).filter(({ rule }) => rule !== 'currency-changed');
  return found.length > 1 ? found.filter(({ rule }) => rule !== 'would-be-read-as') : found;
}

async function findingsAfter(layout: Layout, spoilt: RuleCase): Promise<DescribedFinding[]> {
  const { spoil, given = {}, row = 1, settings, example, today = CONTEXT.clock.today, inFile } = spoilt;
  const document = await exampleDocument(example ? { ...layout, example } : layout, { clock: { ...CONTEXT.clock, today }, settings });
  const keys = [...Object.keys({ ...given, ...spoil }), fieldOf(spoilt)];
  expect(keys.filter((key) => key !== undefined && !document.schema.levelOf(key))).toEqual([]);
  // What is given may move the row to another group, and so change its number.
  const record = rowOf(document, row);
  writeInto(document, row, given);
  expect(findingsOfLayout(document)).toEqual([]);
  writeInto(document, document.numberOf(record), spoil);
  if (!inFile) return findingsOfLayout(document);
  const files = (await saveDocument(document)).map(inFile);
  return findingsOf(await openDocument(files, { ...CONTEXT, ...document.context, layout }));
}

/** A rule that names no field chooses one each time, so any will do. */
function isCaseFor({ id, severity, field }: ListedRule, spoilt: RuleCase): boolean {
  const isFound = spoilt.rule === id && (spoilt.severity ?? 'error') === severity;
  return (isFound || spoilt.hides === id) && (field === undefined || field === fieldOf(spoilt));
}

/**
 * Tests a layout's rules on its example: one field is spoilt, and one finding is expected.
 * Each rule needs a case in each field that has it. A family shares its cases through `cases/`, and each layout runs them itself.
 * `unreachable` is for a rule of the table that no file of this layout can break.
 */
export function describeRules(
  layout: Layout,
  cases: readonly RuleCase[],
  { unreachable = [] }: { unreachable?: readonly string[] } = {},
): void {
  describe(layout.id, () => {
    for (const spoilt of cases) {
      const { rule, spoil, severity = 'error', alongside, hides } = spoilt;
      const field = fieldOf(spoilt);

      it(`finds ${rule} in ${JSON.stringify(spoil).slice(0, 70)}`, async () => {
        const found = await findingsAfter(layout, spoilt);
        const own = found.filter((finding) => finding.rule !== alongside);
        expect(own).toMatchObject([{ rule, severity, field }]);
        expect(own[0]?.message).not.toMatch(/\{\{|undefined|NaN/);
        expect(found).toHaveLength(alongside ? 2 : 1);
      });

      if (hides && field) {
        it(`would find ${hides} in ${field} but for ${rule}`, async () => {
          const lenient = derive(layout, { id: layout.id, without: [rule].filter(isRuleId), fields: { [field]: { need: 'optional' } } });
          expect(await findingsAfter(lenient, spoilt)).toContainEqual(expect.objectContaining({ rule: hides, field }));
        });
      }
    }

    it('has a case for each of its rules, in each field', () => {
      const untested = rulesOf(layout).filter(
        (listed) => !unreachable.includes(listed.id) && !cases.some((spoilt) => isCaseFor(listed, spoilt)),
      );
      expect([...new Set(untested.map(({ id, severity, field }) => `${severity} ${id}${field ? ` in ${field}` : ''}`))]).toEqual([]);
    });
  });
}
