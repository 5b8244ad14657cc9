// A first definition, from a sample or from the bank's blank template. The user corrects it.
import { roleLabel } from '../../messages/roles';
import { word } from '../../messages/translate';
import { LINE_KINDS, type Definition, type FieldDefinition, type LineKind } from '../../model/definition';
import { fromUnits, toUnits } from '../../model/money';
import { Refusal } from '../../model/refusal';
import type { NamedBytes } from '../../model/syntax';
import { looksLikeIban } from '../../rules/iban';
import { shareOf } from '../../rules/recognition';
import { cellsOf, isQuoted, splitCells } from '../../syntax/delimited/cells';
import { guessEncoding } from '../../syntax/encoding/guess';
import { closingMarkOf, decodeText, LINE_BREAK } from '../../syntax/text-file';
import { isWorkbook, sampleSheets } from '../../syntax/workbook';
import { loadLibrary, readBook, rowsOf } from '../../syntax/workbook/library';
import { edgesIn } from './guess-edges';
import { edgeBetweenFigures, outerFieldFor, type Figures } from './guess-outer';
import { rowFieldsFor, type SampleColumn } from './guess-roles';

type Form = Omit<Definition, 'version' | 'id' | 'title'>;
type Table = readonly (readonly string[])[];

const SEPARATORS = [';', '\t', '|', ',', '#', '~', '^'];
const USUAL_ENCODINGS = ['utf-8', 'windows-1250', 'windows-1251', 'windows-1252'];
const ROWS_STUDIED = 200;
const LONGEST_LINE = 20_000;

/** The sample's lines that are not blank. */
export function linesIn({ bytes }: NamedBytes, encoding: string): string[] {
  const { text } = decodeText(bytes, encoding);
  const lines = text
    .slice(0, text.length - closingMarkOf(text).length)
    .normalize('NFC')
    .split(LINE_BREAK);
  return lines.filter((line) => line.trim() !== '').map((line) => line.slice(0, LONGEST_LINE));
}

/** Those that are rows for certain, if any is. */
const middleOf = <Line>(lines: readonly Line[]): Line[] => (lines.length > 2 ? lines.slice(1, -1) : lines.slice(-1)).slice(0, ROWS_STUDIED);

function separatorIn(lines: readonly string[]): string | undefined {
  const middle = middleOf(lines);
  const looksFixed = middle.every((line) => line.length === middle[0]?.length && line.includes('    '));
  const cellsBy = (separator: string): number => {
    const counts = middle.map((line) => splitCells(line, { separator, quotes: 'as-needed' }).length);
    const usual = counts.toSorted((one, other) => one - other)[counts.length >> 1] ?? 0;
    const least = separator === ',' && looksFixed ? 4 : 2;
    return usual >= least && shareOf(counts, (count) => count === usual) > 0.7 ? usual : 0;
  };
  return SEPARATORS.filter(cellsBy).sort((one, other) => cellsBy(other) - cellsBy(one))[0];
}

/** A header or a trailer is of another size than the rows, or lacks digits where they all have them. */
function isUnlike(line: ArrayLike<string>, rows: readonly ArrayLike<string>[]): boolean {
  const [model = []] = rows;
  if (line.length !== model.length && rows.every(({ length }) => length === model.length) && (rows.length > 1 || typeof line !== 'string'))
    return true;
  const isFigure = (part = ''): boolean => /^([A-Z]{2}\d|\d)/.test(part);
  const places = Array.from(model, (_, at) => at).filter((at) => rows.every((row) => isFigure(row[at])));
  return places.length > 0 && shareOf(places, (at) => isFigure(line[at])) < 0.75;
}

function partsOf<Line extends ArrayLike<string>>(lines: readonly Line[]): Record<LineKind, Line[]> {
  const middle = lines.length === 2 ? lines.toSorted((one, other) => other.length - one.length).slice(0, 1) : middleOf(lines);
  const [header = [], trailer = []] = [lines.slice(0, 1), lines.slice(-1)].map((end) =>
    end.filter((line) => lines.length > 1 && isUnlike(line, middle)),
  );
  return { header, row: lines.slice(header.length, lines.length - trailer.length), trailer };
}

const isHeadings = (cells: readonly string[] = []): boolean =>
  cells.length > 1 &&
  shareOf(cells, (cell) => /\p{L}/u.test(cell)) > 0.7 &&
  !cells.some((cell) => /^\d[\d .,/-]*$/.test(cell) || looksLikeIban(cell));

function columnsIn(rows: Table, headings?: readonly string[]): SampleColumn[] {
  const studied = rows.slice(0, ROWS_STUDIED);
  const length = Math.max(headings?.length ?? 0, ...studied.map((cells) => cells.length));
  return Array.from({ length }, (_, index) => ({ heading: headings?.[index], cells: studied.map((cells) => cells[index] ?? '') }));
}

function figuresOf(row: readonly FieldDefinition[], rows: Table, lines: number): Figures {
  const at = row.findIndex(({ role }) => role === 'amount');
  const units = rows.map((cells) => toUnits((cells[at] ?? '').replace(',', '.').replace(/^0+(?=\d)/, '')));
  const sum = at < 0 || units.includes(undefined) ? '' : fromUnits(units.reduce<bigint>((total, one) => total + (one ?? 0n), 0n));
  const total = (row[at]?.amount === 'minor-units' ? sum.replace(/\.00$/, '') : sum.replace('.', '')).replace(/^0+/, '');
  return { total: /^\d+$/.test(total) ? total : undefined, count: String(rows.length), lines: String(lines) };
}

function delimitedForm(lines: readonly string[], separator: string): Form {
  const dialect = { separator, quotes: 'as-needed' } as const;
  const table = lines.map((line) => cellsOf(line, dialect));
  const headings = isHeadings(table[0]) && table[0]?.length === middleOf(table)[0]?.length ? table[0] : undefined;
  const parts = partsOf(table.slice(headings ? 1 : 0));
  const row = rowFieldsFor(columnsIn(parts.row, headings));
  const figures = figuresOf(row, parts.row, lines.length);
  const [header, trailer] = [headings ? [] : parts.header, parts.trailer].map((outer) =>
    columnsIn(outer).map((column, index) => outerFieldFor(column, index, figures)),
  );
  const quotes = middleOf(lines).every((line) => splitCells(line, dialect).every(isQuoted)) ? 'always' : 'as-needed';
  return { syntax: 'delimited', separator, quotes, headings: headings !== undefined, header, row, trailer };
}

const cut = (line: string, edges: readonly number[]): string[] => edges.map((edge, index) => line.slice(edge, edges[index + 1]));

function fixedColumnsIn(lines: readonly string[], edges: readonly number[]): SampleColumn[] {
  const width = Math.max(0, ...lines.map(({ length }) => length));
  return columnsIn(lines.map((line) => cut(line.padEnd(width), edges))).map(({ cells }) => {
    const isRight = cells.some((cell) => /^ +\S/.test(cell)) && !cells.some((cell) => /\S +$/.test(cell));
    return { cells: cells.map((cell) => cell.trim()), known: { width: cells[0]?.length, ...(isRight && { align: 'right' }) } };
  });
}

const sorted = (edges: readonly number[]): number[] => [...new Set(edges)].sort((one, other) => one - other);

function fixedForm(lines: readonly string[]): Form {
  const parts = partsOf(lines);
  const [studied, outer] = [parts.row.slice(0, ROWS_STUDIED), [...parts.header, ...parts.trailer]];
  // The lines' first signs tell them apart, and may touch the next field.
  const markWidth = [1, 2, 3].find((length) => {
    const mark = studied[0]?.slice(0, length) ?? '';
    return outer.length > 0 && studied.every((line) => line.startsWith(mark)) && outer.every((line) => !line.startsWith(mark));
  });
  const edgesOf = (some: readonly string[]): number[] => {
    const edges = edgesIn(some);
    const isCutAlready = (edges[1] ?? Infinity) <= 3 || some.some((line) => line[markWidth ?? 0] === ' ');
    return markWidth && !isCutAlready ? sorted([...edges, markWidth]) : edges;
  };
  const edges = edgesOf(studied);
  const row = rowFieldsFor(fixedColumnsIn(studied, edges));
  const figures = figuresOf(
    row,
    parts.row.map((line) => cut(line, edges).map((cell) => cell.trim())),
    lines.length,
  );
  const [header, trailer] = [parts.header, parts.trailer].map((some) => {
    const [line] = some;
    if (line === undefined) return [];
    const found = edgesOf(some);
    const between = cut(line, found).map((cell, index) => (found[index] ?? 0) + (edgeBetweenFigures(cell.trimEnd(), figures) ?? 0));
    // Spaces after a closing number are a filler, and no part of it.
    const filler = /\d +$/.test(line) ? line.trimEnd().length : 0;
    return fixedColumnsIn(some, sorted([...found, ...between, filler])).map((column, index) => outerFieldFor(column, index, figures));
  });
  return { syntax: 'fixed', trimmed: studied.some(({ length }) => length !== studied[0]?.length), header, row, trailer };
}

function textForm(file: NamedBytes, chosen: Partial<Definition>): Form {
  const encoding = chosen.encoding ?? guessEncoding(file.bytes, USUAL_ENCODINGS);
  const { text, bom } = decodeText(file.bytes, encoding);
  const lines = linesIn(file, encoding);
  if (lines.length === 0) throw new Refusal('empty-file', { name: file.name });
  const separator = chosen.syntax === 'fixed' ? undefined : (chosen.separator ?? separatorIn(lines) ?? (chosen.syntax && ';'));
  const lineEnd = LINE_BREAK.exec(text)?.[0] === '\n' ? 'lf' : 'crlf';
  return { encoding, bom, lineEnd, ...(separator ? delimitedForm(lines, separator) : fixedForm(lines)) };
}

async function spreadsheetForm(file: NamedBytes): Promise<Form> {
  const sheet = (await sampleSheets(file)).find(({ hidden, rows }) => !hidden && rows.length > 0);
  if (!sheet) throw new Refusal('empty-file', { name: file.name });
  const headings = isHeadings(sheet.rows[0]) ? sheet.rows[0] : undefined;
  const fields = rowFieldsFor(columnsIn(sheet.rows.slice(headings ? 1 : 0), headings));
  const stored = rowsOf(readBook(await loadLibrary(), file, false, 2), sheet.name)[headings ? 1 : 0] ?? [];
  const [numberCells, dateCells] = ['amount', 'date'].map((wanted) =>
    /[nd]/.test(stored[fields.findIndex(({ role }) => role === wanted)]?.t ?? ''),
  );
  // A number cell of a whole amount shows no decimals.
  const row = fields.map((field): FieldDefinition =>
    field.amount && numberCells && !/minor|cent/i.test(field.label) ? { ...field, amount: 'point' } : field,
  );
  return { syntax: 'spreadsheet', sheet: sheet.name, headings: headings !== undefined, numberCells, dateCells, row };
}

/** Names the fields that have no label by what they hold. */
export function labelled(fields: readonly FieldDefinition[] = []): FieldDefinition[] {
  return fields.map((field, index) => {
    const { label, role, control } = field;
    const own = role ? roleLabel(role) : control ? word(`control-${control}`) : word('numbered-field', { number: index + 1 });
    return { ...field, label: label || own };
  });
}

export const definitionWith = (form: Form): Definition => ({
  ...{ version: 1, id: '', title: '', ...form },
  ...Object.fromEntries(LINE_KINDS.map((kind) => [kind, labelled(form[kind])])),
});

/** `chosen` is what the user has said of the syntax, the separator or the encoding. The result may lack what only they know. */
export async function guessDefinition(file: NamedBytes, chosen: Partial<Definition> = {}): Promise<Definition> {
  const form = isWorkbook(file.bytes) ? await spreadsheetForm(file) : textForm(file, chosen);
  return definitionWith({ ...form, extension: /\.[a-z\d]{1,8}$/i.exec(file.name)?.[0] });
}
