// The worker's side of rejections, duplicates, comparison and approval.
import { answersBatch, hearMessage, hearReport, sendingMeantBy, sentFile } from '../../engine/answers/hearing';
import { understand } from '../../engine/answers/message';
import { hearStatements } from '../../engine/answers/paid';
import { reportIn } from '../../engine/answers/report';
import { describeFinding, labelOf } from '../../engine/check/describe';
import { digestOf } from '../../engine/compare/digest';
import { compareFiles } from '../../engine/compare/files';
import { findingTitle } from '../../messages/translate';
import type { Digest } from '../../model/digest';
import { textWorkbook } from '../../syntax/workbook/text-book';
import type { Message, ScreeningRules, Summary } from '../protocol';
import { t } from '../texts';
import { approvalOf } from './approval';
import { filed } from './dossier';
import { blobsOf } from './opening';
import { screeningFor, setHistory } from './screening';
import type { Sheet } from './sheet';
import { onSheet, sheetOf, sheets } from './sheets';

const MENTIONED = 4;

/** Brings a new summary only where the findings have changed. */
function screenSome(sheet: Sheet): { isDone: boolean; summary?: Summary } {
  const { screener } = sheet;
  const isDone = screener.searchFor();
  if (!screener.hasNews) return { isDone };
  screener.hasNews = false;
  return { isDone, summary: sheet.summary() };
}

/** The first few payments of each list of places in a sent file, for the user to tell that a message means them. */
async function mentioned({ document }: Sheet, sending: number, lists: readonly (readonly number[])[]): Promise<(Digest | undefined)[][]> {
  const { payments } = await sentFile(document, sending);
  return lists.map((places) =>
    places
      .slice(0, MENTIONED)
      .map((place) => payments[place - 1]?.sent)
      .map((sent) => sent && digestOf(sent)),
  );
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
  async applyReport(id: string, report: string) {
    const isNews = await hearReport(sheetOf(id).document, sheetOf(report).document);
    return { ...filed(sheetOf(id)), isNews };
  },
  sendingMeantBy: onSheet(({ document }, text: string) => sendingMeantBy(document, text)),
  readMessage: onSheet(async ({ document }, sending: number, text: string) => understand(text, await sentFile(document, sending))),
  mentioned: onSheet(mentioned),
  applyMessage: onSheet(async (sheet, sending: number, message: Message) => {
    await hearMessage(sheet.document, sending, message);
    return filed(sheet);
  }),
  forgetAnswer: onSheet((sheet, id: string) => {
    sheet.document.dossier.forget(id);
    return filed(sheet);
  }),

  setHistory,
  startScreening: onSheet(async (sheet, rules: ScreeningRules) => sheet.screener.start(await screeningFor(sheet, rules))),
  screenSome: onSheet(screenSome),

  compare: onSheet(({ document }, earlier: string) => compareFiles(sheetOf(earlier).document, document)),
  reconcile: onSheet(async (sheet, statements: readonly string[]) => {
    const { dossier } = sheet.document;
    const before = dossier.version;
    const result = await hearStatements(
      sheet.document,
      statements.map((id) => sheetOf(id).document),
    );
    return { ...result, filed: dossier.version === before ? undefined : filed(sheet) };
  }),
  approval: onSheet(approvalOf),
  findingsBook: onSheet(findingsBook),
};
