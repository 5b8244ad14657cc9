import { word } from '../../messages/translate';
import { describeFinding, plainText, type DescribedFinding } from '../check/describe';
import { changesPayeesName } from '../check/payee-name';
import type { BankDocument } from '../document/document';
import type { Finding } from '../document/findings';
import { euroChanges, type EuroChange } from '../edit/euro';
import { fixAll, isFixable, isSafe, valuesOf, type Fixable } from '../edit/fixes';

export interface WantedFixes {
  safe?: boolean;
  /** The rules whose offered fixes have the user's word. */
  accepted?: readonly string[];
}

export type AppliedFix = DescribedFinding & {
  fixedTo?: string;
  /** What the user should know of the result. */
  note?: string;
  /** With the first fix that states payments in euros: what all of them come to. */
  inEuros?: EuroChange[];
};

/**
 * The accepted rules whose fixes are gone once the source is converted: all of a table's, such as the figure that its cell shows, and
 * those that change a currency which the target may have no place for.
 */
export const acceptedInSource = ({ layout, findings }: BankDocument, accepted: readonly string[] = []): readonly string[] =>
  layout.table ? accepted : accepted.filter((id) => findings.all.some(({ rule, fix }) => rule === id && fix && 'toEuroFrom' in fix));

/** A fix that fills an empty field from others, as a split address does, is told by all that it fills. */
function fixedTo(document: BankDocument, finding: Fixable, { value }: DescribedFinding): string | undefined {
  const [row, values] = [document.view(finding.record), valuesOf(finding)];
  if (!finding.field || (!values && !('toEuroFrom' in finding.fix))) return undefined;
  const keys = !value && values?.[finding.field] ? Object.keys(values) : [finding.field];
  return keys.flatMap((key) => plainText(row, key) || []).join(' | ');
}

export function applyFixesTo(document: BankDocument, { safe, accepted = [] }: WantedFixes = {}): AppliedFix[] {
  if (document.readOnly || (!safe && accepted.length === 0)) return [];
  const isWanted = (finding: Finding): boolean => (safe && isSafe(finding)) || (isFixable(finding) && accepted.includes(finding.rule));
  // A finding is put into words before its fix changes what it speaks of.
  const described = new Map<Finding, DescribedFinding>();
  const noting = (finding: Finding): finding is Fixable =>
    isWanted(finding) && Boolean(described.set(finding, describeFinding(document, finding)));
  const inEuros = euroChanges(document, document.findings.all.filter(isWanted));
  const fixed = fixAll(document, noting);
  const firstInEuros = fixed.find(({ fix }) => 'toEuroFrom' in fix);
  return fixed.flatMap((finding) => {
    const words = described.get(finding);
    if (!words) return [];
    const note = changesPayeesName(document, finding) ? word('name-check') : undefined;
    return { ...words, fixedTo: fixedTo(document, finding, words), note, inEuros: finding === firstInEuros ? inEuros : undefined };
  });
}
