import fc from 'fast-check';
import { expect, it } from 'vitest';
import { splitLines } from '../syntax/text-file';
import { SourceLines, WIDEST } from './source-lines';

const linesOf = (...texts) => new SourceLines(texts.map((text) => ({ text })));

it('folds a long line between its pieces, and numbers only its start', () => {
  const [record, last] = ['r'.repeat(WIDEST - 10), 'last\n'];
  const lines = linesOf('  ', record, record, '\n', last);
  expect(lines.slice(0, 9).map(({ number, text }) => [number, text])).toEqual([
    [1, `  ${record}`],
    [undefined, `${record}\n`],
    [2, last],
  ]);
});

it('shows all of a text, and finds its lines and pieces, from wherever it is asked', () => {
  const stretch = fc.constantFrom('a', 'a\n', 'b\r\n', ' ', 'c\r\r\nd', 'e'.repeat(WIDEST - 1), 'f'.repeat(WIDEST * 7), 'g\n'.repeat(150));
  const texts = fc.array(fc.array(stretch, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 30, size: 'max' });
  const property = fc.property(texts, fc.nat(), (stretches, pick) => {
    const lines = linesOf(...stretches.map((parts) => parts.join('')));
    const [all, whole] = [lines.slice(0, lines.count), stretches.flat().join('')];
    expect(all.map(({ text }) => text).join('')).toBe(whole);
    expect(all.flatMap(({ number }) => number ?? [])).toEqual(splitLines(whole).map((_, index) => index + 1));

    const index = pick % lines.count;
    expect(lines.slice(index, index + 3)).toEqual(all.slice(index, index + 3));
    const [{ piece, offset }] = all[index].parts;
    expect(lines.indexOf(piece, offset)).toBe(index);
    if (all[index].number) expect(lines.indexOfNumber(all[index].number)).toBe(index);
    expect(lines.indexOfNumber(1e9)).toBe(all.findLastIndex(({ number }) => number));
  });
  fc.assert(property, { seed: 20261224, numRuns: 100 });
});
