import { recordsIn, type FileRecord, type Level } from '../../model/record';
import { joined, placesOf, replacedAt, splicesBetween, without } from '../../speed/lists';
import { Places } from '../../speed/places';
import { RecordMap } from '../../speed/record-map';

/** The rows within a record, in file order. */
export interface RowLists {
  all: readonly FileRecord[];
  exported: readonly FileRecord[];
  held: readonly FileRecord[];
}

interface Contents extends RowLists {
  children: readonly FileRecord[];
  /** The children that are anything but exported rows, and the places of those that are no rows. */
  unusual: readonly FileRecord[];
  others: readonly number[];
  /** Present once the lists are out of date: the children that have changed since. */
  changed: Set<FileRecord> | undefined;
}

const NONE: readonly never[] = [];
const NO_ROWS: RowLists = { all: NONE, exported: NONE, held: NONE };
const orNone = <Item>(list: readonly Item[]): readonly Item[] => (list.length > 0 ? list : NONE);

/** The only places where a child can be anything but an exported row, if they are few. */
function suspectsIn(children: readonly FileRecord[], last: Contents): number[] | undefined {
  const come = splicesBetween(last.children, children)?.flatMap((splice) => splice.come);
  const suspects =
    come && last.unusual.length < children.length / 10 ? new Set([...last.unusual, ...(last.changed ?? []), ...come]) : undefined;
  return suspects && placesOf(suspects, children);
}

/** What follows from the order and the nesting of a document's records. After an edit, it looks again only at what changed. */
export class Outline {
  private readonly contents = new RecordMap<Contents>();
  private readonly groups = new Map<Level, readonly FileRecord[]>();
  private walked: readonly FileRecord[] | undefined;
  private readonly numbers = new Places();
  private readonly positions: Partial<Record<Level, Places>> = {};

  /** Goes up whenever a record's position is asked for, which shows what depends on one. */
  positionsAsked = 0;

  constructor(private readonly root: FileRecord) {}

  rowsIn(record: FileRecord): RowLists {
    if (record.level === 'loose') return NO_ROWS;
    if (record.level !== 'row') return this.contentsOf(record);
    const all = [record];
    return record.held ? { all, exported: NONE, held: all } : { all, exported: all, held: NONE };
  }

  private contentsOf(record: FileRecord): Contents {
    let contents = this.contents.get(record);
    if (!contents || contents.changed) this.contents.set(record, (contents = this.list(record.children, contents)));
    return contents;
  }

  private list(children: readonly FileRecord[], last: Contents | undefined): Contents {
    const [unusual, held, others]: [FileRecord[], FileRecord[], number[]] = [[], [], []];
    const lookAt = (child: FileRecord, place: number): void => {
      if (child.level === 'row' && !child.held) return;
      unusual.push(child);
      if (child.level !== 'row') others.push(place);
      for (const row of this.rowsIn(child).held) held.push(row);
    };
    const suspects = last && suspectsIn(children, last);
    if (suspects) for (const place of suspects) lookAt(children[place] as FileRecord, place);
    else children.forEach(lookAt);
    const all = replacedAt(children, others, (child) => this.rowsIn(child).all);
    const exported = held.length > 0 ? without(all, held) : all;
    return { all, exported, held: orNone(held), children, unusual: orNone(unusual), others: orNone(others), changed: undefined };
  }

  /** Every record, in file order. */
  get records(): readonly FileRecord[] {
    return (this.walked ??= joined(this.runsIn(this.root, [])));
  }

  /** A record and all within it, in runs that are copied whole. */
  private runsIn(record: FileRecord, runs: (readonly FileRecord[])[]): typeof runs {
    const { children } = record;
    runs.push([record]);
    let from = 0;
    for (const place of children.length > 0 ? this.contentsOf(record).others : NONE) {
      const child = children[place] as FileRecord;
      if (child.children.length === 0) continue;
      runs.push(children.slice(from, place));
      this.runsIn(child, runs);
      from = place + 1;
    }
    runs.push(from > 0 ? children.slice(from) : children);
    return runs;
  }

  /** A group is held back with the last of its rows. */
  isHeld(record: FileRecord): boolean {
    if (record.level === 'row' || record.level === 'loose' || record.level === 'file') return record.held === true;
    const { exported, held } = this.contentsOf(record);
    return exported.length === 0 && held.length > 0;
  }

  /** The records of a level within a record that will be exported. */
  within(record: FileRecord, level: Level): readonly FileRecord[] {
    if (level === 'row') return this.rowsIn(record).exported;
    let groups = record === this.root ? this.groups.get(level) : undefined;
    groups ??= recordsIn(record, level).filter((found) => !this.isHeld(found));
    if (record === this.root) this.groups.set(level, groups);
    return groups;
  }

  numberOf(record: FileRecord): number {
    if (record.level === 'file' || record.level === 'loose') return 0;
    const row = record.level === 'row' ? record : this.contentsOf(record).exported[0];
    return ((row && this.numbers.in(this.contentsOf(this.root).all, row)) ?? -1) + 1;
  }

  /** A record's place among the exported ones of its level, from 1. */
  positionOf(record: FileRecord): number {
    this.positionsAsked++;
    if (record.level === 'loose') return 0;
    return ((this.positions[record.level] ??= new Places()).in(this.within(this.root, record.level), record) ?? -1) + 1;
  }

  /** For a record whose children, level or holding have changed. */
  forget(record: FileRecord): void {
    let inner: FileRecord | undefined;
    for (let outer: FileRecord | undefined = record; outer; [inner, outer] = [outer, outer.parent]) {
      const contents = this.contents.get(outer);
      if (contents) contents.changed ??= new Set();
      if (inner) contents?.changed?.add(inner);
    }
    if (this.groups.size > 0) this.groups.clear();
    this.walked = undefined;
  }
}
