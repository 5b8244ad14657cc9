// Adds up what the bank has said of one payment in one file. The order in which it was heard plays no part.
import { SCOPES, type Claim } from './evidence';

export type StateInFile = Claim['status'] | 'sent' | 'contradicted';

const rankOf = ({ scope }: Claim): number => SCOPES.indexOf(scope);

/** Whether a rejection sets an acceptance aside: it is more pointed, or came later in the payment's way through the bank. */
function overrules(rejection: Claim, acceptance: Claim): boolean {
  if (rankOf(rejection) > rankOf(acceptance)) return true;
  return acceptance.mark !== 'settled' && Boolean(acceptance.time && rejection.time && acceptance.time < rejection.time);
}

/** `rejectedInFile` is how many of the file's payments are clearly rejected. */
export function stateInFileOf(claims: readonly Claim[], rejectedInFile = 0): StateInFile {
  const having = (status: Claim['status']): Claim[] => claims.filter((claim) => claim.status === status);
  const latest = (status: Claim['status']): string => having(status).reduce((most, { time = '0' }) => (time > most ? time : most), '');
  const [rejections, acceptances] = [having('rejected'), having('accepted')];
  // A statement's doubt counts only against an earlier statement: the money may have come back, or gone out again.
  const booked = latest('returned') > latest('paid') ? latest('returned') : latest('paid');
  if (booked && having('unsure').some(({ entry, time = '' }) => entry !== undefined && time > booked)) return 'unsure';
  // Of two debits, one may have come back and the other stand.
  if (latest('returned') && latest('returned') >= latest('paid')) return claims.some(({ isSecond }) => isSecond) ? 'unsure' : 'returned';
  if (latest('paid')) return rejections.some(({ mark }) => mark !== 'duplicate') ? 'contradicted' : 'paid';

  if (rejections.length > 0) {
    const ofFirstCopy = rejections.filter(({ mark }) => mark !== 'duplicate');
    if (ofFirstCopy.length === 0 && acceptances.length + having('pending').length > 0) return 'contradicted';
    return acceptances.every((acceptance) => ofFirstCopy.some((rejection) => overrules(rejection, acceptance)))
      ? 'rejected'
      : 'contradicted';
  }
  if (acceptances.some(({ scope }) => scope === 'payment')) return 'accepted';
  const doubts = having('unsure').filter(({ entry }) => entry === undefined);
  if (doubts.some(({ unlessRejected }) => unlessRejected !== rejectedInFile)) return 'unsure';
  const isHeldUp = having('pending').some(({ scope }) => scope === 'payment');
  if (acceptances.some(({ scope }) => scope !== 'unlisted') || (acceptances.length + doubts.length > 0 && !isHeldUp)) return 'accepted';
  return having('pending').length > 0 ? 'pending' : 'sent';
}
