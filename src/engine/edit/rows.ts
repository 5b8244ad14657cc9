import { partyFactOf, twinOf } from '../../model/payment';
import { recordsIn, type FileRecord, type Values } from '../../model/record';
import { Refusal, refuseOverRows } from '../../model/refusal';
import { joined, placesOf, replaced, without } from '../../speed/lists';
import type { BankDocument } from '../document/document';
import type { Edit } from './edit';
import { copyOf } from './groups';

const parentsOf = (records: readonly FileRecord[]): Set<FileRecord> => new Set(records.flatMap((record) => record.parent ?? []));

/** What a new row has in common with its neighbour: the client's side of the payment, and whatever its group demands. */
function sharedWith(document: BankDocument, neighbour: FileRecord): Values {
  const { schema, layout } = document;
  const client = ['client', twinOf('client', document.view(neighbour).clientIsCredited)];
  const uniform = Object.values(layout.uniform ?? {}).flat();
  const isShared = (key: string): boolean => {
    const roles = schema.rolesOf(key);
    const common = roles.every((role) => ['type', 'currency', 'date'].includes(role) || client.includes(partyFactOf(role)?.[0] ?? ''));
    return uniform.includes(key) || (roles.length > 0 && common);
  };
  return Object.fromEntries(Object.entries(neighbour.values).filter(([key]) => isShared(key)));
}

/** Adds rows after one, or at the end. */
export function addRows(edit: Edit, count: number, after: FileRecord | undefined = edit.document.rows.at(-1)): FileRecord[] {
  const { document } = edit;
  refuseOverRows(document.rows.length + count);
  let parent = after?.parent ?? document.root;
  for (const level of after ? [] : document.schema.levels.slice(1, -1)) {
    const group = parent.children.findLast((child) => child.level === level) ?? edit.create(level, {});
    if (!group.parent) edit.setChildren(parent, [...parent.children, group]);
    parent = group;
  }
  const shared = after ? sharedWith(document, after) : {};
  const rows = Array.from({ length: count }, () => edit.create('row', shared));
  const at = after ? parent.children.indexOf(after) + 1 : parent.children.length;
  edit.setChildren(parent, joined([parent.children.slice(0, at), rows, parent.children.slice(at)]));
  return rows;
}

/** Each copy stands after its original. */
export function duplicateRows(edit: Edit, rows: readonly FileRecord[]): FileRecord[] {
  refuseOverRows(edit.document.rows.length + rows.length);
  const copies = new Map(rows.map((row) => [row, Object.assign(copyOf(edit, row, 'row'), { uncarried: row.uncarried })]));
  const originals = new Set(rows);
  const withCopy = (row: FileRecord): FileRecord[] => [row].concat(copies.get(row) ?? []);
  for (const parent of parentsOf(rows)) edit.setChildren(parent, replaced(parent.children, originals, withCopy));
  return [...copies.values()];
}

/** A line must not stay listed in a group that goes, or it would be in the file twice if the group came back. */
function takeLinesFrom(edit: Edit, group: FileRecord): FileRecord[] {
  const lines = recordsIn(group, 'loose');
  for (const holder of parentsOf(lines)) edit.setChildren(holder, without(holder.children, lines));
  return lines;
}

/** A group goes with the last of its rows; lines in it that are no rows stay. */
export function removeRecords(edit: Edit, records: readonly FileRecord[]): void {
  const removed = new Set(records);
  const parents = parentsOf(records);
  for (const parent of parents) {
    const kept = replaced(parent.children, removed, (child) => (child.children.length > 0 ? takeLinesFrom(edit, child) : []));
    edit.setChildren(parent, kept);
  }
  const emptied = [...parents].filter((parent) => parent.parent && edit.document.outline.rowsIn(parent).all.length === 0);
  if (emptied.length > 0 && records.some((record) => record.level !== 'loose')) removeRecords(edit, emptied);
}

export function holdRows(edit: Edit, rows: readonly FileRecord[], held: boolean): void {
  for (const row of rows) if ((row.held ?? false) !== held) edit.change(row, { held, awaitsAnswer: undefined });
}

/** Puts the rows into the order that the bank demands. Those of one rank keep theirs. */
export function sortRows(edit: Edit): void {
  const { root, layout } = edit.document;
  const rankOf = (record: FileRecord): number => layout.rankOf?.(record.values) ?? 0;
  edit.setChildren(
    root,
    root.children.toSorted((one, other) => rankOf(one) - rankOf(other)),
  );
}

/** Moves rows one place up or down. Leaving the group would change a row's date or account, so that is refused. */
export function moveRows(edit: Edit, rows: readonly FileRecord[], step: -1 | 1): void {
  const moving = new Set(rows);
  for (const parent of parentsOf(rows)) {
    const order = step < 0 ? [...parent.children] : parent.children.toReversed();
    for (const place of placesOf(moving, order)) {
      const [neighbour, record] = [order[place - 1], order[place]];
      if (!neighbour || !record) throw new Refusal(parent.parent ? 'group-edge' : 'file-edge');
      [order[place - 1], order[place]] = [record, neighbour];
    }
    edit.setChildren(parent, step < 0 ? order : order.reverse());
  }
}
