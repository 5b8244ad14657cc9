import { word } from '../../messages/translate';
import type { CompanySave } from '../../model/company';
import { grouped } from '../../model/grouped';
import { fromUnits, toUnits, type Amount } from '../../model/money';
import type { FileRecord } from '../../model/record';
import { Refusal } from '../../model/refusal';
import type { BankDocument } from '../document/document';
import { editDocument, type Edit } from '../edit/edit';
import { renewIds } from '../edit/new-batch';
import { removeRecords } from '../edit/rows';
import { likenessOf } from '../sent/checksums';
import { dossierOf } from '../sent/dossier';
import { hasFailed, isTaken, type PaymentState } from '../sent/evidence';
import type { Fate } from '../sent/payment-states';
import { messageIdIn } from '../sent/sendings';
import { isId } from './status-report-matching';

const ROWS_NAMED = 20;

export const failedRows = (batch: BankDocument): FileRecord[] => batch.rows.filter((row) => hasFailed(dossierOf(batch).fateOf(row).state));

/** The rows of an export that may be paid twice. */
export interface Repeats {
  /** The bank has taken them, or a payment of which they are a copy. */
  taken: number;
  /** The bank has answered, and has not clearly rejected them. */
  doubtful: number;
}

export function repeatsIn(batch: BankDocument): Repeats {
  const dossier = dossierOf(batch);
  const repeats = { taken: 0, doubtful: 0 };
  if (!dossier.isAnswered) return repeats;
  const isWithBank = (state: PaymentState): boolean => isTaken(state) || state === 'pending';
  let likenesses: Set<number> | undefined;
  for (const row of batch.rowsIn(batch.root)) {
    const { state } = dossier.fateOf(row);
    if (state === 'unsent') {
      likenesses ??= new Set(
        dossier.evidence.flatMap(({ rows }) =>
          rows.flatMap(({ own, likeness }) => (isWithBank(dossier.fateOf(own).state) ? likeness : [])),
        ),
      );
      if (likenesses.has(likenessOf(batch.view(row)))) repeats.taken++;
    } else if (!hasFailed(state)) repeats[isWithBank(state) ? 'taken' : 'doubtful']++;
  }
  return repeats;
}

/** Whether the bank has answered a file with this message id. */
export const isSeenId = (batch: BankDocument, id: string): boolean =>
  isId(id) && dossierOf(batch).evidence.some(({ sending }) => dossierOf(batch).sendings[sending]?.messageId === id);

/** An earlier resend held it back, and the bank has rejected it since. */
const isToBeReleased = (batch: BankDocument, row: FileRecord): boolean =>
  row.awaitsAnswer === true && hasFailed(dossierOf(batch).fateOf(row).state);

/** The failed rows that another file has sent since. */
type SentSince = ReadonlyMap<FileRecord, unknown>;

/** Whether `holdAllButFailed` has anything to do, and leaves something to resend. */
export function isResendable(batch: BankDocument, since: SentSince = new Map()): boolean {
  const [failed, { taken, doubtful }] = [failedRows(batch).filter((row) => !since.has(row)), repeatsIn(batch)];
  if (failed.some((row) => !row.held) && [...since.keys()].some((row) => !row.held)) return true;
  return failed.some((row) => isToBeReleased(batch, row) || (!row.held && (taken + doubtful > 0 || isSeenId(batch, messageIdIn(batch)))));
}

/** Holds back all that was sent and did not clearly fail, and makes the rest a new message. The failed rows keep their marks until mended. */
export function holdAllButFailed(edit: Edit, since: SentSince = new Map()): void {
  const dossier = dossierOf(edit.document);
  const { rows } = edit.document;
  if (failedRows(edit.document).length === 0) throw new Refusal('nothing-rejected');
  if (failedRows(edit.document).every((row) => since.has(row))) throw new Refusal('all-sent-since');
  for (const row of rows) {
    const { state } = dossier.fateOf(row);
    const staysOut = since.has(row) || (state !== 'unsent' && !hasFailed(state));
    if (staysOut && !row.held) edit.change(row, { held: true, awaitsAnswer: true });
    else if (!staysOut && isToBeReleased(edit.document, row)) edit.change(row, { held: false, awaitsAnswer: undefined });
  }
  renewIds(edit);
}

/** Leaves only the rejected rows, as a new message against which the rejections do not count. Gives where the others went. */
export function keepOnlyRejected(batch: BankDocument, since?: SentSince): Proof[] {
  const dossier = dossierOf(batch);
  const { root, rows } = batch;
  const isDoubtful =
    rows.some((row) => dossier.fateOf(row).state === 'unsure') || dossier.faultsOn(root).some(({ rule }) => rule.startsWith('rejection-'));
  if (isDoubtful) throw new Refusal('status-unsure');
  editDocument(batch, (edit) => holdAllButFailed(edit, since));
  const proof = proofOf(batch);
  editDocument(batch, (edit) => {
    removeRecords(
      edit,
      batch.rows.filter((row) => row.held),
    );
    for (const record of [root, ...batch.rows]) edit.change(record, { waived: dossier.heardFrom(record) });
  });
  return proof;
}

export const PROOF_PARTS = ['accepted', 'waiting', 'resent', 'held', 'removed'] as const;
type ProofPart = (typeof PROOF_PARTS)[number];

/** Where each payment that the bank has answered has gone, in one currency. The parts add up to `original`. */
export interface Proof {
  currency: string;
  original: Amount;
  parts: Record<ProofPart, { count: number; amount: Amount }>;
  /** What the file now pays, if edits have made that differ from what is resent. */
  exported?: Amount;
}

function partOf({ held }: FileRecord, { state, hasEverFailed }: Fate, isPresent: boolean): ProofPart {
  if (isTaken(state)) return 'accepted';
  if (state === 'pending' || (!hasFailed(state) && (held || !isPresent || !hasEverFailed))) return 'waiting';
  return !isPresent ? 'removed' : held ? 'held' : 'resent';
}

/** One sentence for each file that has sent failed rows since. */
export const sentSinceInWords = (batch: BankDocument, since: ReadonlyMap<FileRecord, CompanySave>): string[] =>
  Array.from(
    grouped([...since], ([, save]) => save),
    ([{ name, day }, own]) => {
      const rows = own.slice(0, ROWS_NAMED).map(([row]) => batch.numberOf(row));
      return word('sent-since', { name, day, rows: rows.join(', ') + (own.length > rows.length ? ', …' : '') });
    },
  );

export function proofOf(batch: BankDocument): Proof[] {
  const present = new Set(batch.rows);
  const payments = Array.from(dossierOf(batch).fates).flatMap(([own, fate]) =>
    fate.first ? { currency: fate.first.currency, units: toUnits(fate.first.amount) ?? 0n, part: partOf(own, fate, present.has(own)) } : [],
  );
  const sumOf = (all: readonly { units?: bigint }[]): Amount => fromUnits(all.reduce((sum, { units = 0n }) => sum + units, 0n));
  return Array.from(
    grouped(payments, ({ currency }) => currency),
    ([currency, all]) => {
      const byPart = grouped(all, ({ part }) => part);
      const parts = Object.fromEntries(
        PROOF_PARTS.map((part) => [part, { count: byPart.get(part)?.length ?? 0, amount: sumOf(byPart.get(part) ?? []) }]),
      ) as Proof['parts'];
      // A table may leave its currency to the file that is made from it.
      const exported = sumOf(
        batch
          .rowsIn(batch.root)
          .map((row) => batch.tallyOf(row))
          .filter((tally) => (tally.currency || currency) === currency),
      );
      return { currency, original: sumOf(all), parts, exported: exported === parts.resent.amount ? undefined : exported };
    },
  );
}
