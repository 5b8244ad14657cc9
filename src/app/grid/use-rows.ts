import { useEffect, useMemo } from 'react';
import type { GridRow, Sight, Summary } from '../../protocol';
import { broughtFor, questionOf, setSight } from '../state/rows-in-view';
import { useAnswer } from '../state/use-answer';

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
  const sight: Sight = { blocks: [{ top, bottom }, ...apart], keys };
  useEffect(() => {
    setSight(sight);
    return () => setSight(undefined);
  });
  const question = questionOf(summary, sight);
  const brought = broughtFor(question);
  const { result } = useAnswer(async (desk) => brought ?? desk.blocks(summary.id, sight), question);
  const blocks = brought ?? result;
  return useMemo(() => new Map(blocks?.flatMap((block) => block.rows.map((row, index) => [block.top + index, row] as const))), [blocks]);
}
