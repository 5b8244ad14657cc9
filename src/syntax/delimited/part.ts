import { error, type Fault, type RuleId } from '../../model/finding';
import { changedKeys, extraKey, parseExtraKey, type Level, type Values } from '../../model/record';
import type { PartCodec } from '../lines';
import { cellText, hasOpenQuote, isQuoted, spellCell, splitCells, type CellDialect } from './cells';

export interface CellOptions {
  /** Every cell is followed by the separator, the last one too. */
  closingSeparator?: boolean;
  /** The fewest cells that the bank takes, where those at the end may be left out. */
  minCells?: number;
  /** Most cells are empty, so a short line has lost a separator and its values have shifted. */
  shortLinesShift?: boolean;
  /** A new line ends at its last filled cell. */
  omitsEmptyEnd?: boolean;
  /** How many cells after the last field the bank ignores. */
  ignoredCells?: number;
  /** The bank counts the separators, so even a closing one is one too many. */
  exactCells?: boolean;
  /** What is wrong with a line that its values do not show. */
  lineFaults?: (line: DelimitedLine) => readonly Fault[];
}

export class DelimitedLine {
  constructor(
    readonly text: string,
    /** The one that the file has, which may not be the bank's. */
    readonly separator: string,
    readonly values: Values,
    private readonly cells: readonly string[],
    private readonly columns: readonly string[],
  ) {}

  get count(): number {
    return this.cells.length;
  }

  /** A field's cell, untrimmed. */
  cell(key: string): string {
    return this.cells[this.columns.indexOf(key)] ?? '';
  }
}

/**
 * The field keys in column order. They may depend on the line, where a type of payment has columns of its own. `count` is the number
 * of cells in a line that is being read.
 */
export type Columns = (valueOf: (key: string, index: number) => string, count?: number) => readonly string[];

const REWRITE = { safe: false, action: 'rewrite-record' } as const;

/** What is wrong with the number of a line's cells. */
function countFault(line: string, cells: readonly string[], wanted: number, dialect: CellDialect, options: CellOptions): Fault | undefined {
  const fault = (rule: RuleId, details: Pick<Fault, 'fix' | 'masksFields'>): Fault =>
    error(rule, { params: { found: cells.length, wanted, separator: dialect.separator }, value: line, ...details });
  const filled = cells.findLastIndex((cell) => cellText(cell, dialect) !== '') + 1;
  // One empty cell too many is a closing separator, which banks take. More may be cells pushed along by a separator in a text.
  if (Math.max(filled, cells.length - (options.exactCells ? 0 : 1)) > wanted + (options.ignoredCells ?? 0)) {
    const fix = filled <= wanted ? REWRITE : undefined;
    return fault('surplus-cells', { fix, masksFields: !fix });
  }
  if (cells.length < (options.minCells ?? wanted))
    return fault('missing-cells', options.shortLinesShift ? { masksFields: true } : { fix: REWRITE });
  return options.closingSeparator && cells.length === wanted ? fault('closing-separator-missing', { fix: REWRITE }) : undefined;
}

export function delimitedPart(
  level: Level,
  dialect: CellDialect,
  columnKeys: readonly string[] | Columns,
  options: CellOptions = {},
): PartCodec {
  const surplusKey = (index: number): string => extraKey(level, `cell ${index + 1}`);
  const surplusIndex = (key: string): number => Number(/^cell (\d+)$/.exec(parseExtraKey(key)?.name ?? '')?.[1] ?? 0) - 1;
  const columnsFor: Columns = typeof columnKeys === 'function' ? columnKeys : () => columnKeys;
  const columnsOf = (values: Values): readonly string[] => columnsFor((key) => values[key] ?? '');
  const columnsIn = (cells: readonly string[]): readonly string[] =>
    columnsFor((_key, index) => cellText(cells[index] ?? '', dialect), cells.length);

  function faultsIn(line: string, cells: readonly string[], columns: readonly string[], values: Values): readonly Fault[] | undefined {
    if (dialect.quotes !== 'never' && line.includes('"') && cells.some(hasOpenQuote))
      return [error('unclosed-quote', { value: line, masksFields: true })];
    const isWhole = cells.length === columns.length && cells.length >= (options.minCells ?? 0) && !options.closingSeparator;
    const fault = isWhole ? undefined : countFault(line, cells, columns.length, dialect, options);
    return fault ? [fault] : options.lineFaults?.(new DelimitedLine(line, dialect.separator, values, cells, columns));
  }

  return {
    read(line) {
      const cells = splitCells(line, dialect);
      const columns = typeof columnKeys === 'function' ? columnsIn(cells) : columnKeys;
      const values: Record<string, string> = {};
      for (let index = 0; index < cells.length; index++) {
        const text = cellText(cells[index] ?? '', dialect);
        if (text !== '') values[columns[index] ?? surplusKey(index)] = text;
      }
      return { values, faults: faultsIn(line, cells, columns, values) };
    },

    write(values, _context, previous) {
      const columns = columnsOf(values);
      const kept = previous && columnsOf(previous.values) === columns ? previous : undefined;
      const cells = kept ? splitCells(kept.text, dialect) : columns.map(() => spellCell('', dialect));
      for (const key of changedKeys(kept?.values ?? {}, values)) {
        const index = columns.includes(key) ? columns.indexOf(key) : surplusIndex(key);
        if (index < 0) continue;
        const wanted = options.exactCells && index >= cells.length ? columns.length : 0;
        while (cells.length < Math.max(index + 1, wanted)) cells.push('');
        cells[index] = spellCell(values[key] ?? '', dialect, isQuoted(cells[index] ?? ''));
        if (index >= columns.length) while (cells.length > columns.length && cellText(cells.at(-1) ?? '', dialect) === '') cells.pop();
      }
      if (options.omitsEmptyEnd && !kept) while (cells.length > (options.minCells ?? 1) && cells.at(-1) === '') cells.pop();
      if (options.closingSeparator && !kept) cells.push('');
      return cells.join(dialect.separator);
    },

    refuses(_field, text) {
      const { separator, quotes } = dialect;
      if (quotes !== 'never' || !text.includes(separator)) return undefined;
      return error('holds-separator', { params: { separator }, marks: separator });
    },
  };
}
