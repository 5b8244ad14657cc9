import type { TableChoices } from '../../model/layout';
import type { Sample, Syntax } from '../../model/syntax';
import type { Grid } from './grid';

/** The table in a file, and how to read the rest of it. */
export interface FoundTable extends Grid {
  width: number;
  separator?: string;
  syntax(ragged: boolean): Syntax;
  sheets: string[];
  sheet?: string;
  /** Other sheets that hold a table too. */
  rivals: string[];
  /** The indexes of the columns that the sheet hides. */
  hidden?: readonly number[];
}

export interface TableKind {
  id: string;
  title: string;
  extension: string;
  /** That of a new table. */
  syntax: Syntax;
  /** Text that looks like a formula needs guarding. */
  guarded: boolean;
  find(sample: Sample, choices?: TableChoices): FoundTable;
}

export const widthOf = (rows: Grid['rows']): number => Math.max(1, ...rows.map((cells) => cells.length));
