import { ACCOUNT_FACTS, partyFactOf } from '../../model/payment';
import { changedKeys, type FileRecord, type Values } from '../../model/record';
import { isIn } from '../../speed/record-map';
import type { BankDocument } from '../document/document';
import { isRestructured, stateOf, type RecordState } from '../document/history';
import { setsGroupApart } from '../document/schema';

/** One difference between two states of a document. `before` and `after` are in the layout's spelling. */
export type Change = { record: FileRecord } & (
  | { kind: 'value'; key: string; before: string; after: string }
  | { kind: 'added' | 'removed' | 'held' | 'released' | 'moved' | 'rewritten' | 'resend' }
  | { kind: 'storage'; before: string; after: string }
);

/** Whether a field says how much is paid, or from or to which account. */
export function movesMoney(document: BankDocument, key: string): boolean {
  return document.schema.rolesOf(key).some((role) => {
    const fact = partyFactOf(role)?.[1];
    return fact ? [...ACCOUNT_FACTS, 'bank', 'bic'].includes(fact) : ['amount', 'currency', 'type'].includes(role);
  });
}

/** An edit in the source reads every record again, and most read as they did. */
const isRespelt = ({ source: was }: RecordState, { source }: FileRecord): boolean =>
  was !== undefined &&
  was !== source &&
  (!source || (['lead', 'text', 'tail'] as const).some((part) => (was[part] ?? '') !== (source[part] ?? '')));

/** What differs from the document as `originals` has it: by default, as it was opened. */
export function changesIn(
  document: BankDocument,
  originals: ReadonlyMap<FileRecord, RecordState> = document.history.originals,
  storage = document.openedAs,
): Change[] {
  const was = (record: FileRecord): RecordState => originals.get(record) ?? record;
  const earlierFrom = (record: FileRecord, found: FileRecord[] = []): FileRecord[] => {
    found.push(record);
    for (const child of was(record).children) earlierFrom(child, found);
    return found;
  };
  const sharedBy = (state: (record: FileRecord) => RecordState, record: FileRecord | undefined): Values =>
    record ? { ...sharedBy(state, state(record).parent), ...state(record).values } : {};

  const present = document.outline.records;
  const earlier = [...originals].some(([record, state]) => isRestructured(state, record)) ? earlierFrom(document.root) : present;
  const exists = isIn(present);
  const existed = earlier === present ? exists : isIn(earlier);
  const isLine = (record: FileRecord): boolean => record.level === 'row' || record.level === 'loose';
  const isAtHome = (record: FileRecord): boolean => was(record).parent === record.parent && (!record.parent || isAtHome(record.parent));
  const stayed = (record: FileRecord): boolean => record.level === 'row' && existed(record) && exists(record) && isAtHome(record);
  const [earlierOrder, order] = earlier === present ? [[], []] : [earlier.filter(stayed), present.filter(stayed)];
  const moved = new Set(order.filter((record, index) => earlierOrder[index] !== record));

  const setsApart = (key: string): boolean => setsGroupApart(document.schema, key);
  /** A record that left a group which has other values by now is told of by that group's change. */
  const isUnchanged = (group: FileRecord | undefined): boolean =>
    !group || (!(exists(group) && changedKeys(was(group).values, group.values).some(setsApart)) && isUnchanged(was(group).parent));

  const changes: Change[] = [];
  const describe = ({ name, form }: typeof storage): string =>
    [name, form.encoding, form.bom && 'BOM', JSON.stringify(form.lineEnd).slice(1, -1).replace('\\r', 'CR').replace('\\n', 'LF')]
      .filter(Boolean)
      .join(', ');
  if (describe(storage) !== describe(document.storage))
    changes.push({ kind: 'storage', record: document.root, before: describe(storage), after: describe(document.storage) });
  const rewrittenWhole = storage.codec !== document.storage.codec && document.storage.codec === document.blank.codec;

  for (const record of present) {
    const state = originals.get(record);
    if (!existed(record)) {
      if (isLine(record)) changes.push({ kind: 'added', record });
      continue;
    }
    if (moved.has(record)) changes.push({ kind: 'moved', record });
    if (!state) continue;
    if (record.held && !state.held) changes.push({ kind: 'held', record });
    if (state.held && !record.held) changes.push({ kind: 'released', record });
    if (record.waived !== state.waived || (record.answer?.resend && !state.answer?.resend)) changes.push({ kind: 'resend', record });
    const regrouped = state.parent !== record.parent;
    const [before, after] = regrouped ? [sharedBy(was, record), sharedBy(stateOf, record)] : [state.values, record.values];
    const keys = changedKeys(before, after).filter((key) => document.schema.levelOf(key) === record.level || setsApart(key));
    for (const key of keys) changes.push({ kind: 'value', record, key, before: before[key] ?? '', after: after[key] ?? '' });
    if (regrouped && record.level !== 'loose' && !keys.some(setsApart) && isUnchanged(state.parent))
      changes.push({ kind: 'moved', record });
    if (isRespelt(state, record) && keys.length === 0 && (!rewrittenWhole || record.level === 'file'))
      changes.push({ kind: 'rewritten', record });
  }
  for (const record of earlier) if (!exists(record) && isLine(record)) changes.push({ kind: 'removed', record });
  return changes;
}
