import { expect, it, onTestFinished, vi } from 'vitest';
import { print } from './say';

it('shows control and invisible characters by their codes', () => {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  print(['Acme \u202edtL', 'a\x1b[2Jb\r\nc\u200b']);
  expect(write).toHaveBeenCalledWith('Acme ⟨U+202E⟩dtL\na⟨U+001B⟩[2Jb⟨CR⟩⟨LF⟩c⟨U+200B⟩\n');
});
