import { expect, it } from 'vitest';
import { decode } from '../syntax/encoding/code-pages';

it.each(['windows-1250', 'windows-1251'])('reads %s alike in a large file and in a small one', (encoding) => {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const defined = everyByte.filter((byte) => !/\p{Cs}/u.test(decode(Uint8Array.of(byte), encoding)));
  for (const small of [everyByte, defined]) {
    const large = Uint8Array.from({ length: small.length * 2500 }, (_, index) => small[index % small.length]);
    expect(decode(large, encoding) === decode(small, encoding).repeat(2500)).toBe(true);
  }
});
