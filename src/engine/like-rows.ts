import { perKeys } from '../model/per-keys';
import type { FileRecord } from '../model/record';
import type { RecordView } from './view';

/**
 * Works something out once for a run of rows that have one group and fill the same fields, while none of them is edited. The first of
 * a run, which may be its last, and any other record get `usual`.
 */
export function perLikeRows<Result>(make: (row: RecordView) => Result, usual: (row: RecordView) => Result): (row: RecordView) => Result {
  const lastLike = perKeys((): { group?: FileRecord; result?: Result } => ({}));
  return (row) => {
    const { level, parent, values } = row.record;
    if (level !== 'row') return usual(row);
    const last = lastLike(values);
    if (last.group === parent) return (last.result ??= make(row));
    last.group = parent;
    last.result = undefined;
    return usual(row);
  };
}
