// What has become of each row, over all the files that it was sent in.
import { error, type Fault } from '../../model/finding';
import { grouped } from '../../model/grouped';
import type { FileRecord } from '../../model/record';
import { stateInFileOf, type StateInFile } from './adding-up';
import { hasFailed, type Answered, type Claim, type Evidence, type PaymentState, type Sending } from './evidence';
import { RESEND } from './faults';

/** All that is known of one row. */
export interface Fate {
  state: PaymentState;
  /** The row as the first file that the bank answered had it. */
  first?: Answered;
  /** Its standing in the file of one sending. */
  stateIn(place: number): StateInFile | undefined;
  /** It failed in one file, whatever became of it in another. */
  hasEverFailed: boolean;
  /** The claims whose faults speak for the state. */
  grounds: readonly Claim[];
  /** Names the evidence behind them, so that the user's "resend as it is" does not cover what the bank says later. */
  heardFrom: string;
}

interface Heard {
  evidence: Evidence;
  row: Answered;
}

export const UNSENT: Fate = { state: 'unsent', stateIn: () => undefined, hasEverFailed: false, grounds: [], heardFrom: '' };
/** In whichever file, any of these keeps a payment from being sent again. */
const LASTING: readonly StateInFile[] = ['paid', 'accepted', 'pending', 'contradicted', 'unsure'];

const claimsIn = (heard: readonly Heard[]): Claim[] => heard.flatMap(({ row }) => row.claim ?? []);

/**
 * For each sending, the first that is the same upload. A bank takes an id once, so files that share one are a single upload, unless the
 * bank had answered before the later one was saved.
 */
function uploadsOf(sendings: readonly Sending[], evidence: readonly Evidence[]): number[] {
  const uploads: number[] = [];
  sendings.forEach(({ messageId }, place) => {
    const earlier = uploads[sendings.slice(0, place).findLastIndex((other) => messageId !== '' && other.messageId === messageId)];
    const wasAnswered = evidence.some(({ sending, sendingsThen }) => uploads[sending] === earlier && sendingsThen <= place);
    uploads.push(earlier === undefined || wasAnswered ? place : earlier);
  });
  return uploads;
}

interface Uploads {
  sendings: readonly Sending[];
  uploads: readonly number[];
  /** How many payments of each are clearly rejected. */
  rejectedIn: ReadonlyMap<number, number>;
}

function fateFrom(byUpload: ReadonlyMap<number, readonly Heard[]>, { sendings, uploads, rejectedIn }: Uploads): Fate {
  const places = [...byUpload.keys()].sort((one, other) => one - other);
  const heardIn = (place = -1): readonly Heard[] => byUpload.get(place) ?? [];
  const statesByFile = new Map(places.map((place) => [place, stateInFileOf(claimsIn(heardIn(place)), rejectedIn.get(place))]));
  const fate = (state: PaymentState, place: number | undefined, groundOf: (claim: Claim) => Claim | []): Fate => {
    const speaking = heardIn(place).filter(({ row }) => row.claim?.faults?.length);
    return {
      state,
      first: places.flatMap(heardIn)[0]?.row,
      stateIn: (sending) => statesByFile.get(uploads[sending] ?? -1),
      hasEverFailed: [...statesByFile.values()].some(hasFailed),
      grounds: claimsIn(speaking).flatMap(groundOf),
      heardFrom: speaking.map(({ evidence }) => evidence.id).join(),
    };
  };
  const namesIn = (place?: number): string =>
    [...new Set(heardIn(place).flatMap(({ evidence, row }) => (row.claim ? evidence.name : [])))].join(', ');
  const doubted = (place: number | undefined, fault: Fault): Fate =>
    fate('unsure', place, (claim) => ({ ...claim, faults: [{ ...fault, source: namesIn(place), fix: RESEND }, ...(claim.faults ?? [])] }));

  const lasting = LASTING.flatMap((wanted) => places.findLast((place) => statesByFile.get(place) === wanted) ?? [])[0];
  const place = lasting ?? places.findLast((candidate) => statesByFile.get(candidate) !== 'sent');
  const stateInFile = statesByFile.get(place ?? -1) ?? 'sent';
  if (stateInFile === 'contradicted') return doubted(place, error('answers-contradict', { params: { names: namesIn(place) } }));
  // What is said of a whole file may be about the earlier one with its id, in which this payment was rejected.
  const namesake = places.find(
    (other) =>
      statesByFile.get(other) === 'rejected' &&
      sendings[other]?.messageId &&
      sendings[other].messageId === sendings[place ?? -1]?.messageId,
  );
  if (stateInFile === 'accepted' && namesake !== undefined && claimsIn(heardIn(place)).every(({ scope }) => scope !== 'payment'))
    return doubted(namesake, error('id-shared'));
  const last = places.at(-1) ?? 0;
  if (lasting === undefined && place !== undefined && place < last) {
    // Saved after the rejection, it is the resend. Saved before, it is a second file that the bank may have too.
    const isResend = heardIn(place).some(({ evidence, row }) => evidence.sendingsThen <= last && hasFailed(row.claim?.status));
    return isResend
      ? fate('sent', undefined, () => [])
      : doubted(place, error('also-sent-later', { params: { name: sendings[last]?.name ?? '' } }));
  }
  // With a return, the money has gone once at most, and the second debit only explains a doubt.
  const cameBack = claimsIn(heardIn(place)).some(({ status }) => status === 'returned');
  return fate(stateInFile, place, (claim) => {
    if (claim.isSecond && cameBack) return stateInFile === 'unsure' ? claim : [];
    return claim.status === stateInFile || (claim.status === 'pending' && stateInFile === 'accepted') ? claim : [];
  });
}

/** The opened file counts as sent only once the bank has answered it. */
export function fatesFrom(sendings: readonly Sending[], evidence: readonly Evidence[]): Map<FileRecord, Fate> {
  const uploads = uploadsOf(sendings, evidence);
  const heard = evidence.flatMap((one) => one.rows.map((row): Heard => ({ evidence: one, row })));
  const byRow = new Map(
    Array.from(
      grouped(heard, ({ row }) => row.own),
      ([own, all]) => [own, grouped(all, (one) => uploads[one.evidence.sending])],
    ),
  );
  const rejectedIn = new Map<number, number>();
  for (const [upload, all] of [...byRow.values()].flatMap((byUpload) => [...byUpload]))
    if (claimsIn(all).some(({ status }) => status === 'rejected')) rejectedIn.set(upload, (rejectedIn.get(upload) ?? 0) + 1);
  uploads.forEach((upload, place) => {
    for (const own of place > 0 ? (sendings[place]?.rows ?? []) : []) {
      const byUpload = byRow.get(own) ?? new Map<number, Heard[]>();
      byRow.set(own, byUpload.set(upload, byUpload.get(upload) ?? []));
    }
  });
  return new Map(Array.from(byRow, ([own, byUpload]) => [own, fateFrom(byUpload, { sendings, uploads, rejectedIn })]));
}
