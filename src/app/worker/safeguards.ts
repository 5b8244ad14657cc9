// The worker's side of rejections, duplicates, comparison and approval.
import { describeFinding, labelOf } from '../../engine/check/describe';
import { compareFiles, listPayments } from '../../engine/compare/files';
import { reconcile } from '../../engine/compare/reconcile';
import { changesIn } from '../../engine/edit/changes';
import { exportedFiles } from '../../engine/export/export';
import { decisionsIn } from '../../engine/export/verdict';
import { applyMessage } from '../../engine/rejections/message';
import { answersBatch, applyReport, reportIn } from '../../engine/rejections/report';
import { totalsOf } from '../../engine/report';
import { findingTitle } from '../../messages/translate';
import { toUnits } from '../../model/money';
import type { FileRecord } from '../../model/record';
import { textWorkbook } from '../../syntax/workbook/text-book';
import type { Approval, ScreeningRules, Summary } from '../protocol';
import { t } from '../texts';
import { changeList } from './changes';
import { outcomeOf } from './commands';
import { sentenceFor } from './failure';
import { blobsOf } from './opening';
import { whereIs } from './problems';
import { screeningFor, setHistory } from './screening';
import type { Sheet } from './sheet';
import { onSheet, sheetOf, sheets } from './sheets';

const LARGEST = 5;
const MOST_PRINTED_ROWS = 30_000;
const MOST_PRINTED_FINDINGS = 500;

/** Brings a new summary only where the findings have changed. */
function screenSome(sheet: Sheet): { isDone: boolean; summary?: Summary } {
  const { screener } = sheet;
  const isDone = screener.searchFor();
  if (!screener.hasNews) return { isDone };
  screener.hasNews = false;
  return { isDone, summary: sheet.summary() };
}

async function approvalOf(sheet: Sheet, rules: ScreeningRules): Promise<Approval> {
  const { document } = sheet;
  const order = { screening: await screeningFor(sheet, rules), force: true, repeatsAccepted: true };
  const saved = await exportedFiles(document, order).then(blobsOf, sentenceFor);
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
    sources: [...sheet.sources],
    decisions: decisionsIn([document]),
    saved,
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

  setHistory,
  startScreening: onSheet(async (sheet, rules: ScreeningRules) => sheet.screener.start(await screeningFor(sheet, rules))),
  screenSome: onSheet(screenSome),

  compare: onSheet(({ document }, earlier: string) => compareFiles(sheetOf(earlier).document, document)),
  reconcile: onSheet(({ document }, statements: readonly string[]) =>
    reconcile(
      document.rowsIn(document.root).map((row) => document.view(row)),
      statements.map((id) => sheetOf(id).document),
    ),
  ),
  approval: onSheet(approvalOf),
  findingsBook: onSheet(findingsBook),
};
