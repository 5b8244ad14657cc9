import { recordsOf, type Layout } from '../../model/layout';
import { ACCOUNT_FACTS, partyRole, type Payment } from '../../model/payment';
import { walk, type FileRecord } from '../../model/record';
import type { BankDocument } from '../document/document';
import type { RecordView } from '../document/view';
import { editDocument } from '../edit/edit';
import { setValues } from '../edit/values';
import { statementOf } from '../payment/entry-parts';
import { homeOf } from './targets';

/** A day without entries has a statement too, which has only its balances. So has one whose entries all stay behind. */
export const isEmptyStatement = (document: BankDocument, record: FileRecord, staysBehind?: (row: FileRecord) => boolean): boolean =>
  document.layout.kind === 'statement' &&
  record.level === document.schema.levels.at(-2) &&
  record.children.every((child) => child.level !== 'row' || staysBehind?.(child)) &&
  (document.view(record).role('balance.closing') !== '' || document.rowsIn(record).length > 0);

/** In a format that has only booked entries, a pending one would pass for booked. */
export const cannotCarry = (source: BankDocument, target: Layout, row: FileRecord): boolean =>
  source.isPending(row) && !target.table && !target.entries?.takesUnbooked && homeOf(source.layout) !== target;

/** The rows that are not held back, and the statements without entries if the target has a place for those. */
export function recordsToCarry(source: BankDocument, target: Layout): readonly FileRecord[] {
  if (target.kind !== 'statement' || target.table) return source.rowsIn(source.root);
  const staysBehind = (row: FileRecord): boolean => cannotCarry(source, target, row);
  const hasGroups = recordsOf(target).group !== undefined;
  return walk(source.root).filter((record) =>
    record.level === 'row' ? !record.held && !staysBehind(record) : hasGroups && isEmptyStatement(source, record, staysBehind),
  );
}

/** The days of each statement's first and last entry, for balances that have no date. */
export function periodsOf(entries: readonly RecordView[]): Map<string, Payment> {
  const periods = new Map<string, Payment>();
  for (const entry of entries) {
    const [statement, day] = [statementOf(entry), entry.role('date')];
    const { 'balance.openingDate': first = day, 'balance.closingDate': last = day } = periods.get(statement) ?? {};
    if (day) periods.set(statement, { 'balance.openingDate': day < first ? day : first, 'balance.closingDate': day > last ? day : last });
  }
  return periods;
}

/** An entry is booked whoever the other party was, so an account that the layout cannot state is left out, which the report tells. */
export function dropUnfitAccounts(document: BankDocument): void {
  const keys = [...ACCOUNT_FACTS, 'bank' as const].flatMap((fact) => document.schema.keysOf(partyRole('counterparty', fact)));
  const own = keys.filter((key) => document.schema.rolesOf(key).every((role) => role.startsWith('counterparty.')));
  const unfit = new Set(document.findings.errors.filter(({ field = '' }) => own.includes(field)).map(({ record }) => record));
  const emptied = Object.fromEntries(own.map((key) => [key, '']));
  editDocument(document, (edit) =>
    setValues(
      edit,
      Array.from(unfit, (record) => [record, emptied]),
    ),
  );
}
