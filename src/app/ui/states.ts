import type { StateCounts } from '../../engine/sent/evidence';
import { t } from '../../messages/page-texts';

export type SentState = keyof StateCounts;

/** What needs the user comes first. */
const STATES: readonly SentState[] = ['twice', 'rejected', 'returned', 'unsure', 'paid', 'accepted', 'pending', 'sent'];
const IN_PART: readonly SentState[] = ['rejected', 'returned', 'paid'];

/** What has become of a file's payments. Those that are merely sent are named where all are, or where others have been debited. */
export function statesInWords(counts: StateCounts): { state: SentState; words: string }[] {
  const all = STATES.reduce((sum, state) => sum + (counts[state] ?? 0), 0);
  const isDebited = Boolean(counts.paid ?? counts.twice);
  return STATES.flatMap((state) => {
    const [some = 0, name] = [counts[state], t(state === 'sent' && isDebited ? 'state-not-booked' : `state-${state}`)];
    if (some === 0 || (state === 'sent' && some < all && !isDebited)) return [];
    return {
      state,
      words: some === all ? name : t(IN_PART.includes(state) ? 'state-in-part' : 'state-of-some', { state: name, some, all }),
    };
  });
}

export const statesInOneLine = (counts: StateCounts): string =>
  statesInWords(counts)
    .map(({ words }) => words)
    .join(' · ');
