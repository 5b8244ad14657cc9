import { grouped } from '../../model/grouped';
import { ancestorAt, type FileRecord, type Level, type Values } from '../../model/record';
import { joined, replaced, without } from '../../speed/lists';
import { setsGroupApart, type Schema } from '../document/schema';
import type { Edit } from './edit';

/** A record like another, whose control figures follow edits. */
export function copyOf(edit: Edit, record: FileRecord, level: Level): FileRecord {
  const copy = edit.create(level, record.values);
  copy.following = edit.document.schema.controlsAt[level].filter(({ key }) => key in record.values).map(({ key }) => key);
  return copy;
}

/** Takes rows, given in file order, out of a record, each within its own group or a copy of it. */
function carve(edit: Edit, record: FileRecord, moving: readonly FileRecord[]): FileRecord[] {
  const childAround = (inner: FileRecord | undefined): FileRecord | undefined =>
    inner && (inner.parent === record ? inner : childAround(inner.parent));
  const taken = Array.from(grouped(moving, childAround), ([child, rows]) => {
    if (rows.length === edit.document.outline.rowsIn(child).all.length || child.level === 'loose') return child;
    const copy = copyOf(edit, child, child.level);
    edit.setChildren(copy, carve(edit, child, rows));
    return copy;
  });
  edit.setChildren(record, without(record.children, taken));
  return taken;
}

/** Moves some of a group's rows into a copy of it that follows it. */
export function splitOff(edit: Edit, group: FileRecord, level: Level, rows: readonly FileRecord[]): void {
  const { parent } = group;
  if (!parent || rows.length === 0) return;
  const copy = copyOf(edit, group, level);
  edit.setChildren(copy, carve(edit, group, rows));
  edit.setChildren(parent, parent.children.toSpliced(parent.children.indexOf(group) + 1, 0, copy));
}

/** A fault must not vanish with its group: a wrong total may be the only sign of a lost row. */
function mayDissolve(schema: Schema, level: Level, { values, following, source, uncarried, children }: FileRecord): boolean {
  const addsUp = schema.controlsAt[level].every(({ key }) => !(key in values) || following?.includes(key));
  return addsUp && !source?.faults?.length && !uncarried?.length && children.every((child) => child.level !== 'loose');
}

/** Rules out most groups at a glance: in each field that rows change, a home must have a text that one of them will have. */
function havingOneOf(wishes: readonly { group: FileRecord; own: Values }[]): (group: FileRecord) => boolean {
  const keys = new Set(wishes.flatMap(({ own }) => Object.keys(own)));
  const texts = Array.from(keys, (key) => [key, new Set(wishes.map(({ group, own }) => own[key] ?? group.values[key] ?? ''))] as const);
  return ({ values }) => texts.every(([key, wished]) => wished.has(values[key] ?? ''));
}

function regroupAt(edit: Edit, level: Level, wanted: ReadonlyMap<FileRecord, Values>): void {
  const { document } = edit;
  const { schema, layout } = document;
  const ownTexts = (row: FileRecord): Values =>
    Object.fromEntries(Object.entries(wanted.get(row) ?? {}).filter(([key]) => schema.levelOf(key) === level));
  const signatureWith = (row: FileRecord, own: Values, all: Values | undefined): string => {
    const texts = { ...ancestorAt(row, level)?.values, ...own };
    const shared = Object.entries(texts).filter(([key, text]) => text !== '' && setsGroupApart(schema, key));
    const uniform = layout.uniform?.[level]?.map((key) => all?.[key] ?? document.view(row).text(key));
    return JSON.stringify([shared.sort(), uniform]);
  };
  const signature = (row: FileRecord): string => signatureWith(row, ownTexts(row), wanted.get(row));

  const settledIn = (group: FileRecord): FileRecord | undefined => document.outline.rowsIn(group).all.find((row) => !wanted.has(row));
  const groups = grouped(wanted.keys(), (row) => ancestorAt(row, level));
  const plans = Array.from(groups, ([group, rows]) => {
    rows.sort((one, other) => document.numberOf(one) - document.numberOf(other));
    const buckets = grouped(rows, signature);
    const staying = settledIn(group) ?? rows[0] ?? group;
    return { group, buckets, staying, stayingKey: signature(staying), formerKey: signatureWith(staying, {}, undefined) };
  });

  const sought = new Set(plans.flatMap(({ buckets }) => [...buckets.keys()]));
  const mayFit = havingOneOf(
    plans.flatMap(({ group, buckets }) => Array.from(buckets.values(), ([row = group]) => ({ group, own: ownTexts(row) }))),
  );
  const homes = new Map<FileRecord, Map<string, FileRecord>>();
  /** The groups under one parent that rows can join, by signature. Of several alike it has the last. */
  const homesIn = (parent: FileRecord): Map<string, FileRecord> => {
    let found = homes.get(parent);
    if (found) return found;
    homes.set(parent, (found = new Map<string, FileRecord>()));
    for (const group of parent.children.toReversed()) {
      const row = group.level === level && mayFit(group) ? settledIn(group) : undefined;
      const key = row && signature(row);
      if (key && sought.has(key) && !found.has(key)) found.set(key, group);
      if (found.size === sought.size) break;
    }
    return found;
  };

  /** Groups that were apart though alike, and change together, stay apart. */
  const kept = new Set<string>();
  const joining: { home: FileRecord; records: FileRecord[] }[] = [];
  const successors = new Map<FileRecord, FileRecord[]>();
  for (const { group, buckets, staying, stayingKey, formerKey } of plans) {
    const parent = group.parent ?? document.root;
    const [isWhole, change, fitting] = [wanted.has(staying), `${parent.id} ${formerKey} ${stayingKey}`, homesIn(parent).get(stayingKey)];
    const dissolves = isWhole && fitting && stayingKey !== formerKey && !kept.has(change) && mayDissolve(schema, level, group);
    if (isWhole && !dissolves) kept.add(change);
    if (!fitting) homesIn(parent).set(stayingKey, group);
    const copies: FileRecord[] = [];
    for (const [key, rows] of buckets) {
      if (key === stayingKey && !dissolves) continue;
      let home = homesIn(parent).get(key);
      if (!home) {
        copies.push((home = copyOf(edit, group, level)));
        edit.write(home, ownTexts(rows[0] ?? staying));
        homesIn(parent).set(key, home);
      }
      joining.push({ home, records: carve(edit, group, rows) });
    }
    if (!dissolves) edit.write(group, ownTexts(staying));
    if (dissolves || copies.length > 0) successors.set(group, dissolves ? copies : [group, ...copies]);
  }
  // Each list is replaced once, since a file may have a group for every payment.
  for (const [home, parties] of grouped(joining, ({ home }) => home))
    edit.setChildren(home, joined([home.children, ...parties.map(({ records }) => records)]));
  for (const [parent, changed] of grouped(successors.keys(), (group) => group.parent))
    edit.setChildren(
      parent,
      replaced(parent.children, new Set(changed), (group) => successors.get(group) ?? []),
    );
}

/** Gives each row in `wanted` a section and a group with the values that it wants: one that has them, its own if all its rows agree, or a new one. */
export function regroup(edit: Edit, wanted: ReadonlyMap<FileRecord, Values>): void {
  if (wanted.size > 0) for (const level of edit.document.schema.levels.slice(1, -1)) regroupAt(edit, level, wanted);
}
