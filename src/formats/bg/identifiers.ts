/** A company's EIK (or BULSTAT code), a citizen's EGN, or a foreigner's LNC. */
export type IdKind = 'EIK' | 'EGN' | 'LNC';

export const ID_KINDS: readonly IdKind[] = ['EIK', 'EGN', 'LNC'];
export const ID_LENGTHS: Readonly<Record<IdKind, readonly number[]>> = { EIK: [9, 13], EGN: [10], LNC: [10] };

export interface LiableId {
  kind: IdKind;
  number: string;
}

/** The digit after the weighted ones. A remainder of 10 calls for the next set of weights, and is 0 after the last. */
function endsInCheckDigit(digits: string, ...attempts: readonly (readonly number[])[]): boolean {
  const remainders = attempts.map((weights) => weights.reduce((sum, weight, index) => sum + weight * Number(digits[index]), 0) % 11);
  return digits.endsWith(String(remainders.find((remainder) => remainder < 10) ?? 0));
}

export const hasIdForm = ({ kind, number }: LiableId): boolean => /^\d+$/.test(number) && ID_LENGTHS[kind].includes(number.length);

/** An LNC has a check digit too, but banks are told not to check it. */
export function passesCheckDigit({ kind, number }: LiableId): boolean {
  if (kind === 'LNC') return true;
  if (kind === 'EGN') return endsInCheckDigit(number, [2, 4, 8, 5, 10, 9, 7, 3, 6]);
  const company = endsInCheckDigit(number.slice(0, 9), [1, 2, 3, 4, 5, 6, 7, 8], [3, 4, 5, 6, 7, 8, 9, 10]);
  return company && (number.length === 9 || endsInCheckDigit(number.slice(8), [2, 7, 3, 5], [4, 9, 5, 7]));
}

/** The neutral spelling is SEBRA's: the length tells an EIK from an EGN, and an LNC has its letters in front. */
export const spellLiableId = ({ kind, number }: LiableId): string => (kind === 'LNC' ? `LNC${number}` : number);

export function parseLiableId(text: string): LiableId {
  return text.startsWith('LNC') ? { kind: 'LNC', number: text.slice(3) } : { kind: text.length === 10 ? 'EGN' : 'EIK', number: text };
}
