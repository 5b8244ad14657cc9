// Enters a report, a message or statements into a batch's dossier, against the file that each speaks of.
import { reasonFor, type StatusReport } from '../../formats/iso/status-report';
import { word } from '../../messages/translate';
import { error, warning, type Fault } from '../../model/finding';
import { hashOf } from '../../model/hash';
import { Refusal } from '../../model/refusal';
import type { BankDocument } from '../document/document';
import { readDocument } from '../open/open';
import { contentOf, likenessOf } from '../sent/checksums';
import { dossierOf } from '../sent/dossier';
import type { Answered, Claim, Evidence, SentPayment } from '../sent/evidence';
import { keyOfRole, rejectionFault, RESEND } from '../sent/faults';
import { messageIdIn, sentFileOf, type SentFile } from '../sent/sendings';
import type { Message } from './message';
import { judgeReport, reportIn, type Judgement } from './status-report';
import { isId } from './status-report-matching';

const LONGEST_QUOTE = 300;

/** The file of one of a batch's sendings, as the bank reads it. */
export async function sentFile(batch: BankDocument, place: number): Promise<SentFile> {
  const dossier = dossierOf(batch);
  const { files, history, layout, context, openedAs } = batch;
  const sending = dossier.sendings[place];
  if (!sending) throw new Refusal('status-no-match', { name: batch.storage.name });
  const isReadAgain = place === 0 && files && history.canUndo;
  return sentFileOf(
    batch,
    sending,
    isReadAgain ? await readDocument(files, layout, context, openedAs.form.encoding) : await sending.read?.(),
  );
}

export const idOf = (...parts: readonly unknown[]): string => {
  const text = JSON.stringify(parts);
  return `${text.length}-${hashOf(text)}`;
};

export function evidenceOf(
  batch: BankDocument,
  head: Pick<Evidence, 'id' | 'name' | 'sending'>,
  payments: readonly SentPayment[],
  { claims, faults }: Judgement,
): Evidence {
  const rows = payments.map((payment): Answered => {
    const { own, sent } = payment;
    const claim = claims.get(payment);
    const judged = claim?.faults?.length ? { ...claim, judged: contentOf(batch, own) } : claim;
    return { own, amount: sent.role('amount'), currency: sent.role('currency'), likeness: likenessOf(sent), claim: judged };
  });
  return { ...head, sendingsThen: dossierOf(batch).saved.length + 1, rows, faults: faults.map((fault) => ({ ...fault, fix: RESEND })) };
}

const placesWithId = (batch: BankDocument, id: string): number[] =>
  dossierOf(batch).sendings.flatMap(({ messageId }, place) => (isId(id) && messageId === id ? place : []));

export const answersBatch = ({ messageId }: StatusReport, batch: BankDocument): boolean =>
  placesWithId(batch, messageId).length > 0 || (isId(messageId) && messageId === messageIdIn(batch));

/** The sendings that a report may answer. One for the batch's present id shows that it was sent from elsewhere as it is. */
function candidatesFor(batch: BankDocument, { messageId }: StatusReport): number[] {
  const dossier = dossierOf(batch);
  const { storage, layout } = batch;
  if (placesWithId(batch, messageId).length === 0 && isId(messageId) && messageId === messageIdIn(batch))
    dossier.addSending({ name: storage.name, layout: layout.id, messageId, rows: batch.rowsIn(batch.root) });
  const named = placesWithId(batch, messageId);
  const open = dossier.sendings.flatMap((sending, place) => (isId(sending.messageId) && isId(messageId) ? [] : place));
  // A table cannot have been sent itself, where a bank's file was made from it.
  const possible = open.filter((place) => place > 0 || !layout.table || dossier.saved.length === 0);
  if (named.length + possible.length > 0) return named.length > 0 ? named : possible;
  throw new Refusal('status-other-batch', { reported: messageId, own: dossier.sendings.at(-1)?.messageId ?? '', name: storage.name });
}

export const idOfReport = (document: BankDocument): string => idOf(reportIn(document), document.root.values);

export const misfitsIn = ({ claims, faults }: Judgement): number =>
  faults.length + [...claims.values()].filter(({ status }) => status === 'unsure').length;

/** Gives whether the report was news. */
export async function hearReport(batch: BankDocument, document: BankDocument): Promise<boolean> {
  const [report, { name }, dossier] = [reportIn(document), document.storage, dossierOf(batch)];
  const id = idOfReport(document);
  if (dossier.evidence.some((evidence) => evidence.id === id)) return false;
  const isOurs = answersBatch(report, batch);
  const readings = await Promise.all(
    candidatesFor(batch, report).map(async (sending) => {
      const file = await sentFile(batch, sending);
      const { claims, faults } = judgeReport(batch, file, report, name, isOurs);
      const misfits = misfitsIn({ claims, faults });
      return { sending, payments: file.payments, claims, faults, misfits: claims.size > 0 || isOurs ? misfits : Infinity };
    }),
  );
  // Of the files that share an id, it answers the one that it fits best, and else the latest.
  const best = readings.reduce((one, other) => (other.misfits <= one.misfits ? other : one));
  if (best.misfits === Infinity) throw new Refusal('status-no-match', { name: batch.storage.name });
  const doubt: Claim = { status: 'unsure', scope: 'payment', faults: [error('id-shared', { source: name, fix: RESEND })] };
  const others = readings.filter((reading) => reading !== best && reading.misfits === best.misfits);
  for (const [payment, claim] of best.claims) best.claims.set(payment, { ...claim, time: report.created });
  const inBest = new Set(best.payments.map(({ own }) => own));
  const onlyInOthers = others.flatMap(({ sending, claims }) => {
    const taken = [...claims].filter(([{ own }, { status }]) => !inBest.has(own) && status !== 'rejected' && !dossier.fateOf(own).first);
    const payments = taken.map(([payment]) => payment);
    return payments.length > 0
      ? evidenceOf(batch, { id, name, sending }, payments, { claims: new Map(payments.map((one) => [one, doubt])), faults: [] })
      : [];
  });
  dossier.enter(evidenceOf(batch, { id, name, sending: best.sending }, best.payments, best), ...onlyInOthers);
  return true;
}

/** The sending that a message is about, where it quotes one's id or there is no doubt. After a resend, it may be an old message. */
export function sendingMeantBy(batch: BankDocument, message: string): number | undefined {
  const dossier = dossierOf(batch);
  const words = new Set(message.split(/[\s,;:()<>"'“”„«»]+/).map((found) => found.replace(/[.!?]$/, '')));
  const quoted = new Set(dossier.sendings.flatMap(({ messageId }) => (isId(messageId) && words.has(messageId) ? messageId : [])));
  if (quoted.size === 1) return dossier.sendings.findLastIndex(({ messageId }) => quoted.has(messageId));
  const isResent = dossier.evidence.some(({ sendingsThen }) => sendingsThen <= dossier.saved.length);
  return isResent ? undefined : dossier.saved.length;
}

/** `message` is as it was understood, or as the user has corrected that. */
export async function hearMessage(batch: BankDocument, sending: number, message: Message, name = word('bank-message')): Promise<void> {
  const { payments } = await sentFile(batch, sending);
  const id = idOf(sending, message);
  const [claims, faults] = [new Map<SentPayment, Claim>(), [] as Fault[]];
  for (const { says, reason, isByAccount, otherLines = [], ...line } of message.lines) {
    if (!says) continue;
    const text = line.text.slice(0, LONGEST_QUOTE);
    if (line.payments.length === 0)
      faults.push(
        ...otherLines.map((other) => warning('rejection-of-header', { line: other, params: { line: other, text }, source: name })),
      );
    for (const payment of line.payments.flatMap((place) => payments[place - 1] ?? [])) {
      const [row, earlier] = [batch.view(payment.own), claims.get(payment)];
      const details = {
        field: keyOfRole(row, isByAccount ? 'counterparty.account' : undefined),
        params: { text },
        source: name,
        fix: RESEND,
      };
      const status =
        !earlier || earlier.status === says || earlier.status === 'unsure' ? says : says === 'unsure' ? earlier.status : 'unsure';
      const fault =
        status === 'rejected' && reason
          ? rejectionFault(row, reasonFor(reason), text, name)
          : error(status === 'unsure' ? 'unsure-in-message' : 'rejected-in-message', details);
      const isBetter = status !== earlier?.status || reason !== undefined;
      if (isBetter) claims.set(payment, { status, scope: 'payment', faults: status === 'rejected' || status === 'unsure' ? [fault] : [] });
    }
  }
  if (message.refusesFile) {
    for (const payment of payments) {
      const { status = 'rejected', faults: own } = claims.get(payment) ?? {};
      if (status !== 'accepted') claims.set(payment, { status: 'rejected', scope: own ? 'payment' : 'file', faults: own });
    }
  }
  if (claims.size + faults.length === 0) throw new Refusal('no-mention');
  if (!dossierOf(batch).evidence.some((evidence) => evidence.id === id))
    dossierOf(batch).enter(evidenceOf(batch, { id, name, sending }, payments, { claims, faults }));
}
