import { changedKeys, type FileRecord, type Values } from '../../model/record';
import { grouped } from '../grouped';
import { without } from '../lists';
import type { Edit } from './edit';
import { setsGroupApart } from './groups';
import type { RecordState } from './history';
import { removeRecords } from './rows';

type Opened = (record: FileRecord) => RecordState;

/** Gives a record as it was before any edit, this one included. */
export const asOpened =
  (edit: Edit, originals = edit.document.history.originals): Opened =>
  (record) =>
    originals.get(record) ?? edit.before.records.get(record) ?? record;

const isListed = (record: FileRecord): boolean => !record.parent || record.parent.children.includes(record);

/** Puts records of one old parent back, each after the nearest of its old neighbours that is still there, and that parent, as it was, if it went too. */
export function putBack(edit: Edit, records: readonly FileRecord[], opened: Opened): void {
  const home = records[0] && opened(records[0]).parent;
  if (!home) return;
  const returning = new Set(records);
  const hosts = [...new Set(records.flatMap(({ parent }) => (parent && parent !== home ? parent : [])))].filter((host) =>
    host.children.some((child) => returning.has(child)),
  );
  for (const host of hosts) edit.setChildren(host, without(host.children, returning));

  const others = home.children.filter((child) => !returning.has(child));
  const present = new Set(others);
  const followers = new Map<FileRecord | undefined, FileRecord[]>();
  let neighbour: FileRecord | undefined;
  for (const child of new Set([...opened(home).children, ...records])) {
    if (present.has(child)) neighbour = child;
    else if (returning.has(child) && !followers.get(neighbour)?.push(child)) followers.set(neighbour, [child]);
  }
  edit.setChildren(home, [...(followers.get(undefined) ?? []), ...others.flatMap((child) => [child, ...(followers.get(child) ?? [])])]);
  if (!isListed(home)) {
    const { values } = opened(home);
    const apart = changedKeys(values, home.values).filter((key) => setsGroupApart(edit.document.schema, key));
    edit.write(home, Object.fromEntries(apart.map((key) => [key, values[key] ?? ''])));
    putBack(edit, [home], opened);
  }

  // Lines that are no rows stayed behind when their group went.
  for (const record of records) {
    const lines = opened(record).children.filter((line) => line.level === 'loose' && line.parent !== record && isListed(line));
    putBack(edit, lines, opened);
  }
  const emptied = hosts.filter((host) => host.parent && isListed(host) && edit.document.outline.rowsIn(host).all.length === 0);
  if (records.some(({ level }) => level !== 'loose')) removeRecords(edit, emptied);
}

/** A row or a group that has its old group's values again goes back to its old place, so that the file is as it was. */
export function sendHome(edit: Edit): void {
  const { document } = edit;
  const { schema, layout, history, outline } = document;
  const { originals } = history;
  const opened = asOpened(edit, originals);
  /** A group and those around it, where it is or would come back to. */
  const chainOf = (group: FileRecord | undefined): FileRecord[] =>
    group?.parent ? [group, ...chainOf(isListed(group) ? group.parent : opened(group).parent)] : [];
  const valuesOf = (chain: readonly FileRecord[]): Values =>
    Object.fromEntries(chain.flatMap((group) => Object.entries((isListed(group) ? group : opened(group)).values)));

  function fits(record: FileRecord, home: FileRecord): boolean {
    if (record.parent === home) return true;
    const [here, there] = [chainOf(record.parent), chainOf(home)];
    if (![...here, ...there].some((group) => edit.before.records.has(group)) && !edit.before.records.has(record)) return false;
    if (changedKeys(valuesOf(here), valuesOf(there)).some((key) => setsGroupApart(schema, key))) return false;
    const [neighbour] = there.flatMap((group) => outline.rowsIn(group).all.slice(0, 1));
    const uniform = there.flatMap((group) => (group.level === 'loose' ? [] : (layout.uniform?.[group.level] ?? [])));
    return !neighbour || uniform.every((key) => document.view(neighbour).value(key) === document.view(record).value(key));
  }

  /** One that has just joined its old group stands at that group's end. */
  const isAway = (record: FileRecord): boolean =>
    record.parent !== opened(record).parent || record.parent !== (edit.before.records.get(record) ?? record).parent;

  for (const level of schema.levels.slice(2)) {
    const away = [...originals.keys()].filter((record) => record.level === level && isAway(record));
    for (const [home, records] of grouped(away, (record) => opened(record).parent)) {
      const coming = [...grouped(records, ({ parent }) => parent)].flatMap(([host, guests]) => {
        const listed = new Set(host.children);
        const present = guests.filter((guest) => listed.has(guest));
        return level === 'row' ? (present[0] && fits(present[0], home) ? present : []) : present.filter((guest) => fits(guest, home));
      });
      putBack(edit, coming, opened);
    }
  }
}
