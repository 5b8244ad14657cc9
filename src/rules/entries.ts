// What the entries of all statements have in common.
import type { RoleCodec } from '../model/layout';

/** A bank cuts a text wherever its line ends, so a full line goes on in the next without a space. */
export function runTogether(lines: readonly string[], isFull: (line: string, index: number) => boolean): string {
  const ends = lines.map((line, index) => (isFull(line, index) ? (/\s\s$/.test(line) ? '\n' : '') : '\n'));
  const parts = lines.map((line, index) => {
    const start = ends[index - 1] === '' ? line : line.trimStart();
    return ends[index] ? start.trimEnd() + ends[index] : start;
  });
  return parts.join('').trim();
}

function cutInto(text: string, width: number, count: number, betweenWords: boolean): string[] {
  const lines: string[] = [];
  let rest = text;
  while (lines.length < count - 1 && (rest.length > width || rest.includes('\n'))) {
    const [line = ''] = rest.split('\n', 1);
    const isWithinWord = /^\S\S$/.test(line.slice(width - 1, width + 1));
    const space = betweenWords || !isWithinWord ? line.lastIndexOf(' ', width - 1) : -1;
    const end = line.length < width ? line.length : space > 0 ? space : width;
    lines.push(line.slice(0, end).trim());
    rest = rest.slice(end).trim();
  }
  return [...lines, rest.replaceAll('\n', ' ')].filter(Boolean);
}

/** Lines that `runTogether` gives the same words for: only one that ends within a word is full. What does not fit stays in the last. */
export function linesThatRunOn(text: string, width: number, count: number): string[] {
  const byWords = cutInto(text.trim(), width, count, true);
  return (byWords.at(-1)?.length ?? 0) <= width ? byWords : cutInto(text.trim().replaceAll('\n', ' '), width, count, false);
}

/** An entry's message in fields of `width` characters. Without one, the first of `otherwise` that is filled stands in. */
export const entryMessage = (keys: readonly string[], width: number, otherwise: readonly string[] = []): RoleCodec => ({
  roles: ['message'],
  keys,
  read(entry) {
    const lines = keys.map((key) => entry.value(key)).filter(Boolean);
    return { message: runTogether(lines, (line) => line.length === width) || otherwise.map((key) => entry.value(key)).find(Boolean) };
  },
  write({ message = '' }) {
    const lines = linesThatRunOn(message, width, keys.length);
    return Object.fromEntries(keys.map((key, index) => [key, lines[index]]));
  },
});

/** A statement's number in a field of a few digits, which keeps the last of a longer one. */
export const statementNumber = (key: string, digits: number): RoleCodec => ({
  roles: ['statement.number'],
  keys: [key],
  read: (row) => ({ 'statement.number': /^0*([1-9]\d*)$/.exec(row.value(key))?.[1] }),
  write: (payment) => ({ [key]: payment['statement.number']?.slice(-digits).replace(/^0+(?=\d)/, '') }),
});
