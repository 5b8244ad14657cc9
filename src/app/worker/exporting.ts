import { describeFinding } from '../../engine/check/describe';
import type { Finding } from '../../engine/check/findings';
import { zipOf } from '../../engine/convert/split';
import { MONEY_ORDERS } from '../../engine/convert/targets';
import { layoutWithId } from '../../engine/detect';
import type { BankDocument } from '../../engine/document';
import { exportBatch, type Export } from '../../engine/export/export';
import { grouped } from '../../engine/grouped';
import { totalsOf, type Total } from '../../engine/report';
import { exportedTree, fileNamesOf } from '../../engine/export/contents';
import { findingTitle, phrase } from '../../messages/translate';
import { fromUnits, toUnits } from '../../model/money';
import type { NamedBytes } from '../../model/syntax';
import { lineEndName } from '../../syntax/text-file';
import type { Cause, ExportPlan, ExportRequest } from '../protocol';
import { t } from '../texts';
import { sentenceFor } from './failure';
import { blobsOf } from './opening';
import { whereIs } from './problems';
import { askedOf, replyFrom } from './replies';
import { historyVersion, paymentsIn, screeningFor } from './screening';
import type { Sheet } from './sheet';

const PREVIEW_CHARACTERS = 4000;
const REPORTED_ROWS = 500;

/** The page asks for the user's word on errors by itself, so the files are made in spite of them. */
async function runExport(sheet: Sheet, request: ExportRequest): Promise<Export> {
  const { layout, answers, settings, afresh, split, repeatsAccepted } = request;
  const [target, reply, screening] = [layoutWithId(layout), replyFrom(answers), await screeningFor(sheet, request.screening)];
  return exportBatch(sheet.document, { target, reply, settings, afresh, split: split || 'offer', screening, force: true, repeatsAccepted });
}

/** Saving asks for the export that was shown, which for a large file is long work. It is kept while nothing that it rests on changes. */
export function exportOf(sheet: Sheet, request: ExportRequest): Promise<Export> {
  const question = JSON.stringify([sheet.version, historyVersion, request]);
  const last = sheet.memo('export', (): { question?: string; result?: Promise<Export> } => ({}));
  if (last.question !== question || !last.result) [last.question, last.result] = [question, runExport(sheet, request)];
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

/** By rule, errors first. */
function causesIn(source: BankDocument, documents: readonly BankDocument[]): Cause[] {
  const all = documents.flatMap((document) => document.findings.all.map((finding) => ({ document, finding })));
  const causes = Array.from(grouped(all, ({ finding }) => `${finding.severity} ${finding.rule}`).values()).flatMap((alike) => {
    const placed = alike.slice(0, REPORTED_ROWS).map(({ document, finding }) => {
      return { ...placeInSource(source, document, finding), message: describeFinding(document, finding).message };
    });
    const findings = placed.sort((one, other) => one.row - other.row).map(({ where, message }) => ({ where, message }));
    const first = alike[0]?.finding;
    return first ? { severity: first.severity, title: findingTitle(first.rule), count: alike.length, findings } : [];
  });
  return causes.sort((one, other) => one.severity.localeCompare(other.severity));
}

function totalsIn(documents: readonly BankDocument[]): Total[] {
  const all = documents.flatMap((document) => totalsOf(document, document.rowsIn(document.root), document.layout.kind !== 'statement'));
  const together = (one: Total, other: Total): Total => ({
    ...one,
    count: one.count + other.count,
    amount: fromUnits((toUnits(one.amount) ?? 0n) + (toUnits(other.amount) ?? 0n)),
  });
  return Array.from(grouped(all, ({ currency, type }) => `${currency} ${type}`).values(), (alike) => alike.reduce(together));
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

export async function exportPlanOf(sheet: Sheet, request: ExportRequest): Promise<ExportPlan> {
  const [source, result] = [sheet.document, await exportOf(sheet, request)];
  const { parts, prompts, answers, verdict, withheld, split } = result;
  const documents = parts.map(({ document }) => document);
  const [first = source] = documents;
  const causes = causesIn(source, documents);
  const countOf = (severity: Cause['severity']): number =>
    causes.reduce((sum, cause) => sum + (cause.severity === severity ? cause.count : 0), 0);
  const lacking = parts.flatMap(({ questions }) => questions.filter(({ once }) => !once));
  return {
    asked: prompts.map((prompt) => askedOf(first, prompt, prompt.name in answers)),
    lacking: Array.from(
      grouped(lacking, ({ label }) => label),
      ([label, alike]) => ({ label: phrase(label), count: alike.reduce((sum, { count }) => sum + count, 0) }),
    ),
    report: parts.flatMap(({ report }) => report).map((entry) => ({ ...entry, rows: entry.rows.slice(0, REPORTED_ROWS) })),
    rowCount: documents.reduce((sum, document) => sum + document.rowsIn(document.root).length, 0),
    totals: totalsIn(documents),
    errors: countOf('error'),
    warnings: countOf('warning'),
    verdict,
    earlier: [...(first.provenance?.earlier ?? [])],
    causes,
    parts: split?.map((part) => ({ name: part.storage.name, count: part.rows.length, totals: totalsOf(part, part.rows) })),
    ...previewOf(first),
    files: blobsOf(await filesOf(result, source.storage.name)),
    isOrder: MONEY_ORDERS.includes(first.layout.kind) && !first.layout.table,
    // The dialog has a box to tick for the rows that the bank has taken.
    refusal: withheld && withheld.id !== 'accepted-remain' ? sentenceFor(withheld) : undefined,
  };
}

/** The payments of the files that an export saves, for the history. */
export const paymentsToSave = async (sheet: Sheet, request: ExportRequest): Promise<Blob> =>
  paymentsIn((await exportOf(sheet, request)).parts.map(({ document }) => document));
