import { describeFinding, plainText, type DescribedFinding } from '../check/describe';
import type { BankDocument } from '../document/document';
import type { Finding } from '../document/findings';
import { fixAll, isFixable, isSafe, valuesOf, type Fixable } from '../edit/fixes';

export interface WantedFixes {
  safe?: boolean;
  /** The rules whose offered fixes have the user's word. */
  accepted?: readonly string[];
}

export type AppliedFix = DescribedFinding & { fixedTo?: string };

export function applyFixesTo(document: BankDocument, { safe, accepted = [] }: WantedFixes = {}): AppliedFix[] {
  if (document.readOnly || (!safe && accepted.length === 0)) return [];
  const isWanted = (finding: Finding): boolean => (safe && isSafe(finding)) || (isFixable(finding) && accepted.includes(finding.rule));
  // A finding is put into words before its fix changes what it speaks of.
  const described = new Map<Finding, DescribedFinding>();
  const noting = (finding: Finding): finding is Fixable =>
    isWanted(finding) && Boolean(described.set(finding, describeFinding(document, finding)));
  return fixAll(document, noting).flatMap((finding) => {
    const words = described.get(finding);
    const setsValue = valuesOf(finding) !== undefined || 'toEuroFrom' in finding.fix;
    return words
      ? [{ ...words, fixedTo: finding.field && setsValue ? plainText(document.view(finding.record), finding.field) : undefined }]
      : [];
  });
}
