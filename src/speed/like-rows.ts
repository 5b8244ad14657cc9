// Rows of one group that fill the same fields are alike in most things, which are then worked out once.
import { roleInKey, type FileRecord } from '../model/record';
import { perKeys } from './per-keys';
import { watching, type Watchable, type Watched } from './watching';

/** Stands for a run of like rows. */
export type LikeRows = object;

/** Learning what rows share costs more than reading a few. */
const SHORTEST_RUN = 4;

/** Gives each row its run, or none. For use while no row is edited. */
export function likeRowFinder(): (record: FileRecord) => LikeRows | undefined {
  const latest = perKeys((): { run?: { group?: FileRecord; length: number } } => ({}));
  return ({ level, parent, values }) => {
    if (level !== 'row') return undefined;
    const alike = latest(values);
    if (alike.run?.group !== parent || !alike.run) alike.run = { group: parent, length: 0 };
    return ++alike.run.length >= SHORTEST_RUN ? alike.run : undefined;
  };
}

/** Works something out once for each run. A row that is in none gets `usual`. */
export function perLikeRows<Row extends { likeRows?: LikeRows }, Result>(
  make: (row: Row) => Result,
  usual: (row: Row) => Result,
): (row: Row) => Result {
  const results = new WeakMap<LikeRows, Result>();
  return (row) => {
    if (!row.likeRows) return usual(row);
    let result = results.get(row.likeRows);
    if (result === undefined) results.set(row.likeRows, (result = make(row)));
    return result;
  };
}

/** Does some work on a row, and tells whether a like row could give another result. */
export const amongLikeRows = <Row extends Watchable & { record: FileRecord }, Result>(
  row: Row,
  work: (row: Row) => Result,
): Watched<Result> => watching(row, work, (key) => !(key in row.record.values) && !roleInKey(key));
