import type { Decision } from '../../model/decision';
import { grouped } from '../../model/grouped';
import type { BankDocument } from '../document/document';

/** `assumed`: nothing is found, but a decision is unsettled. `unchecked`: nothing is found in a table, which has no bank's rules. */
export type Verdict = 'errors' | 'warnings' | 'assumed' | 'unchecked' | 'clean';

/** The unsettled decisions behind some documents, with the parts of a split as one. */
export function decisionsIn(documents: readonly BankDocument[]): Decision[] {
  const earlier = new Set(documents.flatMap(({ provenance }) => provenance?.earlier ?? []));
  const own = grouped(
    documents.flatMap(({ provenance }) => provenance?.decisions ?? []),
    ({ name, value }) => `${name} ${value}`,
  );
  const together = (one: Decision, other: Decision): Decision => ({
    ...one,
    count: one.count + other.count,
    rows: [...one.rows, ...other.rows],
  });
  return [...earlier, ...Array.from(own.values(), (alike) => alike.reduce(together))];
}

/** Only `clean` may be called "no problems found". */
export function verdictOn(documents: readonly BankDocument[]): Verdict {
  if (documents.some(({ findings }) => findings.all.some(({ severity }) => severity === 'error'))) return 'errors';
  if (documents.some(({ findings }) => findings.all.length > 0)) return 'warnings';
  if (decisionsIn(documents).length > 0) return 'assumed';
  return documents.some(({ layout }) => layout.table) ? 'unchecked' : 'clean';
}
