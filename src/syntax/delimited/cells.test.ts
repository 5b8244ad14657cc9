import { describe, expect, it } from 'vitest';
import { cellsOf, spellCell, splitCells } from './cells';
import { dialectOf, headingFit } from './sample';

const QUOTED = { separator: ',', quotes: 'as-needed' } as const;
const PLAIN = { separator: ',', quotes: 'never' } as const;

describe('cells', () => {
  it.each([
    ['a,"b,c",d', ['a', 'b,c', 'd']],
    ['a, "5 042,16" ,', ['a', '5 042,16', '']],
    ['"say ""no""",b', ['say "no"', 'b']],
    ['5" disk,b', ['5" disk', 'b']],
    ['"open,b', ['"open', 'b']],
  ])('reads %s and loses no character of it', (line, cells) => {
    expect(cellsOf(line, QUOTED)).toEqual(cells);
    expect(splitCells(line, QUOTED).join(',')).toBe(line);
  });

  it('takes a quotation mark for text where the bank does', () => {
    expect(cellsOf('"Orion",b', PLAIN)).toEqual(['"Orion"', 'b']);
    expect(spellCell('"Orion"', PLAIN)).toBe('"Orion"');
  });

  it('quotes only what needs it', () => {
    expect(['a', 'a,b', 'a"b'].map((text) => spellCell(text, QUOTED))).toEqual(['a', '"a,b"', '"a""b"']);
  });

  it('notices the separator and the quotes of a spreadsheet', () => {
    expect(dialectOf(['a;12,50;c;d'], PLAIN, 4).separator).toBe(';');
    expect(dialectOf(['a;'.repeat(28)], PLAIN, 8).separator).toBe(';');
    expect(dialectOf(['a,"b,c",d,e'], PLAIN, 4)).toEqual(QUOTED);
    expect(dialectOf(['a,b;c,d,e'], PLAIN, 4)).toEqual(PLAIN);
  });

  it('finds headings under a title, in any case', () => {
    expect(headingFit([['Payments'], ['due date', 'AMOUNT']], ['DueDate', 'Amount'])).toBe(1);
  });
});
