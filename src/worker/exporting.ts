import { describeFinding } from '../engine/check/describe';
import { repliesOf } from '../engine/company/accounts';
import { paymentsSaved } from '../engine/company/history';
import { zipOf } from '../engine/convert/split';
import type { BankDocument } from '../engine/document/document';
import type { Finding } from '../engine/document/findings';
import { totalsOf, type Total } from '../engine/document/totals';
import { exportedTree, fileNamesOf } from '../engine/export/contents';
import { exportBatch, type Export } from '../engine/export/export';
import { OutputFolder, zipOfFolder } from '../engine/export/output-folder';
import { digestOf } from '../engine/payment/digest';
import { messageIdIn, rowsBehind } from '../engine/sent/sendings';
import { t } from '../messages/page-texts';
import { findingTitle, phrase } from '../messages/translate';
import { localClock } from '../model/day';
import { grouped } from '../model/grouped';
import { MONEY_ORDERS } from '../model/layout';
import type { FileRecord } from '../model/record';
import type { NamedBytes } from '../model/syntax';
import { addedUp } from '../model/total';
import type { Cause, ExportPlan, ExportRequest, Filed, RecentFile } from '../protocol';
import { lineEndName } from '../syntax/text-file';
import { catalogueFor } from './catalogue';
import { companiesVersion, companyOf, companyOfExport } from './companies';
import type { DeskFile } from './desk-file';
import { addSending, filed, savedBytesOf } from './dossier';
import { askedOf, replyFrom } from './export-questions';
import { sentenceFor } from './failure';
import { blobsOf } from './opening';
import { whereIs } from './problems';
import { recentFilesOf } from './recent-files';
import { historyVersion, jsonOf, screeningFor } from './screening';

const PREVIEW_CHARACTERS = 4000;
const REPORTED_ROWS = 500;

function repliesFor(deskFile: DeskFile, layout: string): ExportPlan['replies'] {
  const company = companyOf(deskFile);
  return company ? repliesOf(company, deskFile.document, catalogueFor(deskFile.document.layout).withId(layout)) : {};
}

/** The page asks for the user's word on errors by itself, so the files are made in spite of them. */
async function runExport(deskFile: DeskFile, request: ExportRequest, company = companyOf(deskFile)): Promise<Export> {
  const { layout, answers, settings, afresh, time, split, repeatsAccepted, confirmedAccounts } = request;
  const [target, reply, screening] = [
    catalogueFor(deskFile.document.layout).withId(layout),
    replyFrom({ ...repliesFor(deskFile, layout), ...answers }),
    await screeningFor(deskFile, request.screening, layout, company),
  ];
  const result = await exportBatch(deskFile.document, {
    target,
    reply,
    settings,
    afresh,
    time,
    split: split || 'offer',
    screening,
    force: true,
    confirmedAccounts,
    repeatsAccepted,
  });
  const payer = companyOfExport(
    deskFile,
    result.parts.map(({ document }) => document),
  );
  return payer && !company ? runExport(deskFile, request, payer) : result;
}

/** Saving asks for the export that was shown, which for a large file is long work. It is kept while nothing that it rests on changes. */
export function exportOf(deskFile: DeskFile, request: ExportRequest): Promise<Export> {
  const { definition } = catalogueFor(deskFile.document.layout).withId(request.layout);
  const question = JSON.stringify([deskFile.version, historyVersion, companiesVersion, localClock().today, request, definition]);
  const last = deskFile.memo('export', (): { question?: string; result?: Promise<Export> } => ({}));
  if (last.question !== question || !last.result) [last.question, last.result] = [question, runExport(deskFile, request)];
  return last.result;
}

/** A made document's rows may stand in another order, and its groups and lines are none that the user has seen. */
function placeInSource(source: BankDocument, document: BankDocument, { record, line }: Finding): { row: number; where: string } {
  if (document === source) return { row: document.numberOf(record), where: whereIs({ document }, record, line) };
  const rows = record.level === 'file' ? [] : document.rowsIn(record);
  const row = rows[0] && document.provenance?.originalOf(rows[0])?.number;
  if (!row || (rows.length === source.rowsIn(source.root).length && record.level !== 'row')) return { row: 0, where: t('where-file') };
  return { row, where: rows.length > 1 ? t('where-rows', { row, count: rows.length - 1 }) : t('where-row', { row }) };
}

export const isOfAccount = ({ rule }: Finding): boolean => rule === 'account-changed' || rule === 'payee-account-changed';

const isOfOtherFile = ({ rule }: Finding): boolean =>
  rule === 'in-open-batch' || rule === 'exported-before' || rule === 'on-open-statement';

/** By rule, errors first. */
function causesIn(source: BankDocument, documents: readonly BankDocument[]): Cause[] {
  const all = documents.flatMap((document) => document.findings.all.map((finding) => ({ document, finding })));
  const causes = Array.from(grouped(all, ({ finding }) => `${finding.severity} ${finding.rule}`).values()).flatMap((alike) => {
    const placed = alike.slice(0, REPORTED_ROWS).map(({ document, finding }) => {
      return {
        ...placeInSource(source, document, finding),
        message: describeFinding(document, finding).message,
        ...(isOfAccount(finding) && { standsOut: true }),
      };
    });
    const findings = placed.sort((one, other) => one.row - other.row).map(({ row: _row, ...finding }) => finding);
    const first = alike[0]?.finding;
    return first ? { severity: first.severity, title: findingTitle(first.rule), count: alike.length, findings } : [];
  });
  return causes.sort((one, other) => one.severity.localeCompare(other.severity));
}

export function totalsIn(
  documents: readonly BankDocument[],
  rowsOf = (document: BankDocument): readonly FileRecord[] => document.rowsIn(document.root),
): Total[] {
  return addedUp(documents.flatMap((document) => totalsOf(document, rowsOf(document), document.layout.kind !== 'statement')));
}

function previewOf(document: BankDocument): Pick<ExportPlan, 'preview' | 'form'> {
  const { codec, form } = document.storage;
  let preview = '';
  for (const { text } of codec.pieces(exportedTree(document))) if ((preview += text).length > PREVIEW_CHARACTERS) break;
  const lineEnds = codec.reread ? [lineEndName(form.lineEnd)] : [];
  return { preview: preview.slice(0, PREVIEW_CHARACTERS), form: [...fileNamesOf(document), form.encoding, ...lineEnds].join(' · ') };
}

async function filesOf({ parts, withheld }: Export, name: string): Promise<NamedBytes[]> {
  const files = parts.flatMap((part) => part.files);
  return parts.length > 1 && !withheld ? [{ name: `${name.replace(/\.[^.]*$/, '')}.zip`, bytes: await zipOf(files) }] : files;
}

function changedAccountsIn(document: BankDocument): ExportPlan['changedAccounts'] {
  const digests = document.findings
    .noted('screening')
    .flatMap((finding) => (isOfAccount(finding) ? digestOf(document.view(finding.record)) : []));
  return [...new Map(digests.map(({ name, account }) => [account, { name, account }])).values()].slice(0, REPORTED_ROWS);
}

/** The export that the dialog has last shown, and so the one that is saved. Making it again would give it another id. */
const shown = new WeakMap<DeskFile, { result?: Export; plan?: ExportPlan }>();

export const documentsShown = (deskFile: DeskFile): BankDocument[] =>
  shown.get(deskFile)?.result?.parts.map(({ document }) => document) ?? [];

export async function exportPlanOf(deskFile: DeskFile, request: ExportRequest): Promise<ExportPlan> {
  // An earlier request may finish after this one.
  const entry = {};
  shown.set(deskFile, entry);
  const [source, result] = [deskFile.document, await exportOf(deskFile, request)];
  const { parts, prompts, answers, verdict, withheld, split } = result;
  const documents = parts.map(({ document }) => document);
  const [first = source] = documents;
  const causes = causesIn(source, documents);
  const countOf = (severity: Cause['severity']): number =>
    causes.reduce((sum, cause) => sum + (cause.severity === severity ? cause.count : 0), 0);
  const lacking = parts.flatMap(({ questions }) => questions.filter(({ once }) => !once));
  const plan: ExportPlan = {
    asked: prompts.map((prompt) => askedOf(first, prompt, prompt.name in answers)),
    replies: repliesFor(deskFile, request.layout),
    lacking: Array.from(
      grouped(lacking, ({ label }) => label),
      ([label, alike]) => ({ label: phrase(label), count: alike.reduce((sum, { count }) => sum + count, 0) }),
    ),
    report: parts.flatMap(({ report }) => report).map((entry) => ({ ...entry, rows: entry.rows.slice(0, REPORTED_ROWS) })),
    rowCount: documents.reduce((sum, document) => sum + document.rowsIn(document.root).length, 0),
    totals: totalsIn(documents),
    messageIds: documents.map(messageIdIn),
    errors: countOf('error'),
    warnings: countOf('warning'),
    verdict,
    earlier: [...(first.provenance?.earlier ?? [])],
    causes,
    parts: split?.map((part) => ({ name: part.storage.name, count: part.rows.length, totals: totalsOf(part, part.rows) })),
    ...previewOf(first),
    files: blobsOf(await filesOf(result, source.storage.name)),
    isOrder: MONEY_ORDERS.includes(first.layout.kind) && !first.layout.table,
    repeats: result.repeats,
    isElsewhereToo: documents.some(({ findings }) => findings.noted('screening').some(isOfOtherFile)),
    changedAccounts: documents.flatMap(changedAccountsIn),
    // The dialog has a box to tick for what the bank has had already.
    refusal: withheld && withheld.id !== 'accepted-remain' && withheld.id !== 'id-seen' ? sentenceFor(withheld) : undefined,
  };
  Object.assign(entry, { result, plan });
  return plan;
}

/** The exports that were last shown of several batches, as one ZIP. Their names stay, since the dossiers have them. */
export async function zipOfShown(sources: readonly DeskFile[]): Promise<ExportPlan['files'][number]> {
  const folder = new OutputFolder();
  const placed = sources.map((source) => {
    const files = shown.get(source)?.result?.parts.flatMap((part) => part.files) ?? [];
    if (files.length === 0) throw new Error('an export is not ready');
    return folder.place(files, source.document.storage.name, true);
  });
  return { name: `batchdesk-${localClock().today}.zip`, blob: new Blob([(await zipOfFolder(placed)) as BlobPart]) };
}

/**
 * Enters the bank files that were just saved into the batch's dossier. With `forHistory` it gives their payments too, and with the id of
 * their entry in a history the files to keep.
 */
export function recordSave(
  deskFile: DeskFile,
  state: string,
  forHistory: boolean,
  save?: string,
): Filed & { payments?: Blob; recent?: RecentFile[] } {
  const { result, plan } = shown.get(deskFile) ?? {};
  if (!result || !plan) return filed(deskFile);
  shown.delete(deskFile);
  const findings = plan.causes
    .flatMap(({ severity, findings: own }) => own.map((finding) => ({ severity, ...finding })))
    .slice(0, REPORTED_ROWS);
  const facts = { state, at: Date.now(), findings, findingCount: plan.errors + plan.warnings, decisions: result.decisions };
  const parts = result.parts.map(({ document, files }) => ({
    document,
    saved: savedBytesOf(document, result.parts.length > 1 ? blobsOf(files) : plan.files),
  }));
  const recent = save === undefined ? undefined : recentFilesOf(parts, { save, batch: deskFile.id });
  parts.forEach(({ document, saved }, part) =>
    addSending(deskFile, {
      name: saved.files.map(({ name }) => name).join(', '),
      layout: document.layout.id,
      day: localClock().today,
      messageId: messageIdIn(document),
      rows: Int32Array.from(rowsBehind(deskFile.document, document), (row) => deskFile.journal.numberOf(row)),
      saved: { ...facts, ...saved, recent: recent?.[part]?.id },
    }),
  );
  return { ...filed(deskFile), recent, payments: forHistory ? jsonOf(paymentsSaved(parts.map(({ document }) => document))) : undefined };
}
