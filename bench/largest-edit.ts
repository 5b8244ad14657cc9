// Each kind of edit in each upload layout's largest file. A layout is opened once, whatever `--runs` says.
import { pain001, sepaPayments } from '../src/testing/files';
import { costOf } from './engine';
import { generated } from './inputs';
import { LARGEST, largestPaths, uploadLayouts } from './largest';
import { median, ms, whole, type Bench, type Benchmark, type Result } from './measure';

const MOST_MS = 100;
const WORST_NAMED = 3;

async function slowestEdit(bench: Bench, id: string, [path = '', ...others]: readonly string[]): Promise<{ edit: string; time: number }> {
  const { edits = {} } = await costOf(bench, 'edit', path, id, ...others);
  const [[edit, time] = ['', NaN]] = Object.entries(edits).sort(([, one], [, other]) => other - one);
  return { edit, time };
}

async function inManyGroups(bench: Bench): Promise<Result> {
  const file = generated(bench, 'groups.xml', () => pain001(sepaPayments(LARGEST).map((payment) => [payment])));
  const { edit, time } = await slowestEdit(bench, 'iso.pain001.03', [file]);
  const work = 'The same in a pain.001 with a group for each payment';
  return { work, measured: `${ms(time)} (${edit})`, target: ms(MOST_MS), holds: time <= MOST_MS };
}

export const largestEdit: Benchmark = async (bench) => {
  const slowest: { id: string; edit: string; time: number }[] = [];
  for (const layout of uploadLayouts(bench))
    slowest.push({ id: layout.id, ...(await slowestEdit(bench, layout.id, await largestPaths(bench, layout))) });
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
    ...(slowest.some(({ id }) => id === 'iso.pain001.03') ? [await inManyGroups(bench)] : []),
  ];
};
