// One piece of work in a fresh process: `task.js <task> <file> [layout]`. Starting and reading the file are not timed.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { hearReport } from '../src/engine/answers/entering';
import { proofOf } from '../src/engine/answers/resend';
import { readCompany } from '../src/engine/company/file';
import { convert } from '../src/engine/convert/convert';
import type { BankDocument } from '../src/engine/document/document';
import { saveDocument } from '../src/engine/export/write';
import { detect } from '../src/engine/open/detect';
import { openDocument } from '../src/engine/open/open';
import { reconcile } from '../src/engine/reconcile/reconcile';
import { runReport } from '../src/engine/run/report';
import { afterRun, makeRun } from '../src/engine/run/run';
import { screenPayments } from '../src/engine/screen/duplicates';
import { BUILT_IN } from '../src/formats';
import { definitionIn, ownLayout } from '../src/formats/own';
import { localClock } from '../src/model/day';
import type { Layout } from '../src/model/layout';
import type { Origin } from '../src/protocol';
import { peakOf } from './measure';
import papaparse from 'papaparse';

const [task = '', path = '', layout] = process.argv.slice(2);
const file = { name: basename(path), bytes: readFileSync(path) };

export interface Cost {
  time: number;
  /** How far the process's memory grew at its peak, in bytes. */
  memory: number;
  rows: number;
  errors: number;
  /** The time of each kind of edit. */
  edits?: Record<string, number>;
}

async function costOf(work: () => Promise<Omit<Cost, 'time' | 'memory'>>): Promise<Cost> {
  const [before, start] = [process.memoryUsage.rss(), performance.now()];
  const outcome = await work();
  return { time: performance.now() - start, memory: peakOf(process.pid) - before, ...outcome };
}

/** By its id, or by its format file. */
const layoutNamed = (name: string): Layout =>
  name.endsWith('.json') ? ownLayout(definitionIn(readFileSync(name))) : BUILT_IN.withId(name);

const open = (): Promise<BankDocument> =>
  openDocument([file], { catalogue: BUILT_IN, clock: localClock(), layout: layout ? layoutNamed(layout) : undefined });
const opened = (name: string): Promise<BankDocument> =>
  openDocument([{ name, bytes: readFileSync(name) }], { catalogue: BUILT_IN, clock: localClock() });
const verdictOn = ({ rows, findings }: BankDocument): Pick<Cost, 'rows' | 'errors'> => ({
  rows: rows.length,
  errors: findings.errors.length,
});

const dropped = (): Origin['files'] =>
  [path, ...process.argv.slice(5)].map((name) => ({ name: basename(name), blob: new Blob([readFileSync(name)]) }));

const TASKS = {
  parse() {
    const text = new TextDecoder('windows-1250').decode(file.bytes);
    return costOf(async () => {
      const { data, errors } = papaparse.parse(text, { delimiter: ',' });
      return { rows: data.length, errors: errors.length };
    });
  },
  check: () =>
    costOf(async () => {
      const document = await open();
      screenPayments(document);
      return verdictOn(document);
    }),
  /** What the page asks of the worker after a drop. Any second file follows the layout, which is chosen only where the user is asked. */
  async drop() {
    const { desk } = await import('../src/worker/desk');
    const files = dropped();
    return costOf(async () => {
      const [found] = await desk.open(files);
      const { id } = (found && 'summary' in found ? found : await desk.openAs(files, { layout })).summary;
      while (desk.checkSome(id) < 1);
      let summary = desk.summary(id);
      await desk.startScreening(id, {});
      for (let isDone = false; !isDone;) ({ isDone, summary = summary } = desk.screenSome(id));
      return { rows: summary.rowCount, errors: summary.errors };
    });
  },
  async edit() {
    const { editTimes } = await import('./edit-times');
    return costOf(async () => ({ rows: 0, errors: 0, edits: await editTimes(dropped(), layout) }));
  },
  async convert() {
    const source = await open();
    verdictOn(source);
    return costOf(async () => {
      const { document } = await convert(source, BUILT_IN.withId('iso.pain001.03'), { answers: { 'debtor.name': 'Labské strojírny' } });
      for (const { bytes } of await saveDocument(document)) writeFileSync(`${path}.xml`, bytes);
      return verdictOn(document);
    });
  },
  /** Takes the statements' files in place of a layout. */
  async paid() {
    const [batch, statements] = [await opened(path), await Promise.all(process.argv.slice(4).map(opened))];
    return costOf(async () => {
      const { settlements } = reconcile(
        batch.rows.map((row) => batch.view(row)),
        statements,
      );
      return { rows: settlements.length, errors: 0 };
    });
  },
  /** Takes a status report's file in place of a layout. */
  async report() {
    const [batch, report] = [await opened(path), await opened(layout ?? '')];
    return costOf(async () => {
      await hearReport(batch, report);
      return { rows: proofOf(batch).length, errors: 0 };
    });
  },
  /** Takes a company's file in place of a layout. The second run finds every item sent. */
  run: () =>
    costOf(async () => {
      const order = { company: readCompany(readFileSync(layout ?? ''), BUILT_IN), catalogue: BUILT_IN, clock: localClock() };
      const lists = [await opened(path)];
      const first = await makeRun(lists, order);
      const second = await makeRun(lists, { ...order, company: afterRun(order.company, first, order) });
      return { rows: runReport(first).items.length, errors: Number(first.files.length === 0) + second.files.length };
    }),
  async detect() {
    // Reading a large file starts a garbage collection, whose end takes about as long as detecting does.
    await setTimeout(200);
    return costOf(async () => ({ rows: 0, errors: (await detect(BUILT_IN, file)).length > 0 ? 0 : 1 }));
  },
} satisfies Record<string, () => Promise<Cost>>;

export type Task = keyof typeof TASKS;

console.log(JSON.stringify(await TASKS[task as Task]()));
