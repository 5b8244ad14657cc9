import type { FileRecord } from '../model/record';
import { splicesBetween } from './lists';

const PAGE_BITS = 10;
const PAGE_SIZE = 1 << PAGE_BITS;

/** Something for each record. A file's records have consecutive ids, so pages of an array do in a fraction of a Map's time and room. */
export class RecordMap<Value> {
  private pages: (Value | undefined)[][] = [];

  /** Each record's place in a list, from 0. */
  static placesIn(records: readonly FileRecord[]): RecordMap<number> {
    const places = new RecordMap<number>();
    records.forEach((record, index) => places.set(record, index));
    return places;
  }

  get({ id }: FileRecord): Value | undefined {
    return this.pages[id >>> PAGE_BITS]?.[id & (PAGE_SIZE - 1)];
  }

  set({ id }: FileRecord, value: Value | undefined): void {
    (this.pages[id >>> PAGE_BITS] ??= new Array<Value | undefined>(PAGE_SIZE))[id & (PAGE_SIZE - 1)] = value;
  }

  delete(record: FileRecord): void {
    if (this.get(record) !== undefined) this.set(record, undefined);
  }

  clear(): void {
    this.pages = [];
  }
}

/** Tells a list's records from others, sooner than a Set would. */
export function isIn(records: readonly FileRecord[]): (record: FileRecord) => boolean {
  const places = RecordMap.placesIn(records);
  return (record) => places.get(record) !== undefined;
}

export function absentFrom(list: readonly FileRecord[], records: readonly FileRecord[]): FileRecord[] {
  const isPresent = isIn(list);
  return records.filter((record) => !isPresent(record));
}

/** The records that came into a list, perhaps with some that only moved. */
export const newcomersIn = (after: readonly FileRecord[], before: readonly FileRecord[]): readonly FileRecord[] =>
  splicesBetween(before, after)?.flatMap(({ come }) => come) ?? absentFrom(before, after);
