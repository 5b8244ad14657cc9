// The built command as a whole process, beside another.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { PAIN_001_03 } from '../src/formats/iso/pain001';
import { czechFile, generated, sepaFile } from './inputs';
import { against, medians, megabytes, peakIn, type Benchmark, type Result } from './measure';
import { xsdOf } from './xsd';

const CHECK = ['dist/cli/batchdesk.js', 'check'];
const PRINT_STATUS =
  "data:text/javascript,import fs from 'fs'; process.on('exit', () => console.log(fs.readFileSync('/proc/self/status', 'utf8')))";

/** Node's own variables can make it start several times slower, which would flatter us. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

export function run(program: string, ...args: readonly string[]): { time: number; output: string } {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8', env });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? stderr + stdout.slice(0, 500)}`);
  return { time: performance.now() - start, output: stdout };
}

export const checkXml: Benchmark = async (bench) => {
  const [file, xsd] = [sepaFile(bench, 100_000), generated(bench, 'pain.001.xsd', () => xsdOf(PAIN_001_03))];
  const { ours, peak, xmllint } = await medians(bench, () => {
    const { time, output } = run(process.execPath, '--import', PRINT_STATUS, ...CHECK, file);
    return { ours: time, peak: peakIn(output), xmllint: run('xmllint', '--noout', '--stream', '--schema', xsd, file).time };
  });
  return [
    {
      work: `\`batchdesk check\`, pain.001 of 100,000 payments (${megabytes(statSync(file).size)})`,
      measured: `${against(ours, xmllint)}, ${megabytes(peak)}`,
      target: '2.5 × `xmllint --stream --schema`, under 600 MB',
      holds: ours <= 2.5 * xmllint && peak < 600e6,
    },
  ];
};

export const startUp: Benchmark = async (bench) => {
  const results: Result[] = [];
  for (const [kind, file] of Object.entries({ 'pain.001': sepaFile(bench, 10), 'a delimited file': czechFile(bench, 10) })) {
    const { ours, node } = await medians(bench, () => ({
      ours: run(process.execPath, ...CHECK, file).time,
      node: run(process.execPath, '-e', '0').time,
    }));
    const work = `\`batchdesk check\`, ${kind} of 10 payments`;
    results.push({ work, measured: against(ours, node), target: '8 × `node -e 0`', holds: ours <= 8 * node });
  }
  return results;
};
