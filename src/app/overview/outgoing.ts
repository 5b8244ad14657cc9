// The files of one ZIP, each with its own export.
import { t } from '../../messages/page-texts';
import { grouped } from '../../model/grouped';
import type { Asked, ExportPlan, ExportRequest } from '../../protocol';
import { isWeighty, unsettledIn } from '../export/Prompt';
import { needsConsent } from '../rejections/AcceptedConsent';
import type { Tab } from '../state/store';

export interface Outgoing {
  tab: Tab;
  request: ExportRequest;
  plan?: ExportPlan;
  /** Why there is no plan. */
  refusal?: string;
  /** The user's word that it goes although another file has its payments. */
  isMeant?: boolean;
}

/** Among twenty files a warning is easily missed, and a copy of one is common. */
export const mayBePaidTwice = ({ isOrder, isElsewhereToo }: ExportPlan): boolean => isOrder && isElsewhereToo;

/** Whatever the export of one file would ask the user's word on keeps it out of a ZIP, where nothing is forced. */
export function whyLeftOut({ plan, refusal, isMeant }: Outgoing): string | undefined {
  if (!plan) return refusal ?? t('working');
  const unchosen = unsettledIn(plan).filter(isWeighty);
  const unanswered = plan.asked.filter(({ is, isAnswered }) => is === 'question' && !isAnswered);
  if (needsConsent(plan.repeats)) return t('left-out-repeats');
  if (unanswered.length > 0 && plan.errors > 0) return t('left-out-needs', { what: unanswered.map(({ label }) => label).join(', ') });
  if (plan.errors > 0) return t('errors', { count: plan.errors });
  if (mayBePaidTwice(plan) && !isMeant && !plan.refusal) return t('left-out-twice');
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

export const answerOf = ({ request, plan }: Outgoing, { name }: Asked): string => request.answers[name] ?? plan?.replies[name] ?? '';

/**
 * The files to which one file's answer can be passed on. They are never another company's, and a name or an account does not go to a file
 * that is paid from another account. One that has an answer of its own, other than the one `passedOn` last, keeps it.
 */
export function peersOf(source: Outgoing, files: readonly Outgoing[], asked: Asked, passedOn: string | undefined): Outgoing[] {
  const { company, clientAccounts } = source.tab.summary;
  const isOfPayer = asked.kind !== 'date' && (asked.is === 'question' || asked.kind === 'identifier');
  return askedOf(files, asked).filter((file) => {
    const { summary } = file.tab;
    const isSamePayer = summary.company === company && (!isOfPayer || summary.clientAccounts.join() === clientAccounts.join());
    return isSamePayer && ['', passedOn, answerOf(source, asked)].includes(answerOf(file, asked));
  });
}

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
