import { partyFactOf, twinOf } from '../../model/payment';
import { recordsIn, type FileRecord, type Values } from '../../model/record';
import { Refusal, refuseOverRows } from '../../model/refusal';
import type { BankDocument } from '../document';
import type { Edit } from './edit';
import { copyOf } from './values';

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
  edit.setChildren(parent, [...parent.children.slice(0, at), ...rows, ...parent.children.slice(at)]);
  return rows;
}

/** Each copy stands after its original. */
export function duplicateRows(edit: Edit, rows: readonly FileRecord[]): FileRecord[] {
  refuseOverRows(edit.document.rows.length + rows.length);
  const copies = new Map(rows.map((row) => [row, Object.assign(copyOf(edit, row, 'row'), { uncarried: row.uncarried })]));
  for (const parent of parentsOf(rows)) {
    const children: FileRecord[] = [];
    for (const child of parent.children) {
      const copy = copies.get(child);
      if (copy) children.push(child, copy);
      else children.push(child);
    }
    edit.setChildren(parent, children);
  }
  return [...copies.values()];
}

/** A group goes with the last of its rows; lines in it that are no rows stay. */
export function removeRecords(edit: Edit, records: readonly FileRecord[]): void {
  const removed = new Set(records);
  const parents = parentsOf(records);
  for (const parent of parents) {
    const kept: FileRecord[] = [];
    for (const child of parent.children) {
      if (!removed.has(child)) kept.push(child);
      else if (child.level !== 'loose') recordsIn(child, 'loose', kept);
    }
    edit.setChildren(parent, kept);
  }
  const emptied = [...parents].filter((parent) => parent.parent && recordsIn(parent, 'row').length === 0);
  if (emptied.length > 0 && records.some((record) => record.level !== 'loose')) removeRecords(edit, emptied);
}

export function holdRows(edit: Edit, rows: readonly FileRecord[], held: boolean): void {
  for (const row of rows) if ((row.held ?? false) !== held) edit.change(row, { held });
}

/** Moves rows one place up or down. Leaving the group would change a row's date or account, so that is refused. */
export function moveRows(edit: Edit, rows: readonly FileRecord[], step: -1 | 1): void {
  const moving = new Set(rows);
  for (const parent of parentsOf(rows)) {
    const order = step < 0 ? [...parent.children] : parent.children.toReversed();
    order.forEach((record, index) => {
      if (!moving.has(record)) return;
      const neighbour = order[index - 1];
      if (!neighbour) throw new Refusal(parent.parent ? 'group-edge' : 'file-edge');
      order.splice(index - 1, 2, record, neighbour);
    });
    edit.setChildren(parent, step < 0 ? order : order.reverse());
  }
}
