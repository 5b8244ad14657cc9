// What a batch is held against: the other open batches, and the history of exports.
import { sentFile } from '../engine/answers/entering';
import { digestOf } from '../engine/payment/digest';
import type { PastExport, Screening } from '../engine/screen/duplicates';
import { dossierOf } from '../engine/sent/dossier';
import { hasFailed } from '../engine/sent/evidence';
import { messageIdIn } from '../engine/sent/sendings';
import { localClock } from '../model/day';
import type { SavedPayment } from '../model/saved-payment';
import { essenceOf } from '../model/text';
import type { ScreeningRules } from '../protocol';
import { companyOf } from './companies';
import type { DeskFile } from './desk-file';
import { deskFiles } from './desk-files';

const PAYMENTS_AT_A_TIME = 2000;
/** About the fewest letters and digits that a format leaves of a text. */
const CUT_TO = 14;

export interface StoredExport extends Omit<PastExport, 'payments'> {
  id?: string;
  documentId: string;
  payments: Blob;
  /** Read when a batch is first held against it. */
  read?: Promise<PastExport>;
}

let history: readonly StoredExport[] = [];
export let historyVersion = 0;

/** The payments come as blobs, which the page stores and hands on without reading them. */
export function setHistory(exports: readonly StoredExport[]): void {
  history = exports;
  historyVersion++;
}

const readExport = async ({ name, day, confirmed, messageIds, payments }: StoredExport): Promise<PastExport> => ({
  name,
  day,
  confirmed,
  messageIds,
  payments: JSON.parse(await payments.text()) as PastExport['payments'],
});

const exportIn = (past: StoredExport): Promise<PastExport> => (past.read ??= readExport(past));

export const pastExports = (): Promise<PastExport[]> => Promise.all(history.map(exportIn));

/** A JSON list for the history, written a few payments at a time so that a large batch's are never all in memory. */
export function jsonOf(payments: Iterable<SavedPayment>): Blob {
  const [parts, some]: [Blob[], SavedPayment[]] = [[], []];
  const write = (): number => parts.push(new Blob([parts.length > 0 ? ',' : '', JSON.stringify(some.splice(0)).slice(1, -1)]));
  for (const payment of payments) if (some.push(payment) === PAYMENTS_AT_A_TIME) write();
  if (some.length > 0) write();
  return new Blob(['[', ...parts, ']']);
}

const isMadeFrom = (deskFile: DeskFile, source: DeskFile): boolean => deskFile.sources.some(({ id }) => id === source.id);

/**
 * The payments of a batch's own saved files, but for those that failed. A file that is saved again on the same day, with the same id and
 * dates, replaces the last. `target` is the layout that the batch is about to be saved in.
 */
async function ownExports({ document }: DeskFile, target: string | undefined): Promise<PastExport[]> {
  const dossier = dossierOf(document);
  const { layout, history: edits } = document;
  const { today } = localClock();
  const exports = dossier.saved.map(async (sending, index): Promise<PastExport[]> => {
    const { name, day, messageId } = sending;
    const isOwnLayout = sending.layout === layout.id;
    const keepsId = isOwnLayout ? messageId === messageIdIn(document) : !target || messageId === '';
    const isReplaced = day === today && keepsId && (!target || target === sending.layout);
    const hasOtherDates = isOwnLayout && document.schema.keysOf('date').some((key) => edits.editedKeys.has(key));
    if (!day || (isReplaced && !hasOtherDates)) return [];
    const payments = (await sentFile(document, index + 1)).payments.flatMap(({ own, sent }): SavedPayment | [] => {
      const state = dossier.fateOf(own).stateIn(index + 1);
      if (hasFailed(state) || (isReplaced && sent.role('date') === document.view(own).role('date'))) return [];
      const digest = digestOf(sent);
      if (isOwnLayout) return digest;
      // Another layout may have cut or moved the texts by which the batch knows the payment. A row that was typed over is another one.
      const now = digestOf(document.view(own));
      const texts = essenceOf(digest.reference + digest.message);
      const isSameRow = [now.reference, now.message].some((text) => text && texts.includes(essenceOf(text).slice(0, CUT_TO)));
      return isSameRow ? { ...digest, was: { ...now, account: digest.account, amount: digest.amount } } : digest;
    });
    return [{ name, day, payments, messageIds: [messageId], tellsOnlyOf: 'duplicates' }];
  });
  return (await Promise.all(exports)).flat();
}

/** Puts the user's rules into force for a batch. It is no duplicate of what it was made from, nor of what was made from it. */
export async function screeningFor(
  deskFile: DeskFile,
  { key, replacements = [] }: ScreeningRules,
  target?: string,
  owner = companyOf(deskFile),
): Promise<Screening> {
  const { document, id, screener } = deskFile;
  const stored = history.map(async (past): Promise<PastExport> => {
    const isInDossier = past.documentId === id && (past.confirmed !== undefined || past.day === localClock().today);
    return { ...(await exportIn(past)), tellsOnlyOf: isInDossier ? 'accounts' : undefined };
  });
  const earlier = [...(await Promise.all(stored)), ...(await ownExports(deskFile, target))];
  if (document.changeContext({ replacements })) screener.hasNews = true;
  const others = [...deskFiles.values()].filter(
    (other) => other !== deskFile && !isMadeFrom(deskFile, other) && !isMadeFrom(other, deskFile),
  );
  // The batch's own saves are in its dossier, which knows what has become of them.
  const company = owner && { ...owner, history: owner.history.filter(({ batch }) => batch !== id) };
  return { key, company, others: others.map((other) => other.document), history: earlier };
}
