import { editWith } from '../state/commands';
import { activeTab, setState } from '../state/store';
import { ask } from '../state/worker';
import { isOrder } from '../ui/format';

/** Gives whether the report went onto the batch. If not, the user has been told why. */
export async function applyReportTo(batch: string, report: string): Promise<boolean> {
  const applied = await editWith(batch, (desk) => desk.applyReport(batch, report));
  if (applied) setState({ activeId: batch });
  return applied !== undefined;
}

/** A status report goes onto the batch that it answers, or else is tried on the batch in sight. */
export async function landReport(report: string): Promise<boolean> {
  const inSight = activeTab()?.summary;
  const batch = (await ask((desk) => desk.batchAnswered(report))) ?? (inSight && isOrder(inSight) ? inSight.id : undefined);
  return batch !== undefined && applyReportTo(batch, report);
}
