import fc from 'fast-check';
import { expect, it } from 'vitest';
import { clipboardHtml, clipboardText, parseClipboard } from './clipboard';

it.each([
  [
    'a\tb\r\nc\t\r\n',
    [
      ['a', 'b'],
      ['c', ''],
    ],
  ],
  ['"two\nlines"\t"say ""no"""', [['two\nlines', 'say "no"']]],
  ['"Ромашка" ООО\t"Alfa"\n"open', [['"Ромашка" ООО', '"Alfa"'], ['"open']]],
])('reads %j', (text, rows) => expect(parseClipboard(text)).toEqual(rows));

it('reads what it writes', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', '"', '\t', '\n', ' '), minLength: 1, maxLength: 5 });
  const rows = fc.array(fc.array(cell, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(rows, (cells) => void expect(parseClipboard(clipboardText(cells))).toEqual(cells)),
    { seed: 20261221 },
  );
});

it('gives Excel markup and formulas as text', () => {
  expect(clipboardHtml([['=1+1', '<b>']], [false, false])).toMatch(/<td style='mso-number-format[^>]*>=1\+1<\/td><td>&#60;b&#62;<\/td>/);
});
