import { t } from '../../messages/page-texts';
import type { Filed, Origin } from '../../protocol';
import { inBounds, notify, setState, tabWithId, updateTab } from '../state/store';
import { ask, type RemoteDesk } from '../state/worker';
import { keepDraft } from '../storage/drafts';
import { answerRecentFiles } from '../storage/recent-files';

/** Keeps what is stored beside a document's edits. */
export function keepBeside(id: string, changes: Pick<Origin, 'dossier' | 'recent' | 'savedAs' | 'company' | 'run' | 'savedRun'>): void {
  const tab = tabWithId(id);
  if (!tab) return;
  const origin = { ...tab.origin, ...changes };
  updateTab(id, { origin });
  keepDraft(id, origin, tab.steps, tab.steps.length, true);
}

function showDossier({ summary, dossier }: Filed): void {
  const tab = tabWithId(summary.id);
  if (tab) updateTab(summary.id, inBounds({ ...tab, summary }));
  keepBeside(summary.id, { dossier });
  // What the bank has rejected is no duplicate any more.
  setState(({ screening }) => ({ screening: screening + 1 }));
}

/** The ids of the recent files that a batch was opened from or has saved. */
export const recentIdsOf = ({ recent, dossier }: Origin): string[] =>
  [recent, ...(dossier?.sendings ?? []).map(({ saved }) => saved?.recent)].filter((id) => id !== undefined);

/** Brings a batch and its recent files up to date with each other. */
export async function shareAnswers(id: string, forgotten?: string): Promise<void> {
  const origin = tabWithId(id)?.origin;
  const ids = origin ? recentIdsOf(origin) : [];
  if (ids.length === 0) return;
  await answerRecentFiles(async (all) => {
    const files = all.filter((file) => ids.includes(file.id));
    // The batch may have been closed meanwhile.
    const shared = await ask(
      (desk) => desk.shareAnswers(id, files, origin?.recent, forgotten),
      () => undefined,
    );
    if (shared?.filed) showDossier(shared.filed);
    return shared?.answered ?? [];
  });
}

export function showFiled(filed: Filed, forgotten?: string): void {
  showDossier(filed);
  void shareAnswers(filed.summary.id, forgotten);
}

export async function forgetAnswer(id: string, answer: string): Promise<void> {
  const filed = await ask((desk) => desk.forgetAnswer(id, answer));
  if (filed) showFiled(filed, answer);
}

/** Changes a batch's dossier in the worker, and shows and keeps the result. If that fails, the user has been told why. */
export async function fileWith<Result extends Filed>(call: (desk: RemoteDesk) => Promise<Result>): Promise<Result | undefined> {
  const result = await ask(call);
  if (result) showFiled(result);
  return result;
}

/** Gives whether the report went onto the batch. */
export async function applyReportTo(batch: string, report: string): Promise<boolean> {
  const applied = await fileWith((desk) => desk.applyReport(batch, report));
  if (applied) setState({ activeId: batch });
  if (applied && !applied.isNews) notify(t('report-known'));
  return applied !== undefined;
}
