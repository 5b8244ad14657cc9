// What goes before and after an export, for one file and for many.
import { t } from '../../messages/page-texts';
import { newId } from '../../model/new-id';
import type { ExportPlan, ExportRequest, StoredCompany, Summary } from '../../protocol';
import { fileWith, keepBeside } from '../actions/bank-answers';
import { companyWithId, keepCompanies } from '../actions/companies';
import { stateOf } from '../state/edit-state';
import { getState, notify, type Tab } from '../state/store';
import { ask } from '../state/worker';
import { recordExport } from '../storage/history';
import { preferences, screeningRulesFor, setPreferences } from '../storage/preferences';
import { keepRecentFiles } from '../storage/recent-files';
import { isLasting } from './Questions';

/** What the browser remembers without knowing whose it is, is never filled in for a company. */
export const requestFor = (layout: string, { layout: own, company }: Summary): ExportRequest => ({
  layout,
  answers: company ? {} : (preferences().answers[layout] ?? {}),
  settings: {},
  split: false,
  afresh: layout === own.id ? own.isOtherVersion : undefined,
  screening: screeningRulesFor(own.id),
});

function rememberAnswers({ layout, answers }: ExportRequest, plan: ExportPlan | undefined, remember: boolean): void {
  const { [layout]: earlier, ...others } = preferences().answers;
  const lasting = plan?.asked.filter((asked) => isLasting(asked) && answers[asked.name]) ?? [];
  if (lasting.length === 0) return;
  setPreferences({
    answers: remember
      ? { ...others, [layout]: { ...earlier, ...Object.fromEntries(lasting.map(({ name }) => [name, answers[name] ?? ''])) } }
      : others,
  });
}

function withAnswers(company: StoredCompany, { layout, answers }: ExportRequest, { asked }: ExportPlan): StoredCompany {
  const given = asked.filter((one) => isLasting(one) && answers[one.name]).map(({ name }) => [name, answers[name] ?? ''] as const);
  const own = { ...company.answers[layout], ...Object.fromEntries(given) };
  return given.length > 0 ? { ...company, answers: { ...company.answers, [layout]: own } } : company;
}

/** For an export that is opened in a tab instead of being saved. */
export function keepAnswers(summary: Summary, request: ExportRequest, plan: ExportPlan | undefined, remember: boolean): void {
  const company = companyWithId(summary.company);
  if (!company) rememberAnswers(request, plan, remember);
  else if (plan && remember) void keepCompanies([withAnswers(company, request, plan)]);
}

/** Enters a file that was just saved into its batch's dossier, its company's history and the browser's. Without `remember`, the remembered answers stay. */
export async function noteSaved({ summary, steps }: Tab, request: ExportRequest, plan: ExportPlan, remember?: boolean): Promise<void> {
  const { id } = summary;
  const { confirmedAccounts: confirmed = [] } = request;
  const [company, state, name] = [companyWithId(summary.company), stateOf(steps), plan.files.map((file) => file.name).join(', ')];
  if (!company && remember !== undefined) rememberAnswers(request, plan, remember);
  keepBeside(id, { savedAs: state });
  if (!plan.isOrder) return;
  const [entry, { keepHistory }] = [newId(), preferences()];
  const owner = getState().companies.length > 0 && (await ask((desk) => desk.companyAfterExport(id, name, confirmed, entry)));
  const kept = owner && keepCompanies([remember && company ? withAnswers(owner, request, plan) : owner]);
  const { payments, recent = [] } =
    (await fileWith((desk) => desk.recordSave(id, state, keepHistory, owner || keepHistory ? entry : undefined))) ?? {};
  if (payments) await recordExport(id, plan, { id: entry, name, payments, confirmed }).catch(() => notify(t('history-failed'), true));
  await kept;
  await keepRecentFiles(recent);
}
