import { useEffect, useMemo } from 'react';
import type { GridRow, RowsInView, Summary } from '../../protocol';
import { broughtFor, questionOf, setRowsInView } from '../state/rows-in-view';
import { useWorkerQuery } from '../state/use-worker-query';

/** Rows come in blocks, with one to spare on each side, so that scrolling seldom has to wait. */
const BLOCK = 40;

/** The rows in view by position, and the active one wherever it is. */
export function useRows(
  summary: Summary,
  keys: readonly string[],
  first: number,
  last: number,
  active: number,
): ReadonlyMap<number, GridRow> {
  const top = Math.max(0, (Math.floor(first / BLOCK) - 1) * BLOCK);
  const bottom = (Math.floor(last / BLOCK) + 2) * BLOCK - 1;
  const apart = active < top || active > bottom ? [{ top: active, bottom: active }] : [];
  const inView: RowsInView = { blocks: [{ top, bottom }, ...apart], keys };
  useEffect(() => {
    setRowsInView(inView);
    return () => setRowsInView(undefined);
  });
  const question = questionOf(summary, inView);
  const brought = broughtFor(question);
  const { result } = useWorkerQuery(async (desk) => brought ?? desk.blocks(summary.id, inView), question);
  const blocks = brought ?? result;
  return useMemo(() => new Map(blocks?.flatMap((block) => block.rows.map((row, index) => [block.top + index, row] as const))), [blocks]);
}
