import { expect, it, vi } from 'vitest';
import { write } from './output';
import { print } from './say';

vi.mock('./output');

it('shows control and invisible characters by their codes', () => {
  print(['Acme \u202edtL', 'a\x1b[2Jb\r\nc\u200b']);
  expect(write).toHaveBeenCalledWith('stdout', 'Acme ⟨U+202E⟩dtL\na⟨U+001B⟩[2Jb⟨CR⟩⟨LF⟩c⟨U+200B⟩\n');
});
