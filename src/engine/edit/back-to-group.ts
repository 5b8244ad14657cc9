import { grouped } from '../../model/grouped';
import { changedKeys, type FileRecord, type Values } from '../../model/record';
import { without } from '../../speed/lists';
import type { RecordState } from '../document/history';
import { setsGroupApart } from '../document/schema';
import type { Edit } from './edit';
import { removeRecords } from './rows';

type Opened = (record: FileRecord) => RecordState;

/** Gives a record as it was before any edit, this one included. */
export function asOpened(edit: Edit, originals = edit.document.history.originals): Opened {
  return (record) => originals.get(record) ?? edit.before.records.get(record) ?? record;
}

/** Tells whether a record is among its parent's children: one that was removed still names its parent. */
function listing(): (record: FileRecord) => boolean {
  const sets = new Map<readonly FileRecord[], Set<FileRecord>>();
  return (record) => {
    const siblings = record.parent?.children;
    if (siblings && !sets.has(siblings)) sets.set(siblings, new Set(siblings));
    return !siblings || sets.get(siblings)?.has(record) === true;
  };
}

/** A group's children with some that return, each after the nearest of its old neighbours that is still there. */
function withReturning(children: readonly FileRecord[], returning: ReadonlySet<FileRecord>, earlier: readonly FileRecord[]): FileRecord[] {
  const others = children.filter((child) => !returning.has(child));
  const present = new Set(others);
  const followers = new Map<FileRecord | undefined, FileRecord[]>();
  let neighbour: FileRecord | undefined;
  for (const child of new Set([...earlier, ...returning])) {
    if (present.has(child)) neighbour = child;
    else if (returning.has(child) && !followers.get(neighbour)?.push(child)) followers.set(neighbour, [child]);
  }
  return [...(followers.get(undefined) ?? []), ...others.flatMap((child) => [child, ...(followers.get(child) ?? [])])];
}

/** Puts records back in their old places. A group that went too comes back with them, with the values that it had. */
export function putBack(edit: Edit, records: readonly FileRecord[], opened: Opened): void {
  if (records.length === 0) return;
  const { schema, outline } = edit.document;
  const isListed = listing();
  const homes = grouped(records, (record) => opened(record).parent);
  const hosts = grouped(records, (record) => (record.parent !== opened(record).parent && isListed(record) ? record.parent : undefined));
  for (const [host, guests] of hosts) edit.setChildren(host, without(host.children, guests));
  for (const [home, returning] of homes) edit.setChildren(home, withReturning(home.children, new Set(returning), opened(home).children));

  const gone = [...homes.keys()].filter((home) => !isListed(home));
  for (const home of gone) {
    const { values } = opened(home);
    const apart = changedKeys(values, home.values).filter((key) => setsGroupApart(schema, key));
    edit.write(home, Object.fromEntries(apart.map((key) => [key, values[key] ?? ''])));
  }
  putBack(edit, gone, opened);

  // Lines that are no rows stayed behind when their group went.
  const lines = records.flatMap((record) =>
    opened(record).children.filter((line) => line.level === 'loose' && line.parent !== record && isListed(line)),
  );
  putBack(edit, lines, opened);
  const emptied = [...hosts.keys()].filter((host) => host.parent && isListed(host) && outline.rowsIn(host).all.length === 0);
  if (records.some(({ level }) => level !== 'loose')) removeRecords(edit, emptied);
}

/** A row or a group that has its old group's values again goes back to its old place, so that the file is as it was. */
export function sendHome(edit: Edit): void {
  const { document } = edit;
  const { schema, layout, history, outline } = document;
  const originals = history.originalPlaces;
  const [opened, isListed] = [asOpened(edit, originals), listing()];
  /** Where a group is, or would come back to. */
  const stateOf = (group: FileRecord): RecordState => (isListed(group) ? group : opened(group));
  const chainOf = (group: FileRecord | undefined): FileRecord[] => (group?.parent ? [group, ...chainOf(stateOf(group).parent)] : []);
  const valuesOf = (chain: readonly FileRecord[]): Values =>
    Object.fromEntries(chain.flatMap((group) => Object.entries(stateOf(group).values)));

  function fits(record: FileRecord | undefined, home: FileRecord): boolean {
    if (!record || record.parent === home) return true;
    const [here, there] = [chainOf(record.parent), chainOf(home)];
    if (![record, ...here, ...there].some((touched) => edit.before.records.has(touched))) return false;
    if (changedKeys(valuesOf(here), valuesOf(there)).some((key) => setsGroupApart(schema, key))) return false;
    const [neighbour] = there.flatMap((group) => outline.rowsIn(group).all.slice(0, 1));
    const uniform = there.flatMap((group) => (group.level === 'loose' ? [] : (layout.uniform?.[group.level] ?? [])));
    return !neighbour || uniform.every((key) => document.view(neighbour).value(key) === document.view(record).value(key));
  }

  /** One that has just joined its old group stands at that group's end. */
  const isAway = (record: FileRecord): boolean =>
    record.parent !== opened(record).parent || record.parent !== (edit.before.records.get(record) ?? record).parent;

  for (const level of schema.levels.slice(2)) {
    const away = [...originals.keys()].filter((record) => record.level === level && isAway(record) && isListed(record));
    // The rows of one group fit another or do not, all alike.
    const parties = (records: FileRecord[]): FileRecord[][] => [
      ...grouped(records, (own) => (level === 'row' ? own.parent : own)).values(),
    ];
    const coming = [...grouped(away, (record) => opened(record).parent)].flatMap(([home, records]) =>
      parties(records).filter(([first]) => fits(first, home)),
    );
    putBack(edit, coming.flat(), opened);
  }
}
