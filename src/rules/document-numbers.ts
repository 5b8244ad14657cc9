import type { RoleCodec } from '../model/layout';
import type { Row } from '../model/row';

/** A payment's number in a field of digits. Another bank's may have letters: it is then left out, and the row gets `placeInFile`. */
export const numericNumber = (key: string, max: number): RoleCodec => ({
  roles: ['number'],
  keys: [key],
  read: (row) => ({ number: row.value(key) }),
  write: ({ number = '' }) => ({ [key]: /^\d+$/.test(number) && number.length <= max ? number : undefined }),
});

export const placeInFile = (row: Row): string => String(row.position);
