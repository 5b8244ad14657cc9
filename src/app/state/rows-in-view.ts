// An edit's answer brings the rows in view with it, so that marks and totals change in one frame and after one trip to the worker.
import type { EditResult, RowBlock, Sight, Summary } from '../../protocol';

let inView: Sight | undefined;
let brought: { question: string; blocks: RowBlock[] | undefined } | undefined;

export const currentSight = (): Sight | undefined => inView;
export const setSight = (sight: Sight | undefined): void => void (inView = sight);

/** All that the rows of a sight depend on. */
export const questionOf = ({ id, version }: Summary, sight: Sight | undefined): string => JSON.stringify([id, version, sight]);

export function keepBrought({ summary, blocks }: EditResult, sight: Sight | undefined): void {
  brought = { question: questionOf(summary, sight), blocks };
}

export const broughtFor = (question: string): RowBlock[] | undefined => (brought?.question === question ? brought.blocks : undefined);
