import type { Field } from '../../model/field';
import { error, warning, type Fault } from '../../model/finding';
import { extraKey, parseExtraKey, recordsIn, type FileRecord } from '../../model/record';
import type { Shape, Syntax } from '../../model/syntax';
import {
  adaptiveLineFile,
  fieldsOf,
  isCaption,
  levelOf,
  startsWithDigit,
  type LineGrammar,
  type LinePlace,
  type LineRole,
  type Part,
  type PartCodec,
} from '../lines';
import { isRecordAbove, rowAboveHeadings } from '../lines/above-headings';
import { LINE_BREAK, withoutEnding, type TextOptions } from '../text-file';
import { cellsOf, hasOpenQuote, spellCell, splitCells, type CellDialect } from './cells';
import { lastLineOfBrokenRecord, withLineBreaks, withQuotes } from './line-breaks';
import { dialectOf, headingKey, SEPARATOR_HINT } from './sample';
import { delimitedPart, type CellOptions, type Columns } from './part';

export type { CellDialect } from './cells';
export { headingFit, sampleCells } from './sample';
export type { DelimitedLine } from './part';

export interface DelimitedOptions extends TextOptions, CellDialect, CellOptions, Pick<LineGrammar, 'refusesBlankLines'> {
  /** A first line with the columns' names. `by-name` finds the columns by it, in any order; `by-position` only steps over it. */
  headings?: 'by-name' | 'by-position';
  /** The bank takes a file without the line of headings too. */
  headingsOptional?: boolean;
  /** The bank ignores columns that it does not know, so they do not warn. */
  anyColumns?: boolean;
  /** Any separator that a spreadsheet writes will do. */
  anySeparator?: boolean;
  /** A quoted cell may hold line breaks. */
  multiline?: boolean;
  /** Which part a line is. By default the first is the header, where the layout has header fields, and the others are rows. */
  classify?: (cells: readonly string[], place: LinePlace) => ReturnType<LineGrammar['classify']>;
  /** Tells a header or a trailer, even one that looks like a title or a total. Any other line is then a row. */
  outerPart?: (line: string, place: LinePlace, dialect: CellDialect) => 'file' | 'fileEnd' | undefined;
  /** The row's keys in column order, where that depends on the row. Return the same array for the same type of row. */
  columns?: Columns;
  /** For a row whose fields are not its cells: gives its codec, from the one that reads and writes the `columns`. */
  unpack?: (cells: PartCodec, dialect: CellDialect) => PartCodec;
}

const SAMPLE_CHARACTERS = 65_536;
const MOST_LINES_IN_A_CELL = 50;

const namesOf = (field: Field): string[] => [field.name, ...(typeof field.at === 'object' ? field.at : [])].map(headingKey);

function keysUnder(headings: readonly string[], fields: readonly Field[]): string[] {
  const keys: string[] = [];
  headings.forEach((heading, index) => {
    const field = fields.find((candidate) => !keys.includes(candidate.key) && namesOf(candidate).includes(headingKey(heading)));
    const extra = extraKey('row', heading);
    keys.push(field?.key ?? (heading && !keys.includes(extra) ? extra : extraKey('row', `${heading} ${index + 1}`.trim())));
  });
  return keys;
}

function headingFaults(found: readonly string[], fields: readonly Field[], options: DelimitedOptions): Fault[] {
  const keys = keysUnder(found, fields);
  if (options.headings === 'by-position') {
    const index = fields.findIndex((field, at) => keys.includes(field.key) && keys[at] !== field.key);
    const params = { heading: found[keys.indexOf(fields[index]?.key ?? '')] ?? '', position: index + 1 };
    return index < 0 ? [] : [error('heading-out-of-place', { params, fix: { safe: true, action: 'rewrite-file' } })];
  }
  const unknown = found.filter((heading, index) => heading && parseExtraKey(keys[index] ?? ''));
  return options.anyColumns ? [] : unknown.map((heading) => warning('unknown-heading', { params: { heading }, value: heading }));
}

/** The line on which a quoted cell with line breaks in it closes, or `index` itself. */
function lastLineOfRecord({ lines, index }: LinePlace, dialect: CellDialect): number {
  let text = lines[index] ?? '';
  for (let last = index; last < Math.min(lines.length, index + MOST_LINES_IN_A_CELL); text += `\n${lines[++last]}`) {
    if (!text.includes('"') || !splitCells(text, dialect).some(hasOpenQuote)) return last;
  }
  return index;
}

function grammarOf(options: DelimitedOptions, shape: Shape, text: string, joinsLines: boolean): LineGrammar {
  const fields = shape.fields.row;
  const ownKeys = fields.map((field) => field.key);
  const firstLines = text.slice(0, SAMPLE_CHARACTERS).split(LINE_BREAK);
  const sample = firstLines.filter((line) => line.trim() !== '');
  const body = sample.filter((line) => !SEPARATOR_HINT.test(line));
  const dialect = dialectOf(body, options, options.headings === 'by-name' ? Math.min(fields.length, 8) : fields.length);

  const knownNames = new Set(fields.flatMap(namesOf));
  const isHeadings = (line: string): boolean => {
    const cells = cellsOf(line, dialect).filter(Boolean);
    const known = cells.filter((cell) => knownNames.has(headingKey(cell))).length;
    return known >= 2 && known >= Math.min(cells.length, fields.length) / 3;
  };
  const headingLine = options.headings && body.slice(0, 10).find(isHeadings);
  const found = headingLine ? cellsOf(headingLine, dialect) : [];
  while (found.at(-1) === '') found.pop();

  const faults = headingLine ? headingFaults(found, fields, options) : [];
  // Columns that are out of order are read by their names, since reading them by position would swap values.
  const byName = headingLine && (options.headings === 'by-name' || faults.length > 0);
  const fileKeys = byName ? keysUnder(found, fields) : ownKeys;
  const keys = [...fileKeys];
  if (
    !options.anySeparator &&
    (dialect.separator !== options.separator || dialect.quotes !== options.quotes || sample.length > body.length)
  ) {
    faults.push(error('saved-by-spreadsheet', { params: { separator: options.separator }, fix: { safe: true, action: 'rewrite-file' } }));
  }

  const cellsIn = (cells: CellDialect): PartCodec =>
    delimitedPart('row', cells, options.columns ?? keys, byName ? { ...options, minCells: options.minCells ?? found.length } : options);
  const rowIn = (cells: CellDialect): PartCodec => options.unpack?.(cellsIn(cells), cells) ?? cellsIn(cells);
  const row = joinsLines ? withLineBreaks(rowIn(dialect), rowIn(withQuotes(dialect))) : rowIn(dialect);
  const headingOf = (key: string): string =>
    spellCell(fields.find((field) => field.key === key)?.name ?? parseExtraKey(key)?.name ?? key, dialect);
  const parts: LineGrammar['parts'] = {
    row: {
      ...row,
      write(values, context, previous) {
        const missing = previous && keys.length > fileKeys.length ? keys.length - splitCells(previous.text, dialect).length : 0;
        return row.write(
          values,
          context,
          previous && { ...previous, text: previous.text + dialect.separator.repeat(Math.max(0, missing)) },
        );
      },
    },
  };
  for (const part of ['file', 'section', 'group', 'groupEnd', 'sectionEnd', 'fileEnd'] satisfies Part[]) {
    const partKeys = fieldsOf(shape, part).map((field) => field.key);
    if (partKeys.length > 0) parts[part] = delimitedPart(levelOf(part), dialect, partKeys, { ...options, minCells: undefined });
  }
  if (options.headings) {
    parts.file = {
      optional: options.headingsOptional,
      read: () => ({ values: {} }),
      write: (_values, _context, previous) =>
        previous
          ? [previous.text, ...keys.slice(fileKeys.length).map(headingOf)].join(dialect.separator)
          : [...keys.map(headingOf), ...(options.closingSeparator ? [''] : [])].join(dialect.separator),
    } satisfies PartCodec;
  }

  const filled = new RegExp(`[^\\s${dialect.separator.replace(/[\\\]^-]/g, '\\$&')}]`);
  const addedKeysIn = (root: FileRecord): string[] => {
    if (options.headings !== 'by-name') return [];
    const used = new Set(recordsIn(root, 'row').flatMap((record) => Object.keys(record.values)));
    return [...used].filter((key) => !fileKeys.includes(key) && !/^row\+cell \d+$/.test(key));
  };

  const columns = fileKeys.map((key) => fields.find((field) => field.key === key));
  const isRecord = (line: string): boolean => isRecordAbove(cellsOf(line, dialect), columns);
  const above = headingLine ? body.slice(0, body.indexOf(headingLine)).filter((line) => filled.test(line)) : [];
  const lateAt = headingLine && above.some(isRecord) ? firstLines.indexOf(headingLine) : -1;
  const hasTitle = !above.every(isRecord);

  function lateFaults(root: FileRecord): Fault[] | undefined {
    const at = root.children.findIndex(({ level, source }) => level === 'loose' && withoutEnding(source?.text ?? '') === headingLine);
    if (at < 0) return undefined;
    const first = root.children.slice(0, at).find(({ level, held }) => level === 'row' && !held);
    const fault = rowAboveHeadings(first?.source?.line, hasTitle);
    // Where they stand, the headings cannot take another column.
    if (addedKeysIn(root).length > 0) return [{ ...fault, blocking: true }];
    return first ? [fault] : hasTitle ? [{ ...fault, rule: 'text-above-header', value: above.find((line) => !isRecord(line)) }] : [];
  }

  function roleOf(line: string, place: LinePlace): LineRole {
    if (place.index <= lateAt) return isRecord(line) ? 'row' : 'ignored';
    if (line === headingLine) return 'file';
    const outer = options.outerPart?.(line, place, dialect);
    if (outer) return outer;
    if ((headingLine && !place.previous) || isCaption(line, !place.previous)) return 'unknown';
    if (options.classify) return options.classify(cellsOf(line, dialect), place);
    return parts.file && !options.headings && !options.outerPart && !place.previous ? 'file' : 'row';
  }

  let lastContinued = -1;
  return {
    parts,
    lateHeadings: lateAt < 0 ? undefined : { line: lateAt + 1, faultsIn: lateFaults },
    faults,
    multiline: options.multiline,
    refusesBlankLines: options.refusesBlankLines,
    seesBlankLines: true,
    classify(line, place) {
      if (place.index <= lastContinued && place.index > place.previousIndex && place.previousIndex >= 0) return 'continued';
      if (!startsWithDigit(line)) {
        if (SEPARATOR_HINT.test(line)) return 'ignored';
        if (!filled.test(line)) return 'blank';
      }
      if (options.multiline) lastContinued = lastLineOfRecord(place, dialect);
      const last = joinsLines ? lastLineOfBrokenRecord(line, place, dialect) : place.index;
      if (last === place.index || roleOf(place.lines.slice(place.index, last + 1).join(' '), place) !== 'row') return roleOf(line, place);
      lastContinued = last;
      return 'row';
    },
    prepare(root) {
      const added = addedKeysIn(root);
      keys.splice(fileKeys.length, Infinity, ...added);
      return added.length > 0;
    },
  };
}

/** A file of lines whose cells are set apart by a separator. The columns are the row's fields, in their order. */
export function delimited(options: DelimitedOptions): Syntax {
  const fileThat = (joinsLines: boolean): Syntax =>
    adaptiveLineFile('delimited', options, (shape, text) => grammarOf(options, shape, text, joinsLines));
  return options.multiline ? fileThat(false) : { ...fileThat(true), asStored: fileThat(false) };
}
