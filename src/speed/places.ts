import type { FileRecord } from '../model/record';
import { FEW, SEARCHES } from './lists';
import { RecordMap } from './record-map';

/** Where each record stands in a list that changes a little at a time. A record is looked for near its last place. */
export class Places {
  private lastSeen = new RecordMap<number>();
  private list: readonly FileRecord[] = [];
  /** How many items were searched since the list was numbered, or nothing while it is the list that was numbered. */
  private searched: number | undefined;

  /** From 0. */
  in(list: readonly FileRecord[], record: FileRecord): number | undefined {
    if (list !== this.list) [this.searched, this.list] = [this.searched ?? 0, list];
    const last = this.lastSeen.get(record);
    if (this.searched === undefined || (last !== undefined && list[last] === record)) return last;
    if (this.searched > SEARCHES * list.length) {
      [this.lastSeen, this.searched] = [RecordMap.placesIn(list), undefined];
      return this.lastSeen.get(record);
    }
    const from = Math.max(0, (last ?? 0) - FEW);
    const near = list.indexOf(record, from);
    const place = near < 0 && from > 0 ? list.lastIndexOf(record, from) : near;
    this.searched += FEW + (near < 0 ? list.length : near - from);
    if (place < 0) return undefined;
    this.lastSeen.set(record, place);
    return place;
  }
}
