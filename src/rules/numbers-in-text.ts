// A number that is cut in two is another number: invoice 1000000123 must not arrive as 100000012.

/** The first kind is the number of a Polish e-invoice (KSeF), which has letters in it. */
const NUMBER = /\d{10}-\d{8}-[\dA-F]{12}-[\dA-F]{2}|\d+(?:[.,/:-]\d+)*/g;

/** Where the number starts that a cut before the character at `at` would part, or `at` itself. */
export function startOfNumberAt(text: string, at: number): number {
  for (const { index, 0: number } of text.matchAll(NUMBER)) {
    if (index >= at) break;
    if (at < index + number.length) return index;
  }
  return at;
}

/** The start of a text, in at most `max` characters. A number goes whole, with its word. One that has no such cut stays as it is. */
export function shortened(text: string, max: number): string {
  const at = [...text].slice(0, max).join('').length;
  const start = startOfNumberAt(text, at);
  return (start === at ? text.slice(0, at) : text.slice(0, start).replace(/(?<![^\s,;])[^\s,;]*$/, '')).trimEnd() || text;
}

/** The same for the end of a text. */
export function endOf(text: string, max: number): string {
  let at = Math.max(0, text.length - max);
  while (startOfNumberAt(text, at) !== at) at++;
  return text.slice(at).replace(/^[^\p{L}\d]+/u, '') || text;
}
