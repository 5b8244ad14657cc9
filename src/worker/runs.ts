// The worker's side of a payment run.
import { changesIn } from '../engine/edit/changes';
import type { Prompt } from '../engine/export/prompts';
import { runReport } from '../engine/run/report';
import { afterRun, makeRun, type Run, type RunOrder } from '../engine/run/run';
import { t } from '../messages/page-texts';
import { headingsOf } from '../model/company';
import { isDay, localClock } from '../model/day';
import { grouped } from '../model/grouped';
import type { RecentFile, Remittance, RunPlan, RunRequest, StoredCompany } from '../protocol';
import { textWorkbook } from '../syntax/workbook/text-book';
import { catalogue } from './catalogue';
import { changeList } from './changes';
import { companyOf } from './companies';
import type { DeskFile } from './desk-file';
import { deskFileOf, deskFiles, onDeskFile } from './desk-files';
import { savedBytesOf } from './dossier';
import { askedOf, replyFrom } from './export-questions';
import { sentenceFor } from './failure';
import { cardOf } from './layout-cards';
import { blobsOf } from './opening';
import { recentFilesOf } from './recent-files';
import { pastExports } from './screening';

const REPORTED_ROWS = 200;

/** The run that the page has last shown, and so the one that is saved. */
const shown = new WeakMap<DeskFile, { run?: Run; order?: RunOrder; lists?: DeskFile[] }>();

/** The run sets the dates itself, and its table has no columns to spare. */
const isAsked = ({ is }: Prompt): boolean => is === 'question' || is === 'decision';

function formatsOf({ exports }: Run, company: StoredCompany): RunPlan['formats'] {
  return Array.from(
    grouped(exports, ({ layout }) => layout),
    ([layout, own]) => {
      const asked = own.flatMap(({ result: { parts, prompts, answers } }) =>
        parts
          .slice(0, 1)
          .flatMap(({ document }) => prompts.filter(isAsked).map((prompt) => askedOf(document, prompt, prompt.name in answers))),
      );
      return {
        id: layout.id,
        title: cardOf(layout).title,
        asked: [...new Map(asked.map((one) => [one.name, one])).values()],
        replies: company.answers[layout.id] ?? {},
        report: own
          .flatMap(({ result }) => result.parts.flatMap(({ report }) => report))
          .map((entry) => ({ ...entry, rows: entry.rows.slice(0, REPORTED_ROWS) })),
      };
    },
  );
}

async function planRun(deskFile: DeskFile, request: RunRequest): Promise<RunPlan | undefined> {
  // An earlier request may finish after this one.
  const entry = {};
  shown.set(deskFile, entry);
  const company = companyOf(deskFile);
  if (!company) return undefined;
  const { others, dueBy, answers, ...chosen } = request;
  const lists = [deskFile, ...others.filter((id) => deskFiles.has(id)).map(deskFileOf)];
  const order: RunOrder = {
    ...chosen,
    company,
    history: await pastExports(),
    catalogue,
    clock: localClock(),
    dueBy: isDay(dueBy) ? dueBy : undefined,
    replyFor: (layout) => replyFrom({ ...company.answers[layout], ...answers[layout] }),
  };
  const run = await makeRun(
    lists.map(({ document }) => document),
    order,
  );
  Object.assign(entry, { run, order, lists });
  return {
    ...runReport(run, request.confirmedAccounts),
    company: company.name,
    dueBy,
    formats: formatsOf(run, company),
    downloads: blobsOf(run.files),
    refusal: run.withheld && sentenceFor(run.withheld),
    changes: lists
      .map((list) => ({ name: list.document.storage.name, changes: changeList(list, changesIn(list.document)) }))
      .filter(({ changes }) => changes.count > 0),
  };
}

/** The company once the run that was last shown is saved, with what its lists' columns hold, and the run's files to keep. */
function companyAfterRun(deskFile: DeskFile, addsPayees: boolean): { company: StoredCompany; recent: RecentFile[] } | undefined {
  const [company, { run, order, lists = [] } = {}] = [companyOf(deskFile), shown.get(deskFile)];
  if (!company || !run || !order) return undefined;
  shown.delete(deskFile);
  const tables = { ...company.tables };
  for (const reading of lists.flatMap(({ document }) => document.layout.table?.reading ?? [])) {
    const roles = Object.fromEntries(reading.columns.map(({ heading, role }) => [heading, role ?? ('' as const)]));
    if (reading.headed) tables[headingsOf(reading)] = { roles, minorUnits: reading.minorUnits };
  }
  const after = afterRun({ ...company, tables, combine: order.combine }, run, order, addsPayees);
  const save = run.files.length > 0 ? after.history.at(-1)?.id : undefined;
  const parts = run.exports
    .flatMap(({ result }) => result.parts)
    .map(({ document, files }) => ({ document, saved: savedBytesOf(document, blobsOf(files)) }));
  return { company: after, recent: save ? recentFilesOf(parts, { save }) : [] };
}

async function remittanceBook(remittances: readonly Remittance[], stem: string): Promise<{ name: string; blob: Blob }[]> {
  const headings = (['payee', 'item-number', 'item-due', 'item-open', 'item-settled', 'fact-currency'] as const).map((key) => t(key));
  const rows = remittances.flatMap(({ name, currency, items, total }) => [
    ...items.map(({ number, due, amount = '', settled }) => [name, number, due, amount, settled, currency]),
    [name, t('total'), '', '', total, currency],
  ]);
  return blobsOf([
    { name: `${stem.replace(/[\\/:.]/g, '')}-remittance.xlsx`, bytes: await textWorkbook(t('payments'), [headings, ...rows]) },
  ]);
}

export const runs = { planRun: onDeskFile(planRun), companyAfterRun: onDeskFile(companyAfterRun), remittanceBook };
