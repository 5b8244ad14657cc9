// Each upload layout's largest file from the drop to its verdict, against a pain.001.
import { BUILT_IN } from '../src/formats';
import type { Layout } from '../src/model/layout';
import { costOf } from './engine';
import { LARGEST, largestPaths, mostRowsOf, uploadLayouts } from './largest';
import { against, median, medians, times, whole, type Bench, type Benchmark } from './measure';

const MOST_TIMES = 3;
/** One run settles it for a layout that takes less. */
const CLOSE_TIMES = 2.5;
const MOST_RUNS = 3;
const WORST_NAMED = 3;

async function timeOf(bench: Bench, layout: Layout): Promise<number> {
  const [path = '', ...others] = await largestPaths(bench, layout);
  const { time, rows, errors } = await costOf(bench, 'drop', path, layout.id, ...others);
  if (rows !== mostRowsOf(layout) || errors > 0) throw new Error(`${layout.id} opened with ${rows} rows and ${errors} errors`);
  return time;
}

export const largestOpen: Benchmark = async (given) => {
  const bench = { ...given, runs: Math.min(given.runs, MOST_RUNS) };
  const pain001 = BUILT_IN.withId('iso.pain001.03');
  const { usual } = await medians(bench, async () => ({ usual: await timeOf(bench, pain001) }));
  const measured: { id: string; ours: number; baseline: number; ratio: number }[] = [];
  for (const layout of uploadLayouts(bench)) {
    const once = await timeOf(bench, layout);
    const { ours, baseline } =
      once < CLOSE_TIMES * usual
        ? { ours: once, baseline: usual }
        : await medians(bench, async () => ({ ours: await timeOf(bench, layout), baseline: await timeOf(bench, pain001) }));
    measured.push({ id: layout.id, ours, baseline, ratio: ours / baseline });
  }
  const worst = measured
    .toSorted((one, other) => other.ratio - one.ratio)
    .filter(({ ratio }, place) => place < WORST_NAMED || ratio > MOST_TIMES)
    .map(({ id, ours, baseline }) => `\`${id}\` ${against(ours, baseline)}`);
  return [
    {
      work: `Open ${whole(LARGEST)} payments, or the most that it holds, in each of ${measured.length} upload layouts`,
      measured: `median ${times(median(measured.map(({ ratio }) => ratio)), 1)}; the slowest: ${worst.join(', ')}`,
      target: `${MOST_TIMES} × a pain.001`,
      holds: measured.every(({ ratio }) => ratio <= MOST_TIMES),
    },
  ];
};
