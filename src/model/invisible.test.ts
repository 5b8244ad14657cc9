import { expect, it } from 'vitest';
import { word } from '../messages/translate';
import { visible } from './invisible';

it.each([
  ['Acme \u202edtL', 'Acme ⟨U+202E⟩dtL'],
  ['\x1b[2J\x7f\x9b', '⟨U+001B⟩[2J⟨U+007F⟩⟨U+009B⟩'],
  ['a\tb\r\n', 'a⟨TAB⟩b⟨CR⟩⟨LF⟩'],
  ['\u200b\u00ad\ufeff\u2028\u3164\u{e0041}\ud800', '⟨U+200B⟩⟨U+00AD⟩⟨U+FEFF⟩⟨U+2028⟩⟨U+3164⟩⟨U+E0041⟩⟨U+D800⟩'],
  ['Kříž, Їжак 1\u00a0000 € 😀', 'Kříž, Їжак 1\u00a0000 € 😀'],
])('shows %j as %s', (text, shown) => expect(visible(text)).toBe(shown));

it('keeps what it is told to', () => expect(visible('a\nb\tc', '\n')).toBe('a\nb⟨TAB⟩c'));

it('is applied to whatever a sentence quotes', () => expect(word('in-row', { row: 1, message: 'a\u202eb' })).toContain('a⟨U+202E⟩b'));
