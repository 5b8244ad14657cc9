import { readCompany, writeCompany } from '../engine/company/file';
import type { BankDocument } from '../engine/document/document';
import { editDocument } from '../engine/edit/edit';
import { holdRows } from '../engine/edit/rows';
import type { Reply } from '../engine/export/prompts';
import { documentsAmong } from '../engine/open/archives';
import { runReport, type RunReport } from '../engine/run/report';
import { afterRun, makeRun, type RunOrder } from '../engine/run/run';
import { findingTitle, formatAmount, refusalSentence } from '../messages/translate';
import { isDay } from '../model/day';
import { Refusal } from '../model/refusal';
import { readInput, writeOutput, writtenLine } from './files';
import { EXIT, openSet } from './inspect';
import { columnLines, columns, decisionLines } from './lines';
import { openOptionsOf, type Options } from './options';
import { print, printJson, say } from './say';

/** `--hold 7` is a row of the only list, and `--hold week-2.csv:7` one of several. */
function holdBack(lists: readonly BankDocument[], places: readonly string[]): void {
  for (const place of places) {
    const [, name, number] = /^(?:(.*):)?(\d+)$/.exec(place) ?? [];
    const [list, ...others] = lists.filter(({ storage }) => name === undefined || storage.name === name);
    const row = others.length === 0 ? list?.rows[Number(number) - 1] : undefined;
    if (!list || !row) throw new Refusal('bad-option', { option: '--hold', value: place, wanted: 'a row’s number, or FILE:ROW' });
    editDocument(list, (edit) => holdRows(edit, [row], true));
  }
}

function reportLines({ items, files, findings, proof }: RunReport): string[] {
  const itemCells = items.map(({ file, row, name, number, due, amount = '?', currency, outcome, credited, added, paidIn }) => [
    `${file}:${row}`,
    ...[name, number, due, formatAmount(amount), currency, say(`item-${outcome}`)],
    [outcome === 'paid' && credited !== '0.00' && say('less-credit', { amount: credited }), paidIn?.day, ...added]
      .filter(Boolean)
      .join('; '),
  ]);
  return [
    ...columns(itemCells, [4]),
    ...findings.map(
      ({ file, line, row, severity, message }) => `${file}:${line ?? 1}: ${say(severity)}: ${row ? say('in-row', { row }) : ''}${message}`,
    ),
    ...files.flatMap(({ name, format, account, count, totals, decisions, fixes }) => [
      `${name}: [${format}] ${account}; ${say('rows', { count })}; ${totals.map(({ amount, currency }) => `${formatAmount(amount)} ${currency}`).join('; ')}`,
      ...decisionLines(decisions),
      ...new Set(fixes.map(({ rule, value, fixedTo = '' }) => `  ${findingTitle(rule)}: ${value} → ${fixedTo}`)),
    ]),
    ...Object.entries(proof).map(([currency, sums]) => say('run-proof', { currency, ...sums })),
  ];
}

/** `run`: the bank files for some lists of open items. */
export async function runPayments(paths: readonly string[], options: Options): Promise<number> {
  const { dueBy, combine, strict, force, set, json, output } = options;
  if (dueBy !== undefined && !isDay(dueBy))
    throw new Refusal('bad-option', { option: '--due-by', value: dueBy, wanted: 'a day as YYYY-MM-DD' });
  const { catalogue, clock } = openOptionsOf(options);
  const companyFile = readInput(options.company ?? '');
  const [company, inputs] = [readCompany(companyFile.bytes, catalogue), paths.map(readInput)];
  const lists: BankDocument[] = [];
  for await (const found of documentsAmong(catalogue, inputs)) {
    if (found instanceof Refusal) throw found;
    lists.push(await openSet(found, options, company));
  }
  holdBack(lists, options.hold ?? []);

  const asked = new Set<string>();
  const replyFor =
    (layout: string): Reply =>
    ({ name }) => {
      asked.add(name);
      return set[name] ?? company.answers[layout]?.[name];
    };
  const confirmedAccounts = force ? 'all' : options.confirmAccount;
  const order: RunOrder = { company, catalogue, clock, dueBy, combine, strict, confirmedAccounts, replyFor };
  const run = await makeRun(lists, order);
  const report = runReport(run, confirmedAccounts);
  const written = run.files.length > 0 ? writeOutput(run.files, output.replace(/[\\/]?$/, '/'), [...inputs, companyFile]) : [];
  if (options.record && written.length > 0)
    writeOutput([{ name: companyFile.name, bytes: writeCompany(afterRun(company, run, order)) }], companyFile.path, []);

  const needed = run.exports.flatMap(({ result }) => result.parts.flatMap(({ questions }) => questions.filter(({ once }) => once)));
  if (json) printJson({ written: written.map(({ path }) => path), ...report, needed });
  else print([...lists.flatMap(({ layout }) => columnLines(layout)), ...reportLines(report), ...written.map(writtenLine)]);
  const { withheld } = run;
  print(
    [
      ...Object.keys(set).flatMap((name) => (asked.has(name) ? [] : say('no-effect', { name }))),
      ...needed.map(({ label, name }) => say('needed-once', { label, name })),
      ...(withheld ? [refusalSentence(withheld.id, withheld.params)] : []),
      ...(withheld?.id === 'account-unconfirmed' ? [say('confirm-hint')] : []),
    ],
    'stderr',
  );
  return withheld ? EXIT.errors : EXIT.done;
}
