import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ByteWriter } from './byte-writer';
import { encode } from './code-pages';

it.each([
  ['utf-8', [...'aŽ€😀\n', '\udceb']],
  ['utf-16le', [...'aŽ€😀\n']],
  ['windows-1250', [...'aŽ€\n']],
])('writes parts as their whole would be written in %s, whatever size it expected', (encoding, letters) => {
  const part = fc.tuple(fc.string({ unit: fc.constantFrom(...letters), maxLength: 40 }), fc.constantFrom(0.01, 0.5, 1));
  const agrees = (parts, expectedSize) => {
    const writer = new ByteWriter(encoding, expectedSize);
    for (const [text, share] of parts) writer.append(text, share);
    expect([...writer.bytes]).toEqual([...encode(parts.map(([text]) => text).join(''), encoding)]);
  };
  fc.assert(fc.property(fc.array(part), fc.nat(100), agrees), { seed: 1 });
});
