import type { ReactNode } from 'react';
import type { Cell, Column } from '../../protocol';
import { shownValue, spelt } from '../ui/format';

const LONGEST_SHOWN = 500;

/** A cell's value, with the offending characters pointed out. */
export function CellText({ cell, column }: { cell: Cell; column: Pick<Column, 'kind'> }): ReactNode {
  const text = shownValue(cell, column).slice(0, LONGEST_SHOWN);
  const marks = text === cell.value ? cell.mark?.marks : undefined;
  if (marks === undefined || marks === '') return spelt(text);
  const characters = [...text];
  if (typeof marks === 'number')
    return (
      <>
        {characters.slice(0, marks).join('')}
        <mark>{characters.slice(marks).join('')}</mark>
      </>
    );
  return characters.map((character, index) =>
    marks.includes(character) ? <mark key={index}>{/[\p{Zs}\r\n\t]/u.test(character) ? '␣' : character}</mark> : spelt(character),
  );
}
