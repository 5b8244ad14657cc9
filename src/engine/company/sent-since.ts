// A payment that failed may have gone again since, in a later run or in a file that was saved from another tab.
import type { CompanySave, SettledItem } from '../../model/company';
import type { Digest } from '../../model/digest';
import { grouped } from '../../model/grouped';
import { toUnits } from '../../model/money';
import type { FileRecord } from '../../model/record';
import type { SavedPayment } from '../../model/saved-payment';
import type { BankDocument } from '../document/document';
import { digestOf } from '../payment/digest';
import { dossierOf } from '../sent/dossier';
import { hasFailed } from '../sent/evidence';
import { isStillOwed } from '../sent/outcomes';
import { itemKeysOf } from './item-keys';

const paymentKeysOf = (payment: SavedPayment): string[] =>
  [payment, payment.was ?? []].flat().flatMap((digest) => itemKeysOf({ ...digest, number: digest.reference || digest.message }));

interface Placed {
  save: CompanySave;
  /** Of its save in the history. */
  turn: number;
  /** Among that save's payments. */
  place: number;
  payment: SavedPayment;
}

function finderOf<Found>(all: readonly Found[], keysOf: (found: Found) => string[]): (keys: readonly string[]) => Found[] {
  const byKey = grouped(
    all.flatMap((found) => keysOf(found).map((key) => ({ key, found }))),
    ({ key }) => key,
  );
  return (keys) => keys.flatMap((key) => byKey.get(key) ?? []).map(({ found }) => found);
}

/** The history's own entry of a payment that failed. Its row may have been given another day since. */
function entryOf({ date }: Digest, alike: readonly Placed[]): Placed | undefined {
  const failed = alike.filter(({ payment }) => hasFailed(payment.outcome?.state));
  const isOfDay = ({ payment }: Placed): boolean => payment.date === date;
  return failed.findLast(isOfDay) ?? alike.find(isOfDay) ?? failed.at(-1);
}

/** The failed rows that a later file of the history has, and has not failed too. Those that were saved from `batchId` are in its dossier. */
export function sentSince(batch: BankDocument, history: readonly CompanySave[] = [], batchId?: string): Map<FileRecord, CompanySave> {
  const dossier = dossierOf(batch);
  const rows = dossier.isAnswered && history.length > 0 ? batch.rows.filter((row) => hasFailed(dossier.fateOf(row).state)) : [];
  if (rows.length === 0) return new Map();
  // Keys are costly, so only what has one of the amounts, or an invoice's due date, gets any.
  const amounts = new Set(rows.flatMap((row) => [batch.tallyOf(row).units, toUnits(dossier.fateOf(row).first?.amount ?? '')]));
  const placed = history.flatMap((save, turn) =>
    save.payments.flatMap((payment, place) => (amounts.has(toUnits(payment.amount)) ? { save, turn, place, payment } : [])),
  );
  const paymentsLike = finderOf(placed, ({ payment }) => paymentKeysOf(payment));
  const isLive = (save: CompanySave, payment?: SavedPayment): boolean =>
    !isStillOwed(payment?.outcome) && (batchId === undefined || save.batch !== batchId);
  const failures = rows.map((row) => {
    const digest = digestOf(batch.view(row));
    const alike = paymentsLike(paymentKeysOf(digest)).sort((one, other) => one.turn - other.turn);
    return { row, digest, alike, entry: entryOf(digest, alike) };
  });
  const itemsByPayment = new Map(
    [...new Set(failures.flatMap(({ entry }) => entry?.save ?? []))].map((save) => [
      save,
      grouped(save.items ?? [], ({ payment }) => payment),
    ]),
  );
  const invoicesOf = (entry?: Placed): SettledItem[] =>
    ((entry && itemsByPayment.get(entry.save)?.get(entry.place)) ?? []).filter(({ settled }) => !settled.startsWith('-'));
  const days = new Set(failures.flatMap(({ entry }) => invoicesOf(entry).map(({ due }) => due)));
  const itemsLike = finderOf(
    history.flatMap((save, turn) =>
      (save.items ?? []).flatMap((item) =>
        (days.has(item.due) || amounts.has(toUnits(item.open))) && isLive(save, save.payments[item.payment ?? -1])
          ? { save, turn, item }
          : [],
      ),
    ),
    ({ item }) => itemKeysOf(item),
  );

  return new Map(
    failures.flatMap(({ row, digest, alike, entry }) => {
      const isLater = ({ save, turn }: Pick<Placed, 'save' | 'turn'>): boolean => (entry ? turn > entry.turn : save.day >= digest.date);
      // Rent has the same number and amount every month, so the day tells.
      const inRuns = entry?.save.items
        ? invoicesOf(entry).flatMap((own) =>
            itemsLike(itemKeysOf(own)).filter(({ item }) => item.due === own.due && (own.number !== '' || item.open === own.open)),
          )
        : itemsLike(paymentKeysOf(digest)).filter(({ item }) => item.due <= digest.date && amounts.has(toUnits(item.open)));
      const byHand = /\d/.test(digest.reference + digest.message)
        ? alike.filter(({ save, payment }) => !save.items && isLive(save, payment))
        : [];
      const later = [...inRuns, ...byHand].find(isLater);
      return later ? [[row, later.save] as const] : [];
    }),
  );
}
