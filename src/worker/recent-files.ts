// The bank files that the browser keeps with a history. The page stores them, and hands over those that an answer may concern.
import { hearReportAmong, hearStatementsAmong, type SavedBatch } from '../engine/answers/recent-files';
import { reasonsInWords, reportIn } from '../engine/answers/status-report';
import { isId } from '../engine/answers/status-report-matching';
import type { BankDocument } from '../engine/document/document';
import { totalsOf } from '../engine/document/totals';
import { accountPeriods } from '../engine/payment/balances';
import { contentOf } from '../engine/sent/checksums';
import { dossierOf } from '../engine/sent/dossier';
import { countStates, type Evidence } from '../engine/sent/evidence';
import { outcomeOf } from '../engine/sent/outcomes';
import { messageIdIn } from '../engine/sent/sendings';
import { addDays, localClock } from '../model/day';
import type { FileRecord } from '../model/record';
import { withOutcomes, type FileOutcomes, type SavedPayment } from '../model/saved-payment';
import type { AnsweredFile, Filed, RecentFile, SavedBytes } from '../protocol';
import type { DeskFile } from './desk-file';
import { deskFileOf, onDeskFile } from './desk-files';
import { evidenceIn, filed, readSaved, savedOf, storedFormOf } from './dossier';
import { jsonOf } from './screening';

/** How long before its first day a file may be booked, and how long after its last a payment may come back. */
const DAYS = { before: 3, after: 70 };

/** The files of one export or run, in the order in which its history entry has their payments. */
export function recentFilesOf(
  parts: readonly { document: BankDocument; saved: SavedBytes }[],
  entry: Pick<RecentFile, 'save' | 'batch'>,
): RecentFile[] {
  const [{ today }, savedAt] = [localClock(), Date.now()];
  let next = 0;
  return parts.map(({ document, saved }, part): RecentFile => {
    const rows = document.rowsIn(document.root);
    const days = [...new Set(rows.map((row) => document.view(row).role('date') || today)), today].sort();
    next += rows.length;
    return {
      ...{ version: 1, id: `${entry.save}/${part}`, ...entry, first: next - rows.length, day: today, savedAt, saved },
      name: saved.files.map(({ name }) => name).join(', '),
      layout: document.layout.id,
      messageId: messageIdIn(document),
      days: [days[0] ?? today, days.at(-1) ?? today],
      count: rows.length,
      totals: totalsOf(document, rows, true),
      evidence: [],
      states: { sent: rows.length },
    };
  });
}

interface Recalled extends SavedBatch {
  file: RecentFile;
  rows: readonly FileRecord[];
  /** Of its dossier as it was stored. */
  version: number;
}

/** Gives nothing for a file that no longer reads as it was saved. */
async function recall(file: RecentFile): Promise<Recalled[]> {
  const document = await readSaved(file.layout, file.saved).catch(() => undefined);
  const rows = document?.rowsIn(document.root) ?? [];
  if (!document || rows.length !== file.count) return [];
  for (const { blob } of file.evidence) dossierOf(document).enter(await evidenceIn(blob, (place) => rows[place] ?? document.root));
  return [{ file, document, rows, day: file.day, source: file.batch ?? file.id, version: dossierOf(document).version }];
}

const recallAll = async (files: readonly RecentFile[]): Promise<Recalled[]> => (await Promise.all(files.map(recall))).flat();

function ifChanged({ file, document, rows, version }: Recalled): AnsweredFile[] {
  const dossier = dossierOf(document);
  if (dossier.version === version) return [];
  const places = new Map(rows.map((row, place) => [row, place]));
  const outcomes = rows.map((row) => outcomeOf(dossier.fateOf(row)));
  const evidence = dossier.heard.map((one) => ({ id: one.id, blob: storedFormOf(one, (row) => places.get(row) ?? 0) }));
  return [{ file: { ...file, evidence, states: countStates(outcomes) }, outcomes }];
}

/** The same evidence for another document that has the same payments, row for row. */
function carried(evidence: Evidence, from: readonly FileRecord[], to: Pick<Recalled, 'document' | 'rows'>, sending: number): Evidence {
  const { document } = to;
  const twins = new Map(from.map((row, place) => [row, to.rows[place]]));
  const rows = evidence.rows.flatMap(({ claim, ...row }) => {
    const own = twins.get(row.own);
    if (!own) return [];
    if (!claim?.faults?.length) return { ...row, own, claim };
    const faults = claim.faults.map((fault) => (document.schema.field(fault.field ?? '') ? fault : { ...fault, field: undefined }));
    return { ...row, own, claim: { ...claim, faults, judged: contentOf(document, own) } };
  });
  return { ...evidence, rows, sending, sendingsThen: dossierOf(document).saved.length + 1 };
}

/**
 * Gives an open batch and its recent files what only the other has heard, so that they never disagree. `opened` is the recent file that
 * the batch was opened from, and `forgotten` the answer that the user has just taken back.
 */
async function shareAnswers(
  deskFile: DeskFile,
  files: readonly RecentFile[],
  opened?: string,
  forgotten?: string,
): Promise<{ answered: AnsweredFile[]; filed?: Filed }> {
  const { document } = deskFile;
  const dossier = dossierOf(document);
  const [answered, { version }] = [[] as AnsweredFile[], dossier];
  for (const [place, sending] of dossier.sendings.entries()) {
    const file = files.find(({ id }) => id === (place === 0 ? opened : savedOf(sending)?.recent));
    if (file?.count !== sending.rows.length) continue;
    const own = dossier.heard.filter((evidence) => evidence.sending === place);
    const lacks = (all: readonly { id: string }[]) => (one: { id: string }) => !all.some(({ id }) => id === one.id);
    const news = own.filter(lacks(file.evidence));
    for (const recent of news.length > 0 || file.evidence.some(lacks(own)) ? await recall(file) : []) {
      const theirs = dossierOf(recent.document);
      if (forgotten) theirs.forget(forgotten);
      for (const one of theirs.heard.filter(lacks(own))) dossier.enter(carried(one, recent.rows, { document, rows: sending.rows }, place));
      for (const one of news) theirs.enter(carried(one, sending.rows, recent, 0));
      answered.push(...ifChanged(recent));
    }
  }
  return { answered, filed: dossier.version === version ? undefined : filed(deskFile) };
}

/** `about` is the file that the report went to, now or before. */
async function reportOnRecent(
  { document }: DeskFile,
  files: readonly RecentFile[],
): Promise<{ answered: AnsweredFile[]; about?: RecentFile }> {
  const recalled = await recallAll(files);
  const taker = await hearReportAmong(recalled, document);
  const answered = recalled.flatMap(ifChanged);
  return { answered, about: answered[0]?.file ?? recalled.find((one) => one === taker)?.file };
}

async function statementsOnRecent(ids: readonly string[], files: readonly RecentFile[]): Promise<AnsweredFile[]> {
  const statements = ids.map((id) => deskFileOf(id).document);
  const periods = statements.flatMap(accountPeriods);
  const isNear = ({ days: [first, last] }: RecentFile): boolean =>
    periods.some(({ from, to }) => from <= addDays(last, DAYS.after) && to >= addDays(first, -DAYS.before));
  const recalled = await recallAll(files.filter(isNear));
  if (recalled.length > 0) hearStatementsAmong(recalled, statements);
  return recalled.flatMap(ifChanged);
}

export const recentFiles = {
  /** The id of the file that a report answers, if it gives one. */
  answeredId: onDeskFile(({ document }) => [reportIn(document).messageId].find(isId)),
  reasonsOfReport: onDeskFile(({ document }) => reasonsInWords(reportIn(document))),
  shareAnswers: onDeskFile(shareAnswers),
  reportOnRecent: onDeskFile(reportOnRecent),
  statementsOnRecent,
  /** The payments of an entry of the history, with what has become of one file's. */
  withOutcomes: async (payments: Blob, outcomes: FileOutcomes) =>
    jsonOf(withOutcomes(JSON.parse(await payments.text()) as SavedPayment[], outcomes)),
};
