// An edit's answer brings the rows in view with it, so that marks and totals change in one frame and after one trip to the worker.
import type { EditResult, RowBlock, RowsInView, Summary } from '../../protocol';

let inView: RowsInView | undefined;
let brought: { question: string; blocks: RowBlock[] | undefined } | undefined;

export const currentRowsInView = (): RowsInView | undefined => inView;
export const setRowsInView = (rows: RowsInView | undefined): void => void (inView = rows);

/** All that the rows in view depend on. */
export const questionOf = ({ id, version }: Summary, inView: RowsInView | undefined): string => JSON.stringify([id, version, inView]);

export function keepBrought({ summary, blocks }: EditResult, inView: RowsInView | undefined): void {
  brought = { question: questionOf(summary, inView), blocks };
}

export const broughtFor = (question: string): RowBlock[] | undefined => (brought?.question === question ? brought.blocks : undefined);
