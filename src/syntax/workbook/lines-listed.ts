const MOST_LISTED = 10;

/** Line numbers in ascending order, as in `3–5, 9`. */
export function linesListed(lines: readonly number[]): string {
  const sorted = lines.toSorted((one, other) => one - other);
  const firsts = sorted.filter((line, index) => sorted[index - 1] !== line - 1);
  const lasts = sorted.filter((line, index) => sorted[index + 1] !== line + 1);
  const runs = firsts.slice(0, MOST_LISTED).map((first, index) => (first === lasts[index] ? first : `${first}–${lasts[index]}`));
  return runs.join(', ') + (firsts.length > MOST_LISTED ? '…' : '');
}
