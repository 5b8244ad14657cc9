// Where a dropped report or statement goes: to the open batch that it answers, and to the recent files.
import { formatDay } from '../../messages/language';
import { t } from '../../messages/page-texts';
import type { Opened, RecentFile, Summary } from '../../protocol';
import { activeTab, getState, notify, setState, tabWithId } from '../state/store';
import { ask } from '../state/worker';
import { pastExports } from '../storage/history';
import { answerRecentFiles, recentFiles } from '../storage/recent-files';
import { holdsPayments, isOrder } from '../ui/format';
import { statesInOneLine } from '../ui/states';
import { applyReportTo, keepBeside, recentIdsOf, shareAnswers } from './bank-answers';

const NAMED = 3;

const showFirstScreen = (): void => setState({ activeId: undefined, editing: undefined });
const stateOf = ({ name, states }: RecentFile): string => `${name}: ${statesInOneLine(states)}.`;

async function shareWithOpenBatches(): Promise<void> {
  for (const { summary } of getState().tabs) await shareAnswers(summary.id);
}

/** Gives the file that took the report, and those that have its id. `others` have heard it from their open batch. */
async function landOnRecent(report: string, id: string, others: readonly string[]): Promise<{ about?: RecentFile; named: RecentFile[] }> {
  const found: { about?: RecentFile; named: RecentFile[] } = { named: [] };
  const answered = await answerRecentFiles(async (files) => {
    found.named = files.filter(({ messageId }) => messageId === id);
    if (found.named.length === 0 || found.named.some((file) => others.includes(file.id))) return [];
    const heard = await ask((desk) => desk.reportOnRecent(report, found.named));
    found.about = heard?.about;
    return heard?.answered ?? [];
  });
  if (answered.length > 0) await shareWithOpenBatches();
  return found;
}

/** Gives whether a status report has found its place. One that names no file that we know is tried on the batch in sight. */
export async function landReport({ id: report, name }: Summary): Promise<boolean> {
  const inSight = activeTab()?.summary;
  const [batch, id] = [tabWithId(await ask((desk) => desk.batchAnswered(report))), await ask((desk) => desk.answeredId(report))];
  if (batch && !(await applyReportTo(batch.summary.id, report))) return false;
  const { about, named = [] } = id ? await landOnRecent(report, id, batch ? recentIdsOf(batch.origin) : []) : {};
  if (batch) return true;
  if (about) {
    showFirstScreen();
    notify(t('answer-entered', { name, states: stateOf(about) }));
    return true;
  }
  const earlier = id && named.length === 0 ? (await pastExports()).filter(({ messageIds }) => messageIds?.includes(id)) : named;
  if (earlier.length === 0) return inSight !== undefined && holdsPayments(inSight) && applyReportTo(inSight.id, report);
  const files = earlier.slice(-NAMED).map((file) => `${file.name} (${formatDay(file.day)})`);
  notify(t('report-not-entered', { name, files: files.join(', '), use: t('use-report', { name }) }), true);
  return false;
}

export async function landStatements(opened: readonly Summary[]): Promise<void> {
  const statements = opened.filter(({ layout }) => layout.kind === 'statement');
  if (statements.length === 0) return;
  const ids = statements.map(({ id }) => id);
  const answered = await answerRecentFiles(async (files) => (await ask((desk) => desk.statementsOnRecent(ids, files))) ?? []);
  if (answered.length === 0) return;
  await shareWithOpenBatches();
  const twice = answered.filter(({ file }) => file.states.twice);
  const states = [...answered.filter((one) => !twice.includes(one)), ...twice].slice(-NAMED).map(({ file }) => stateOf(file));
  if (answered.length > NAMED) states.push(t('and-more', { count: answered.length - NAMED }));
  const name = statements.map((statement) => statement.name).join(', ');
  notify(t('answer-entered', { name, states: states.join(' ') }), twice.length > 0, { label: t('recent-files'), run: showFirstScreen });
}

async function isSame(one: Blob | undefined, other: Blob | undefined): Promise<boolean> {
  if (!one || one.size !== other?.size) return false;
  const [ours, theirs] = [new Uint8Array(await one.arrayBuffer()), new Uint8Array(await other.arrayBuffer())];
  return ours.every((byte, at) => byte === theirs[at]);
}

/** A saved file that is opened again shows what the bank has said of it, and passes on what it is told. */
export async function findAmongRecent({ summary, origin }: Opened): Promise<void> {
  for (const { id, layout, saved } of isOrder(summary) ? (await recentFiles()).toReversed() : []) {
    if (layout !== origin.layout || !(await isSame(saved.files[0]?.blob, origin.files[0]?.blob))) continue;
    keepBeside(summary.id, { recent: id });
    return shareAnswers(summary.id);
  }
}
