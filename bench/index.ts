// `npm run bench -- [--runs 5] [--layouts cz.,swift.] [name...]` prints a Markdown table. It exits with 1 if a row misses its target or cannot be measured.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { Argument, Command } from 'commander';
import { z } from 'zod';
import { findChromium } from '../scripts/browser';
import { checkXml, run, startUp } from './command';
import { pageEdits, pageHistory } from './edits';
import { checkCsv, convertCsv, detection, scaling } from './engine';
import { pageExport } from './export';
import { largestEdit } from './largest-edit';
import { largestOpen } from './largest-open';
import type { Benchmark, Result } from './measure';
import { ownFormats } from './own-formats';
import { firstLoad, pageLarge, pageMillion, pageSmall, pageXml } from './page';
import { paid } from './paid';
import { report } from './report';
import { paymentRun } from './run';

const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  'check-xml': checkXml,
  'check-csv': checkCsv,
  convert: convertCsv,
  scaling,
  'largest-open': largestOpen,
  'largest-edit': largestEdit,
  'own-formats': ownFormats,
  paid,
  run: paymentRun,
  report,
  detect: detection,
  'page-small': pageSmall,
  'page-large': pageLarge,
  'page-xml': pageXml,
  'page-edits': pageEdits,
  'page-history': pageHistory,
  'page-export': pageExport,
  'page-million': pageMillion,
  'first-load': firstLoad,
  'start-up': startUp,
};

function machine(): string {
  const browser = findChromium();
  return [
    `${cpus().length} × ${cpus()[0]?.model.trim()}`,
    `${Math.round(totalmem() / 2 ** 30)} GB`,
    type(),
    `Node ${process.versions.node}`,
    browser ? /^.*?\d+/.exec(run(browser, '--version').output)?.[0] : 'no Chromium',
  ].join(', ');
}

const program = new Command('npm run bench --')
  .addArgument(new Argument('[name...]', 'what to measure; everything by default').choices(Object.keys(BENCHMARKS)))
  .option('--runs <number>', 'each figure is the median of so many runs', '5')
  .option('--layouts <starts>', 'in a benchmark of every layout, only those whose ids start so, between commas')
  .parse();
const runs = z.coerce.number().int().min(1).safeParse(program.opts().runs).data ?? program.error('error: --runs takes a number from 1');
const layouts = program.opts<{ layouts?: string }>().layouts?.split(',');
const folder = mkdtempSync(join(tmpdir(), 'batchdesk-bench-'));

console.log(`${machine()}; median of ${runs}.\n\n| Work | Measured | Target | Holds |\n| --- | --- | --- | --- |`);
for (const [name, benchmark] of Object.entries(BENCHMARKS)) {
  if (program.args.length > 0 && !program.args.includes(name)) continue;
  const results = await benchmark({ folder, runs, layouts }).catch((cause: unknown): Result[] => {
    console.error(cause);
    return [{ work: name, measured: 'could not be measured', target: '', holds: false }];
  });
  for (const { work, measured, target, holds } of results)
    console.log(`| ${work} | ${measured} | ${target} | ${holds ? 'yes' : '**no**'} |`);
  if (results.some(({ holds }) => !holds)) process.exitCode = 1;
}
rmSync(folder, { recursive: true });
