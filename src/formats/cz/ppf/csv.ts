import type { Fields } from '../../../model/field';
import { error, NO_FAULTS, offeredFix, type Fault } from '../../../model/finding';
import type { Sample, Syntax } from '../../../model/syntax';
import { shareOf } from '../../../rules/recognition';
import { delimited, headingFit, sampleCells, type DelimitedLine, type DelimitedOptions } from '../../../syntax/delimited';

const CELLS = { separator: ',', quotes: 'never' } as const;

/** A spreadsheet keeps a comma in a text by quoting the cell, and the bank knows no quotes. An amount's comma has its own finding. */
function quotedCommas({ text: line, separator, values }: DelimitedLine): readonly Fault[] {
  if (separator === ',' && !line.includes('"')) return NO_FAULTS;
  const faults: Fault[] = [];
  for (const field in values) {
    const text = values[field] ?? '';
    if (text.includes(',') && /\p{L}/u.test(text))
      faults.push(
        error('holds-separator', { field, params: { separator: ',' }, marks: ',', fix: offeredFix(text.replace(/ ?, ?/g, ' ')) }),
      );
  }
  return faults;
}

export const ppfCsv = (lineFaults?: DelimitedOptions['lineFaults']): Syntax =>
  delimited({
    ...CELLS,
    encodings: ['windows-1250'],
    lineEnd: '\n',
    headings: 'by-position',
    lineFaults: (line) => (lineFaults ? [...quotedCommas(line), ...lineFaults(line)] : quotedCommas(line)),
  });

export const cellsIn = ({ lines }: Sample, row: Fields): readonly (readonly string[])[] =>
  sampleCells(lines, CELLS, Object.keys(row).length);

/** By the headings, or by the rows of a file that has lost them. */
export function csvFit(rows: readonly (readonly string[])[], row: Fields, isOrder: (cells: readonly string[]) => boolean): number {
  const headings = Object.values(row).map((field) => field.name);
  const byHeadings = headingFit(rows, headings);
  const byRows = shareOf(rows, (cells) => Math.abs(cells.length - headings.length) <= 1 && isOrder(cells));
  return Math.max(byHeadings >= 0.5 ? byHeadings : 0, byRows >= 0.5 ? 0.7 * byRows : 0);
}
