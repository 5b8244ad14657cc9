import type { RoleCodec } from '../../../model/layout';
import type { Role } from '../../../model/payment';
import { wrapLines } from '../../../rules/codecs';

const WIDTH = 35;

/** Fills each part to its end, unless a space comes next: only a shorter part gives one. */
function packed(text: string, count: number): string[] {
  const parts: string[] = [];
  let rest = text;
  while (rest.length > WIDTH && parts.length < count - 1) {
    const space = rest[WIDTH] === ' ' ? rest.lastIndexOf(' ', WIDTH - 1) : -1;
    const end = space > 0 ? space : WIDTH;
    parts.push(rest.slice(0, end).trimEnd());
    rest = space > 0 ? rest.slice(end + 1) : rest.slice(end);
  }
  return [...parts, rest];
}

function partsOf(text: string, count: number): string[] {
  const flat = text.replace(/\s+/g, ' ').trim();
  if (flat.length <= WIDTH && !text.includes('\n')) return [flat];
  const lines = wrapLines(text, WIDTH - 1, count);
  const keepsWords = lines.filter(Boolean).join(' ').replace(/\s+/g, ' ') === flat;
  return keepsWords && lines.every(({ length }) => length <= WIDTH) ? lines : packed(flat, count);
}

/** A text in parts that the bank makes one string of. It puts a space after a short part, and none after a full one. */
export const inJoinedParts = (role: Role, keys: readonly string[]): RoleCodec => ({
  roles: [role],
  keys,
  read(row) {
    const parts = keys.map((key) => row.value(key)).filter(Boolean);
    return {
      [role]: parts
        .map((part) => (part.length < WIDTH ? `${part}\n` : part))
        .join('')
        .trimEnd(),
    };
  },
  write(payment) {
    const parts = partsOf(payment[role] ?? '', keys.length);
    return Object.fromEntries(keys.map((key, index) => [key, parts[index]]));
  },
});
