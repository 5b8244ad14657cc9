import { useMemo } from 'react';
import type { GridRow, Summary } from '../protocol';
import { useAnswer } from '../state/use-answer';

/** Rows come in blocks, with one to spare on each side, so that scrolling seldom has to wait. */
const BLOCK = 40;

/** The rows in view by position, and the active one wherever it is. */
export function useRows(
  { id, version }: Summary,
  keys: readonly string[],
  first: number,
  last: number,
  active: number,
): ReadonlyMap<number, GridRow> {
  const top = Math.max(0, (Math.floor(first / BLOCK) - 1) * BLOCK);
  const bottom = (Math.floor(last / BLOCK) + 2) * BLOCK - 1;
  const apart = active < top || active > bottom ? active : undefined;
  const { result } = useAnswer(
    (desk) => {
      const ranges = [{ top, bottom }, ...(apart === undefined ? [] : [{ top: apart, bottom: apart }])];
      return Promise.all(ranges.map(async (range) => ({ top: range.top, rows: await desk.rows(id, range, keys) })));
    },
    [id, version, keys, top, bottom, apart],
  );
  return useMemo(() => new Map(result?.flatMap((block) => block.rows.map((row, index) => [block.top + index, row] as const))), [result]);
}
