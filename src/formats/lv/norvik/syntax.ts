import { defineRule } from '../../../messages/define-rule';
import type { Field } from '../../../model/field';
import { error, safeFix } from '../../../model/finding';
import type { Shape, Syntax } from '../../../model/syntax';
import { cellsOf, spellCell, type CellDialect } from '../../../syntax/delimited/cells';
import { lastLineOfBrokenRecord, withLineBreaks } from '../../../syntax/delimited/line-breaks';
import { dialectOf, SEPARATOR_HINT } from '../../../syntax/delimited/sample';
import { delimitedPart } from '../../../syntax/delimited/part';
import { adaptiveLineFile, isCaption, type LineGrammar, type PartCodec } from '../../../syntax/lines';
import { LINE_BREAK } from '../../../syntax/text-file';

const CSV: CellDialect = { separator: ',', quotes: 'as-needed' };
const SAMPLE_CHARACTERS = 65_536;

/** Quotes are single or double and never doubled: a quoted cell ends at the first of its own quotes that a comma follows. */
const CELL = /\s*(["'])(.*?)\1(?=,|\s*$)\s*|[^,]*/sy;

interface Cell {
  raw: string;
  quote?: string;
  text: string;
}

function cellsIn(line: string): Cell[] {
  const cells: Cell[] = [];
  for (let start = 0; start <= line.length;) {
    CELL.lastIndex = start;
    const [raw = '', quote, quoted] = CELL.exec(line) ?? [];
    cells.push({ raw, quote, text: (quoted ?? raw).trim() });
    start += raw.length + 1;
  }
  return cells;
}

export const partedFromCommas = (text: string): string => text.replace(/(["'])(?=,)|,(?=["'])/g, '$& ');

/** Numbers, dates and amounts may stand without quotes. */
const isText = (field: Field | undefined): boolean =>
  field !== undefined && !['number', 'date', 'amount'].includes(field.type.kind) && field.name !== 'PmtNo';

function spell(text: string, field: Field | undefined, before: Cell | undefined): string {
  if (before?.text === text) return before.raw;
  const bare = before ? !before.quote && !isText(field) : field?.type.kind === 'amount';
  if (bare && !text.includes(',')) return text;
  const quote = before?.quote && !text.includes(`${before.quote},`) ? before.quote : '"';
  return quote + text + quote;
}

const TEXT_NOT_QUOTED = defineRule('text-not-quoted', {
  title: 'Text without quotation marks',
  sentence: 'The {{field}} must be in quotation marks in the file. Let Batchdesk rewrite the line.',
  concern: 'form',
});

export const QUOTE_BESIDE_COMMA = defineRule('quote-beside-comma', {
  title: 'Quotation mark beside a comma',
  sentence:
    'The {{field}} has a quotation mark next to a comma, which {{bank}} may read as the end of the field. Put a space between them.',
});

/** Counting the cells and keeping the surplus is left to the CSV codec, which is handed the line in its own spelling. */
function quotedPart(fields: readonly Field[], csv: PartCodec): PartCodec {
  const asCsv = (cells: readonly Cell[]): string => cells.map((cell) => spellCell(cell.text, CSV)).join(',');
  return {
    read(line, context) {
      const cells = cellsIn(line);
      const { values, faults = [] } = csv.read(asCsv(cells), context);
      if (faults.length > 0) return { values, faults: faults.map((fault) => ({ ...fault, value: line })) };
      const bare = fields.find((field, index) => isText(field) && cells[index]?.text && !cells[index].quote);
      return { values, faults: bare ? [error(TEXT_NOT_QUOTED, { field: bare.key, fix: { safe: true, action: 'rewrite-record' } })] : [] };
    },

    write(values, context, previous) {
      const before = previous ? cellsIn(previous.text) : [];
      const texts = cellsOf(csv.write(values, context, previous && { ...previous, text: asCsv(before) }), CSV);
      return texts.map((text, index) => spell(text, fields[index], before[index])).join(',');
    },

    refuses: (_field, text) => (text.includes('",') ? error(QUOTE_BESIDE_COMMA, { fix: safeFix(partedFromCommas(text)) }) : undefined),
  };
}

/** The dialect of a file that a spreadsheet has saved: it takes the quotes off every date and account, and may change the separator. */
function spreadsheetDialect(lines: readonly string[], columns: number): CellDialect | undefined {
  const dialect = dialectOf(lines, CSV, columns);
  const keptQuotes = lines.length === 0 || lines.some((line) => /(^|,)\s*(["'])[\w. ]*\2(,|$)/.test(line));
  return dialect.separator === ',' && keptQuotes ? undefined : dialect;
}

const bodyOf = (lines: readonly string[]): string[] =>
  lines.filter((line) => line.trim() !== '' && !SEPARATOR_HINT.test(line)).slice(0, 50);

export function sampleTexts(lines: readonly string[], columns: number): string[][] {
  const body = bodyOf(lines);
  const dialect = spreadsheetDialect(body, columns);
  return body.map((line) => (dialect ? cellsOf(line, dialect) : cellsIn(line).map((cell) => cell.text)));
}

function grammarOf(shape: Shape, text: string, joinsLines: boolean): LineGrammar {
  const keys = shape.fields.row.map((field) => field.key);
  const dialect = spreadsheetDialect(bodyOf(text.slice(0, SAMPLE_CHARACTERS).split(LINE_BREAK)), keys.length);
  const csv = delimitedPart('row', dialect ?? CSV, keys, { exactCells: true });
  const resaved = error('saved-by-spreadsheet', { params: { separator: ',' }, fix: { safe: true, action: 'rewrite-file' } });
  const row = dialect ? csv : quotedPart(shape.fields.row, csv);
  let lastContinued = -1;
  return {
    parts: { row: joinsLines ? withLineBreaks(row, row) : row },
    faults: dialect ? [resaved] : [],
    classify(line, place) {
      const { index, previous, previousIndex } = place;
      if (previousIndex >= 0 && index > previousIndex && index <= lastContinued) return 'continued';
      if (SEPARATOR_HINT.test(line)) return 'ignored';
      if (/^[\s,;]*$/.test(line)) return 'blank';
      if (line.split(dialect?.separator ?? ',', 3).length < 3 || isCaption(line, !previous)) return 'unknown';
      if (joinsLines) lastContinued = lastLineOfBrokenRecord(line, place, dialect ?? CSV);
      return 'row';
    },
  };
}

const fileThat = (joinsLines: boolean): Syntax =>
  adaptiveLineFile('delimited', { encodings: ['cp866', 'cp775'] }, (shape, text) => grammarOf(shape, text, joinsLines));

export const visionFile: Syntax = { ...fileThat(true), asStored: fileThat(false) };
