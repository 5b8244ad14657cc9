// The findings that a new document would not have by its own rules.
import type { Fault } from '../../model/finding';
import type { FileRecord } from '../../model/record';
import type { Finding } from '../check/findings';
import type { BankDocument } from '../document';
import { accountDoubt, doubtIn } from './doubted-accounts';
import { damageFault, isDamage } from './losses';

export function addMarks(document: BankDocument, record: FileRecord, marks: readonly Fault[]): void {
  if (marks.length === 0) return;
  record.uncarried = [...(record.uncarried ?? []), ...marks];
  document.findings.forget([record], new Set());
}

/** What an earlier conversion could not carry must not pass for sound after a second one. */
const wasUncarried = ({ rule, severity }: Finding): boolean =>
  severity === 'error' && (rule.startsWith('uncarried-') || rule === 'source-damaged');

/** Gives the row that a source's row became. */
export type Successor = (row: FileRecord) => FileRecord | undefined;

export function carryDamage(source: BankDocument, document: BankDocument, successorOf: Successor): void {
  for (const finding of source.findings.all) {
    if (!isDamage(finding) && !wasUncarried(finding)) continue;
    const record = finding.record.level === 'row' ? successorOf(finding.record) : document.root;
    if (record) addMarks(document, record, [{ ...damageFault(source, finding), blocking: wasUncarried(finding) && finding.blocking }]);
  }
}

export function carryDoubts(source: BankDocument, document: BankDocument, successorOf: Successor): void {
  // A group's account is settled once, however many of the source's rows state it.
  const settled = new Set<string>();
  for (const finding of source.findings.all) {
    const doubt = isDamage(finding) ? undefined : doubtIn(source, finding);
    if (!doubt) continue;
    for (const row of source.rowsIn(finding.record)) {
      const record = successorOf(row);
      const inGroup = `${record?.parent?.id} ${doubt.field} ${doubt.severity} ${source.view(row).text(doubt.field ?? '')}`;
      const carried = record && !settled.has(inGroup) ? accountDoubt(doubt, source.view(row), document.view(record)) : undefined;
      if (carried) addMarks(document, carried.holder, carried.marks);
      if (carried && carried.holder !== record) settled.add(inGroup);
    }
  }
}
