import { t } from '../../messages/page-texts';
import type { Filed, Origin } from '../../protocol';
import { activeTab, inBounds, notify, setState, tabWithId, updateTab } from '../state/store';
import { ask, type RemoteDesk } from '../state/worker';
import { keepDraft } from '../storage/drafts';
import { holdsPayments } from '../ui/format';

/** Keeps what is stored beside a document's edits. */
export function keepBeside(id: string, changes: Pick<Origin, 'dossier' | 'savedAs' | 'company' | 'run' | 'savedRun'>): void {
  const tab = tabWithId(id);
  if (!tab) return;
  const origin = { ...tab.origin, ...changes };
  updateTab(id, { origin });
  keepDraft(id, origin, tab.steps, tab.steps.length, true);
}

export function showFiled({ summary, dossier }: Filed): void {
  const tab = tabWithId(summary.id);
  if (tab) updateTab(summary.id, inBounds({ ...tab, summary }));
  keepBeside(summary.id, { dossier });
  // What the bank has rejected is no duplicate any more.
  setState(({ screening }) => ({ screening: screening + 1 }));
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

/** A status report goes onto the batch that it answers, or else is tried on the batch in sight. */
export async function landReport(report: string): Promise<boolean> {
  const inSight = activeTab()?.summary;
  const batch = (await ask((desk) => desk.batchAnswered(report))) ?? (inSight && holdsPayments(inSight) ? inSight.id : undefined);
  return batch !== undefined && applyReportTo(batch, report);
}
