// The files of one ZIP, each with its own export.
import { t } from '../../messages/page-texts';
import { grouped } from '../../model/grouped';
import { essenceOf } from '../../model/text';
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
  /** The name of a file in the same ZIP that was merged or converted from it. */
  successor?: string;
  /** Another file of the ZIP that has its id. */
  idTwin?: { name: string; id: string };
}

/** Among twenty files a warning is easily missed, and a copy of one is common. */
export const mayBePaidTwice = ({ plan, successor }: Outgoing): boolean =>
  plan !== undefined && plan.isOrder && (plan.isElsewhereToo || successor !== undefined);

/** Whatever the export of one file would ask the user's word on keeps it out of a ZIP, where nothing is forced. */
export function whyLeftOut(file: Outgoing): string | undefined {
  const { plan, refusal, isMeant, successor } = file;
  if (!plan) return refusal ?? t('working');
  const unchosen = unsettledIn(plan).filter(isWeighty);
  const unanswered = plan.asked.filter(({ is, isAnswered }) => is === 'question' && !isAnswered);
  if (needsConsent(plan.repeats)) return t('left-out-repeats');
  if (unanswered.length > 0 && plan.errors > 0) return t('left-out-needs', { what: unanswered.map(({ label }) => label).join(', ') });
  if (plan.errors > 0) return t('errors', { count: plan.errors });
  if (mayBePaidTwice(file) && !isMeant && !plan.refusal) return successor ? t('left-out-made', { name: successor }) : t('left-out-twice');
  return plan.refusal ?? (unchosen.length > 0 ? t('choose-first', { what: unchosen.map(({ label }) => label).join(', ') }) : undefined);
}

/** A batch is never searched for the payments of what was made from it, since only one of them usually goes. A ZIP would have both. */
export function withSuccessors(files: readonly Outgoing[]): Outgoing[] {
  const going = files.filter((file) => file.plan?.isOrder && !whyLeftOut(file)).map(({ tab }) => tab);
  return files.map((file) => {
    const made = going.findLast(({ origin }) => origin.made?.sources.some(({ id }) => id === file.tab.summary.id));
    return { ...file, successor: made?.summary.name };
  });
}

function idTwinOf(file: Outgoing, going: readonly Outgoing[]): Outgoing['idTwin'] {
  const ids = file.plan?.isOrder ? file.plan.messageIds.filter(Boolean) : [];
  for (const { tab, plan } of going) {
    const id = plan?.messageIds.find((other) => ids.includes(other));
    if (id && tab !== file.tab && tab.summary.company === file.tab.summary.company) return { name: tab.summary.name, id };
  }
  return undefined;
}

/** Some programs give every file the same id. */
export function withIdTwins(files: readonly Outgoing[]): Outgoing[] {
  const going = files.filter((file) => !whyLeftOut(file));
  return files.map((file) => (going.includes(file) ? { ...file, idTwin: idTwinOf(file, going) } : file));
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

const isOfPayer = ({ is, kind }: Asked): boolean => kind !== 'date' && (is === 'question' || kind === 'identifier');

/**
 * The files to which one file's answer can be passed on. They are never another company's, and a name or an account does not go to a file
 * that has another payer, by what it states or by an answer of its own. One that was `passedOn` to it is not its own.
 */
export function peersOf(source: Outgoing, files: readonly Outgoing[], asked: Asked, passedOn: ExportRequest['answers']): Outgoing[] {
  const { company, clientAccounts, clientName } = source.tab.summary;
  const names = [clientName, ...Object.values(source.request.answers)].map(essenceOf);
  const agrees = (file: Outgoing, about: Asked): boolean =>
    ['', passedOn[about.name], answerOf(source, about)].includes(answerOf(file, about));
  const hasSamePayer = (file: Outgoing): boolean => {
    const { summary } = file.tab;
    const isNamedAlike = summary.clientName === '' || names.includes(essenceOf(summary.clientName));
    const answered = file.plan?.asked.filter(isOfPayer) ?? [];
    return summary.clientAccounts.join() === clientAccounts.join() && isNamedAlike && answered.every((about) => agrees(file, about));
  };
  return askedOf(files, asked).filter(
    (file) => file === source || (file.tab.summary.company === company && agrees(file, asked) && (!isOfPayer(asked) || hasSamePayer(file))),
  );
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
