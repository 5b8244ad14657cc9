// The worker's side of rejections, duplicates, comparison and approval.
import { answersBatch, hearMessage, hearReport, sendingMeantBy, sentFile } from '../engine/answers/entering';
import { understand } from '../engine/answers/message';
import { hearStatements } from '../engine/answers/statements';
import { reportIn } from '../engine/answers/status-report';
import { describeFinding, labelOf } from '../engine/check/describe';
import { digestOf } from '../engine/payment/digest';
import { compareFiles } from '../engine/screen/comparison';
import { dossierOf } from '../engine/sent/dossier';
import { t } from '../messages/page-texts';
import { findingTitle } from '../messages/translate';
import type { Digest } from '../model/digest';
import type { Message, ScreeningRules, Summary } from '../protocol';
import { textWorkbook } from '../syntax/workbook/text-book';
import { approvalOf } from './approval';
import type { DeskFile } from './desk-file';
import { deskFileOf, deskFiles, onDeskFile } from './desk-files';
import { filed } from './dossier';
import { blobsOf } from './opening';
import { screeningFor, setHistory } from './screening';

const MENTIONED = 4;

/** Brings a new summary only where the findings have changed. */
function screenSome(deskFile: DeskFile): { isDone: boolean; summary?: Summary } {
  const { screener } = deskFile;
  const isDone = screener.searchFor();
  if (!screener.hasNews) return { isDone };
  screener.hasNews = false;
  return { isDone, summary: deskFile.summary() };
}

/** The first few payments of each list of places in a sent file, for the user to tell that a message means them. */
async function mentioned(
  { document }: DeskFile,
  sending: number,
  lists: readonly (readonly number[])[],
): Promise<(Digest | undefined)[][]> {
  const { payments } = await sentFile(document, sending);
  return lists.map((places) =>
    places
      .slice(0, MENTIONED)
      .map((place) => payments[place - 1]?.sent)
      .map((sent) => sent && digestOf(sent)),
  );
}

async function findingsBook({ document, screener }: DeskFile): Promise<{ name: string; blob: Blob }[]> {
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
  batchAnswered: onDeskFile(
    ({ document }) =>
      [...deskFiles.values()].findLast((batch) => !batch.document.readOnly && answersBatch(reportIn(document), batch.document))?.id,
  ),
  async applyReport(id: string, report: string) {
    const isNews = await hearReport(deskFileOf(id).document, deskFileOf(report).document);
    return { ...filed(deskFileOf(id)), isNews };
  },
  sendingMeantBy: onDeskFile(({ document }, text: string) => sendingMeantBy(document, text)),
  readMessage: onDeskFile(async ({ document }, sending: number, text: string) => understand(text, await sentFile(document, sending))),
  mentioned: onDeskFile(mentioned),
  applyMessage: onDeskFile(async (deskFile, sending: number, message: Message) => {
    await hearMessage(deskFile.document, sending, message);
    return filed(deskFile);
  }),
  forgetAnswer: onDeskFile((deskFile, id: string) => {
    dossierOf(deskFile.document).forget(id);
    return filed(deskFile);
  }),

  setHistory,
  startScreening: onDeskFile(async (deskFile, rules: ScreeningRules) => deskFile.screener.start(await screeningFor(deskFile, rules))),
  screenSome: onDeskFile(screenSome),

  compare: onDeskFile(({ document }, earlier: string) => compareFiles(deskFileOf(earlier).document, document)),
  reconcile: onDeskFile(async (deskFile, statements: readonly string[]) => {
    const dossier = dossierOf(deskFile.document);
    const before = dossier.version;
    const result = await hearStatements(
      deskFile.document,
      statements.map((id) => deskFileOf(id).document),
    );
    return { ...result, filed: dossier.version === before ? undefined : filed(deskFile) };
  }),
  approval: onDeskFile(approvalOf),
  findingsBook: onDeskFile(findingsBook),
};
