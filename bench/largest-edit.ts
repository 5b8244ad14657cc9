// Each kind of edit in each upload layout's largest file. A layout is opened once, whatever `--runs` says.
import { costOf } from './engine';
import { LARGEST, largestPaths, uploadLayouts } from './largest';
import { median, ms, whole, type Benchmark } from './measure';

const MOST_MS = 100;
const WORST_NAMED = 3;

export const largestEdit: Benchmark = async (bench) => {
  const slowest: { id: string; edit: string; time: number }[] = [];
  for (const layout of uploadLayouts(bench)) {
    const [path = '', ...others] = await largestPaths(bench, layout);
    const { edits = {} } = await costOf(bench, 'edit', path, layout.id, ...others);
    const [[edit, time] = ['', NaN]] = Object.entries(edits).sort(([, one], [, other]) => other - one);
    slowest.push({ id: layout.id, edit, time });
  }
  const worst = slowest
    .toSorted((one, other) => other.time - one.time)
    .filter(({ time }, place) => place < WORST_NAMED || time > MOST_MS)
    .map(({ id, edit, time }) => `\`${id}\` ${ms(time)} (${edit})`);
  return [
    {
      work: `The slowest kind of edit among ${whole(LARGEST)} payments, or the most that it holds, in each of ${slowest.length} upload layouts`,
      measured: `median ${ms(median(slowest.map(({ time }) => time)))}; the slowest: ${worst.join(', ')}`,
      target: ms(MOST_MS),
      holds: slowest.every(({ time }) => time <= MOST_MS),
    },
  ];
};
