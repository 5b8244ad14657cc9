// The files of one ZIP, each with its own export.
import { t } from '../../messages/page-texts';
import { grouped } from '../../model/grouped';
import type { Asked, ExportPlan, ExportRequest } from '../../protocol';
import { isWeighty } from '../export/Prompt';
import { needsConsent } from '../rejections/AcceptedConsent';
import type { Tab } from '../state/store';

export interface Outgoing {
  tab: Tab;
  request: ExportRequest;
  plan?: ExportPlan;
  /** Why there is no plan. */
  refusal?: string;
}

export const unsettledIn = ({ asked }: ExportPlan): Asked[] => asked.filter(({ is, isAnswered }) => is === 'decision' && !isAnswered);

/** Whatever the export of one file would ask the user's word on keeps it out of a ZIP, where nothing is forced. */
export function whyLeftOut({ plan, refusal }: Outgoing): string | undefined {
  if (!plan) return refusal ?? t('working');
  const unchosen = unsettledIn(plan).filter(isWeighty);
  const unanswered = plan.asked.filter(({ is, isAnswered }) => is === 'question' && !isAnswered);
  if (needsConsent(plan.repeats)) return t('left-out-repeats');
  if (unanswered.length > 0 && plan.errors > 0) return t('left-out-needs', { what: unanswered.map(({ label }) => label).join(', ') });
  if (plan.errors > 0) return t('errors', { count: plan.errors });
  return plan.refusal ?? (unchosen.length > 0 ? t('choose-first', { what: unchosen.map(({ label }) => label).join(', ') }) : undefined);
}

/** An answer is often about the payer, so only one payer's files share it. Files that name no payer may be anybody's. */
export function byPayer(files: readonly Outgoing[]): Outgoing[][] {
  const payerOf = ({ tab: { summary } }: Outgoing): string => `${summary.company ?? ''} ${summary.clientAccounts.join() || summary.id}`;
  return [...grouped(files, payerOf).values()];
}

const isSameQuestion = (one: Asked, other: Asked): boolean => one.name === other.name && one.is === other.is;

/** The files that were asked just that. One that states the value itself was not, and keeps it. */
export const askedOf = (files: readonly Outgoing[], asked: Asked): Outgoing[] =>
  files.filter(({ plan }) => plan?.asked.some((other) => isSameQuestion(asked, other)));

/** What several files are asked, each question once. */
export function askedTogether(files: readonly Outgoing[]): Asked[] {
  const all = files.flatMap(({ plan }) => plan?.asked ?? []).filter(({ is }) => is === 'question' || is === 'decision');
  const together = (one: Asked, other: Asked): Asked => ({
    ...one,
    fault: one.fault ?? other.fault,
    decisions: [...one.decisions, ...other.decisions],
  });
  return Array.from(grouped(all, ({ is, name }) => `${is} ${name}`).values(), (alike) => alike.reduce(together));
}
