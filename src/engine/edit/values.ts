import type { Field } from '../../model/field';
import { ancestorAt, LEVELS, recordsIn, type FileRecord, type Level, type Values } from '../../model/record';
import type { Row } from '../../model/row';
import { grouped } from '../grouped';
import { without } from '../lists';
import type { Schema } from '../schema';
import { spellTyped, spellValue } from '../spelling';
import type { Edit } from './edit';

/** New contents by field key, for each record. A row may be given the fields of its groups and of the header too. */
export type Changes = Iterable<readonly [FileRecord, Values]>;

/** A value that tells a group's rows from another's, unlike the group's own id or total. */
export function setsGroupApart(schema: Schema, key: string): boolean {
  const [field, level] = [schema.field(key), schema.levelOf(key)];
  return (level === 'section' || level === 'group') && !field?.control && !field?.unique;
}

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

/** Gives each row in `wanted` a section or group with the values that it wants, changing the one it is in where all its rows agree. */
function regroup(edit: Edit, level: Level, wanted: ReadonlyMap<FileRecord, Values>): void {
  const { document } = edit;
  const { schema, layout } = document;
  const ownTexts = (row: FileRecord): Values =>
    Object.fromEntries(Object.entries(wanted.get(row) ?? {}).filter(([key]) => schema.levelOf(key) === level));
  const signature = (row: FileRecord): string => {
    const texts = { ...ancestorAt(row, level)?.values, ...ownTexts(row) };
    const shared = Object.entries(texts).filter(([key, text]) => text !== '' && setsGroupApart(schema, key));
    const uniform = layout.uniform?.[level]?.map((key) => wanted.get(row)?.[key] ?? document.view(row).text(key));
    return JSON.stringify([shared.sort(), uniform]);
  };

  const settledIn = (group: FileRecord): FileRecord | undefined => document.outline.rowsIn(group).all.find((row) => !wanted.has(row));
  const homes = new Map<FileRecord, Map<string, FileRecord>>();
  /** The groups under one parent that rows can join, by signature. */
  const homesIn = (parent: FileRecord): Map<string, FileRecord> => {
    const settled = (group: FileRecord): [string, FileRecord][] => {
      const row = settledIn(group);
      return row ? [[signature(row), group]] : [];
    };
    const found = homes.get(parent) ?? new Map(parent.children.filter((child) => child.level === level).flatMap(settled));
    homes.set(parent, found);
    return found;
  };

  const groups = grouped(wanted.keys(), (row) => ancestorAt(row, level));
  const plans = Array.from(groups, ([group, rows]) => {
    rows.sort((one, other) => document.numberOf(one) - document.numberOf(other));
    const buckets = grouped(rows, signature);
    const staying = settledIn(group) ?? rows[0] ?? group;
    return { group, buckets, staying, stayingKey: signature(staying) };
  });
  for (const { group, buckets, staying, stayingKey } of plans) {
    const parent = group.parent ?? document.root;
    const copies: FileRecord[] = [];
    for (const [key, rows] of buckets) {
      if (key === stayingKey) continue;
      let home = homesIn(parent).get(key);
      if (!home) {
        copies.push((home = copyOf(edit, group, level)));
        edit.write(home, ownTexts(rows[0] ?? staying));
        homesIn(parent).set(key, home);
      }
      edit.setChildren(home, home.children.concat(carve(edit, group, rows)));
    }
    edit.write(group, ownTexts(staying));
    if (copies.length > 0) edit.setChildren(parent, parent.children.toSpliced(parent.children.indexOf(group) + 1, 0, ...copies));
  }
}

/** Sets fields to texts in the layout's spelling. A row that no longer fits its group moves to one that it does. */
export function setTexts(edit: Edit, changes: Changes): void {
  const { document } = edit;
  const { schema, layout } = document;
  const uniformKeys = new Set(LEVELS.flatMap((level) => (level === 'file' ? [] : (layout.uniform?.[level] ?? []))));
  const wanted = new Map<FileRecord, Record<string, string>>();
  const want = (row: FileRecord, texts: Values): void => void wanted.set(row, { ...wanted.get(row), ...texts });

  for (const [record, texts] of changes) {
    for (const [key, text] of Object.entries(texts)) {
      const level = schema.levelOf(key) ?? 'row';
      const holder = ancestorAt(record, level);
      if (holder && (holder.values[key] ?? '') === text) continue;
      if (record.level === 'row' && setsGroupApart(schema, key)) want(record, { [key]: text });
      else for (const target of holder ? [holder] : recordsIn(record, level)) edit.write(target, { [key]: text });
      if (record.level === 'row' && uniformKeys.has(key)) want(record, {});
    }
  }
  if (wanted.size > 0) for (const level of schema.levels.slice(1, -1)) regroup(edit, level, wanted);
}

/** How an amount or a text is spelt can depend on a code in the same row, such as its currency, so those are set first. */
function setSpelt(edit: Edit, changes: Changes, spell: (field: Field | undefined, value: string, row: Row) => string): void {
  const { document } = edit;
  const all = [...changes];
  for (const codes of [true, false]) {
    const spelt = all.map(([record, values]) => {
      const view = document.view(record);
      const texts: Record<string, string> = {};
      for (const [key, value] of Object.entries(values)) {
        const field = document.schema.field(key);
        if ((field?.type.kind === 'code') === codes) texts[key] = spell(field, value, view);
      }
      return [record, texts] as const;
    });
    setTexts(edit, spelt);
  }
}

/** Sets fields to neutral values. */
export const setValues = (edit: Edit, changes: Changes): void => setSpelt(edit, changes, spellValue);

/** Sets fields to what a person typed or pasted. */
export const setTyped = (edit: Edit, changes: Changes): void => setSpelt(edit, changes, spellTyped);
