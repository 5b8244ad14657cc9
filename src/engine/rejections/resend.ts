import { fromUnits, toUnits, type Amount } from '../../model/money';
import type { FileRecord } from '../../model/record';
import { Refusal } from '../../model/refusal';
import type { BankDocument } from '../document';
import { editDocument, type Edit } from '../edit/edit';
import { renewIds } from '../edit/renew';
import { holdRows, removeRecords } from '../edit/rows';

export const hasFailed = ({ answer }: FileRecord): boolean => answer?.status === 'rejected' || answer?.status === 'unsure';

/** Rows that the bank has or may have taken, and that are in the export all the same. */
export const acceptedInExport = (batch: BankDocument): FileRecord[] =>
  batch.root.answer ? batch.rowsIn(batch.root).filter(({ answer }) => answer?.status === 'accepted' || answer?.status === 'pending') : [];

/** Holds back all that did not fail, and makes the rest a new message. The failed rows keep their marks until they are mended. */
export function holdAllButFailed(edit: Edit): void {
  const { rows } = edit.document;
  if (!rows.some(hasFailed)) throw new Refusal('nothing-rejected');
  holdRows(
    edit,
    rows.filter((row) => row.answer && !hasFailed(row)),
    true,
  );
  renewIds(edit);
}

/** Leaves only the rejected rows, as a new message against which the rejections do not count. Gives where the others went. */
export function keepOnlyRejected(batch: BankDocument): Proof[] {
  const isDoubtful =
    batch.rows.some(({ answer }) => answer?.status === 'unsure') ||
    batch.root.answer?.faults.some(({ rule }) => rule.startsWith('rejection-'));
  if (isDoubtful) throw new Refusal('status-unsure');
  editDocument(batch, holdAllButFailed);
  const proof = proofOf(batch);
  editDocument(batch, (edit) => {
    removeRecords(
      edit,
      batch.rows.filter((row) => row.held),
    );
    for (const record of [batch.root, ...batch.rows]) edit.change(record, { answer: undefined });
  });
  return proof;
}

export const PROOF_PARTS = ['accepted', 'waiting', 'resent', 'held', 'removed'] as const;

/** Where each payment of the upload has gone, in one currency. The parts add up to `original`. */
export interface Proof {
  currency: string;
  original: Amount;
  parts: Record<(typeof PROOF_PARTS)[number], { count: number; amount: Amount }>;
  /** What the file now pays, if edits have made that differ from what is resent. */
  exported?: Amount;
}

function partOf(row: FileRecord): (typeof PROOF_PARTS)[number] {
  if (row.answer?.status === 'accepted') return 'accepted';
  if (!hasFailed(row) && (row.held || row.answer?.status === 'pending')) return 'waiting';
  return row.held ? 'held' : 'resent';
}

export function proofOf(batch: BankDocument): Proof[] {
  return Object.entries(batch.root.answer?.amounts ?? {}).map(([currency, original]) => {
    const sums = Object.fromEntries(PROOF_PARTS.map((part) => [part, { count: 0, units: 0n }])) as Record<
      (typeof PROOF_PARTS)[number],
      { count: number; units: bigint }
    >;
    sums.removed.units = toUnits(original) ?? 0n;
    let exported = 0n;
    for (const row of batch.rows) {
      const [units, tally] = [toUnits(row.answer?.amounts[currency] ?? ''), batch.tallyOf(row)];
      if (!row.held && tally.currency === currency) exported += tally.units ?? 0n;
      if (units === undefined) continue;
      sums[partOf(row)].count++;
      sums[partOf(row)].units += units;
      sums.removed.units -= units;
    }
    const parts = Object.fromEntries(
      PROOF_PARTS.map((part) => [part, { count: sums[part].count, amount: fromUnits(sums[part].units) }]),
    ) as Proof['parts'];
    return { currency, original, parts, exported: exported === sums.resent.units ? undefined : fromUnits(exported) };
  });
}
