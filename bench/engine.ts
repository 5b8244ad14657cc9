// The engine's work, each piece in a process of its own and bundled as the command is.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { BUILT_IN } from '../src/formats';
import { run } from './command';
import { czechFile, repeatedExample, sepaFile } from './inputs';
import { against, medians, megabytes, ms, times, whole, type Bench, type Benchmark, type Result } from './measure';
import type { Cost, Task } from './task';

/** A layout for each syntax, and the rows of its smaller file. */
const SYNTAXES: Readonly<Record<string, number>> = {
  'cz.ppf.csv-domestic': 10_000,
  'cz.ppf.gemini-domestic': 10_000,
  'cz.abo': 10_000,
  'swift.mt103': 5000,
  'ua.ibank2.payment': 5000,
  'iso.pain001.03': 10_000,
  'ua.ifobs.employees-html': 3000,
  'ua.ifobs.accruals-dbf': 10_000,
  'cz.csob.xls-domestic': 3000,
};

export async function costOf({ folder }: Bench, task: Task, ...args: readonly string[]): Promise<Cost> {
  const outDir = join(folder, 'task');
  if (!existsSync(outDir)) {
    const rolldownOptions = { output: { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' } };
    await build({
      configFile: false,
      logLevel: 'warn',
      publicDir: false,
      ssr: { noExternal: true },
      build: { ssr: 'bench/task.ts', outDir, emptyOutDir: true, rolldownOptions },
    });
  }
  return JSON.parse(run(process.execPath, join(outDir, 'task.mjs'), task, ...args).output) as Cost;
}

/** For a task that must come out with no error. */
async function timeOf(bench: Bench, task: Task, ...args: readonly string[]): Promise<number> {
  const { time, errors } = await costOf(bench, task, ...args);
  if (errors > 0) throw new Error(`${task} of ${args[0]} gave ${errors} errors`);
  return time;
}

export const checkCsv: Benchmark = async (bench) => {
  const file = czechFile(bench, 100_000);
  const { ours, papaparse } = await medians(bench, async () => ({
    ours: await timeOf(bench, 'check', file),
    papaparse: await timeOf(bench, 'parse', file),
  }));
  const work = `Open and check a delimited file of 100,000 rows (${megabytes(statSync(file).size)})`;
  return [{ work, measured: against(ours, papaparse), target: '5 × papaparse’s bare parse', holds: ours <= 5 * papaparse }];
};

export const convertCsv: Benchmark = async (bench) => {
  const file = czechFile(bench, 100_000);
  const { ours, check } = await medians(bench, async () => ({
    ours: await timeOf(bench, 'convert', file),
    check: await timeOf(bench, 'check', `${file}.xml`, 'iso.pain001.03'),
  }));
  const work = 'Convert those rows to pain.001, with its check and read-back';
  return [{ work, measured: against(ours, check), target: '3.75 × our check of the result', holds: ours <= 3.75 * check }];
};

export const scaling: Benchmark = async (bench) => {
  const results: Result[] = [];
  for (const [id, rows] of Object.entries(SYNTAXES)) {
    const [small, large] = [await repeatedExample(bench, id, rows), await repeatedExample(bench, id, rows * 10)];
    const { time, memory, longer, more } = await medians(bench, async () => {
      const [few, many] = [await costOf(bench, 'check', small, id), await costOf(bench, 'check', large, id)];
      if (few.rows !== rows || many.rows !== rows * 10) throw new Error(`${id} lost rows`);
      return { time: few.time, memory: few.memory, longer: many.time, more: many.memory };
    });
    results.push({
      work: `Ten times ${whole(rows)} rows, ${BUILT_IN.withId(id).syntax.family} (\`${id}\`)`,
      measured: `time ${times(longer, time)} (${ms(longer)}), memory ${times(more, memory)} (${megabytes(more)})`,
      target: '12 × each',
      holds: longer <= 12 * time && more <= 12 * memory,
    });
  }
  return results;
};

export const detection: Benchmark = async (bench) => {
  const [small, large] = [sepaFile(bench, 2500), sepaFile(bench, 250_000)];
  const { few, many } = await medians(bench, async () => ({
    few: await timeOf(bench, 'detect', small),
    many: await timeOf(bench, 'detect', large),
  }));
  const work = `Detect among all layouts, ${megabytes(statSync(large).size)} against ${megabytes(statSync(small).size)}`;
  return [{ work, measured: against(many, few), target: 'the same cost (within 1.25 ×)', holds: many <= 1.25 * few }];
};
