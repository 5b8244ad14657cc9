import { t } from '../../messages/page-texts';
import { localClock } from '../../model/day';
import type { RunPlan, RunRequest } from '../../protocol';
import { keepBeside } from '../actions/bank-answers';
import { keepCompanies } from '../actions/companies';
import { isLasting } from '../export/Questions';
import { notify } from '../state/store';
import { ask } from '../state/worker';
import { keepRecentFiles } from '../storage/recent-files';
import { download } from '../ui/format';

/** The run enters the company's history before its files leave, so that its items are never sent twice. */
export async function saveRun(id: string, plan: RunPlan, request: RunRequest, addsPayees: boolean): Promise<boolean> {
  const { company, recent = [] } = (await ask((desk) => desk.companyAfterRun(id, addsPayees))) ?? {};
  if (!company) return false;
  keepBeside(id, { savedRun: { ...plan, savedOn: localClock().today } });
  const answers = { ...company.answers };
  for (const { id: layout, asked, replies } of plan.formats) {
    const given = { ...replies, ...request.answers[layout] };
    const isKept = (name: string): boolean => asked.every((one) => one.name !== name || isLasting(one));
    const kept = Object.entries(given).filter(([name, answer]) => answer && isKept(name));
    if (kept.length > 0 || layout in answers) answers[layout] = Object.fromEntries(kept);
  }
  await keepCompanies([{ ...company, answers }]);
  await keepRecentFiles(recent);
  plan.downloads.forEach(download);
  notify(t('saved', { name: plan.downloads.map(({ name }) => name).join(', ') }));
  return true;
}
