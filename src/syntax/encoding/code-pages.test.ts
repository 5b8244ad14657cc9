import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { canEncode, decode, encode, encodingNamed, ENCODINGS, UNDECODABLE } from './code-pages';

const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => byte);

describe('code pages', () => {
  it.each(ENCODINGS.filter((encoding) => !encoding.startsWith('utf-16')))('%s writes every byte back as it was', (encoding) => {
    expect([...encode(decode(EVERY_BYTE, encoding), encoding)]).toEqual([...EVERY_BYTE]);
  });

  it.each(ENCODINGS.filter((encoding) => !encoding.startsWith('utf')))(
    '%s has no byte for a replacement character or an emoji',
    (encoding) => {
      expect(['?', '\ufffd', '💶'].map((text) => canEncode(text, encoding))).toEqual([true, false, false]);
    },
  );

  it.each(['utf-16le', 'utf-16be'])('%s keeps a mark, a pair of surrogates and a lone one, and leaves its bytes alone', (encoding) => {
    const text = '\ufeffŽ я 💶 \ud83d';
    const bytes = encode(text, encoding);
    expect(decode(bytes, encoding)).toBe(text);
    expect([...bytes]).toEqual([...iconv.encode(text, encoding)]);
    expect(decode(bytes.subarray(0, 5), encoding)).toBe('\ufeffŽ');
  });

  it.each([
    ['cp866', 'ЄїЖ', [0xf2, 0xf5, 0x86]],
    ['cp1125', 'ЄїҐі', [0xf4, 0xf9, 0xf2, 0xf7]],
    ['windows-1251', 'ЄїЖ', [0xaa, 0xbf, 0xc6]],
    ['kz-1048', 'ҒүҚЖ', [0xaa, 0xbf, 0x8d, 0xc6]],
  ])('%s has %s in its own places', (encoding, text, bytes) => {
    expect([[...encode(text, encoding)], decode(Uint8Array.from(bytes), encoding)]).toEqual([bytes, text]);
  });

  it('refuses a letter that the page lacks, and writes no question mark', () => {
    expect(canEncode('Ніна', 'cp866')).toBe(false);
    expect(() => encode('Ніна', 'cp866')).toThrow('unencodable');
  });

  it('writes a decomposed letter as one byte', () => {
    expect([...encode('й'.normalize('NFD'), 'windows-1251')]).toEqual([0xe9]);
  });

  it('marks a stray byte in UTF-8, and reads the letters around it', () => {
    const text = decode(Uint8Array.from([0xd0, 0x96, 0xff, 0xd1, 0x8f]), 'utf-8');
    expect(text.replace(UNDECODABLE, '?')).toBe('Ж?я');
  });

  it('knows an encoding by its usual spellings', () => {
    const names = ['CP1251', 'Win 1251', 'IBM866', 'DOS 866', 'RK1048', 'UTF8', 'EBCDIC', 'constructor'];
    const known = ['windows-1251', 'windows-1251', 'cp866', 'cp866', 'kz-1048', 'utf-8', undefined, undefined];
    expect(names.map(encodingNamed)).toEqual(known);
  });
});
