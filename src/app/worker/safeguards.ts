// The worker's side of rejections, duplicates, comparison and approval.
import { describeFinding, labelOf } from '../../engine/check/describe';
import type { PastExport, Screening } from '../../engine/compare/duplicates';
import { compareFiles, listPayments } from '../../engine/compare/files';
import { reconcile } from '../../engine/compare/reconcile';
import type { Context } from '../../engine/document';
import { changesIn } from '../../engine/edit/changes';
import { applyMessage } from '../../engine/rejections/message';
import { answersBatch, applyReport, reportIn } from '../../engine/rejections/report';
import { totalsOf } from '../../engine/report';
import { saveDocument } from '../../engine/save';
import { findingTitle } from '../../messages/translate';
import { toUnits } from '../../model/money';
import type { FileRecord } from '../../model/record';
import { textWorkbook } from '../../syntax/workbook/text-book';
import type { Approval, Summary } from '../protocol';
import { t } from '../texts';
import { changeList } from './changes';
import { outcomeOf } from './commands';
import { sentenceFor } from './failure';
import { blobsOf } from './opening';
import { whereIs } from './problems';
import type { Sheet } from './sheet';
import { onSheet, sheetOf, sheets } from './sheets';

const LARGEST = 5;
const PAYMENTS_AT_A_TIME = 2000;
const MOST_PRINTED_ROWS = 30_000;
const MOST_PRINTED_FINDINGS = 500;

interface StoredExport extends Omit<PastExport, 'payments'> {
  documentId: string;
  payments: Blob;
  /** Read when a batch is first held against it. */
  read?: Promise<PastExport>;
}

let history: readonly StoredExport[] = [];

const readExport = async ({ name, day, payments }: StoredExport): Promise<PastExport> => ({
  name,
  day,
  payments: JSON.parse(await payments.text()) as PastExport['payments'],
});

/** A JSON list, written a few payments at a time so that a large batch's are never all in memory. */
function paymentsOf({ document }: Sheet): Blob {
  const rows = document.rowsIn(document.root);
  const parts: Blob[] = [];
  for (let at = 0; at < rows.length; at += PAYMENTS_AT_A_TIME) {
    const listed = listPayments(document, rows.slice(at, at + PAYMENTS_AT_A_TIME));
    parts.push(new Blob([at > 0 ? ',' : '', JSON.stringify(listed).slice(1, -1)]));
  }
  return new Blob(['[', ...parts, ']']);
}

async function startScreening(sheet: Sheet, key: Screening['key'], replacements: Context['replacements'] = []): Promise<void> {
  const { document, id, screener } = sheet;
  const earlier = await Promise.all(history.filter(({ documentId }) => documentId !== id).map((past) => (past.read ??= readExport(past))));
  if (JSON.stringify(replacements) !== JSON.stringify(document.context.replacements ?? [])) {
    document.context = { ...document.context, replacements };
    document.findings.forget('all');
    screener.hasNews = true;
  }
  const others = [...sheets.values()].filter((other) => other !== sheet).map((other) => other.document);
  screener.start({ key, others, history: earlier });
}

/** Brings a new summary only where the findings have changed. */
function screenSome(sheet: Sheet): { isDone: boolean; summary?: Summary } {
  const { screener } = sheet;
  const isDone = screener.searchFor();
  if (!screener.hasNews) return { isDone };
  screener.hasNews = false;
  return { isDone, summary: sheet.summary() };
}

async function approvalOf(sheet: Sheet): Promise<Approval> {
  const { document, screener } = sheet;
  screener.finish();
  const payments = listPayments(document);
  const byDate = new Map<string, FileRecord[]>();
  for (const [index, row] of document.rowsIn(document.root).entries()) {
    const date = payments[index]?.date ?? '';
    if (!byDate.get(date)?.push(row)) byDate.set(date, [row]);
  }
  const sized = payments.map((payment) => ({ payment, units: toUnits(payment.amount) ?? 0n }));
  const findings = document.findings.all;
  return {
    payers: [
      ...new Set(
        document
          .rowsIn(document.root)
          .map((row) => document.view(row))
          .map((row) => `${row.role('client.name')} ${row.role('client.account')}`.trim()),
      ),
    ].filter(Boolean),
    byDate: [...byDate]
      .sort(([one], [other]) => one.localeCompare(other))
      .flatMap(([date, rows]) => totalsOf(document, rows, true).map((total) => ({ ...total, date }))),
    largest: sized
      .sort((one, other) => Number(other.units - one.units))
      .slice(0, LARGEST)
      .map(({ payment }) => payment),
    payments: payments.slice(0, MOST_PRINTED_ROWS),
    findings: findings
      .slice(0, MOST_PRINTED_FINDINGS)
      .map((finding) => ({ ...describeFinding(document, finding), where: whereIs(sheet, finding.record, finding.line) })),
    changes: changeList(sheet, changesIn(document), MOST_PRINTED_ROWS),
    saved: await saveDocument(document).then(blobsOf, sentenceFor),
  };
}

async function findingsBook({ document, screener }: Sheet): Promise<{ name: string; blob: Blob }[]> {
  screener.finish();
  const headings = (['severity', 'row', 'line', 'field', 'value', 'problem', 'explanation', 'rule-source'] as const).map((key) => t(key));
  const rows = document.findings.all.map((finding) => {
    const { severity, row, line, field, value = '', rule, message, source } = describeFinding(document, finding);
    return [t(severity), row || '', line ?? '', field ? labelOf(document, field) : '', value, findingTitle(rule), message, source];
  });
  const name = `${document.storage.name.replace(/\.[^.]*$/, '')}-findings.xlsx`;
  return blobsOf([{ name, bytes: await textWorkbook(t('problems'), [headings, ...rows]) }]);
}

export const safeguards = {
  /** The open batch that a status report answers. */
  batchAnswered: onSheet(
    ({ document }) =>
      [...sheets.values()].findLast((batch) => !batch.document.readOnly && answersBatch(reportIn(document), batch.document))?.id,
  ),
  applyReport: onSheet((sheet, report: string) => outcomeOf(sheet, () => void applyReport(sheet.document, sheetOf(report).document))),
  applyMessage: onSheet((sheet, message: string) => outcomeOf(sheet, () => void applyMessage(sheet.document, message))),

  /** The payments come as blobs, which the page stores and hands on without reading them. */
  setHistory: (exports: readonly StoredExport[]): void => void (history = exports),
  payments: onSheet(paymentsOf),
  startScreening: onSheet(startScreening),
  screenSome: onSheet(screenSome),

  compare: onSheet(({ document }, earlier: string) => compareFiles(sheetOf(earlier).document, document)),
  reconcile: onSheet(({ document }, statement: string) => reconcile(document, sheetOf(statement).document)),
  approval: onSheet(approvalOf),
  findingsBook: onSheet(findingsBook),
};
