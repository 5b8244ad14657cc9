// The syntax of a defined format, and how its header and trailer are told from its rows.
import { LINE_ENDS, startsOf, type Definition, type FieldDefinition } from '../../model/definition';
import type { Syntax } from '../../model/syntax';
import { currenciesStatedBy } from '../../rules/format-currency';
import { delimited } from '../../syntax/delimited';
import { cellsOf, type CellDialect } from '../../syntax/delimited/cells';
import { fixedWidthPart } from '../../syntax/fixed-width';
import { isCaption, lineFile, type LinePlace, type PartMaker } from '../../syntax/lines';
import type { TextOptions } from '../../syntax/text-file';
import { workbook } from '../../syntax/workbook';

export const dialectIn = ({ separator = ';', quotes = 'as-needed' }: Definition): CellDialect => ({ separator, quotes });

type Mark = (line: string, dialect?: CellDialect) => boolean;

/** A line is known by its first constant. */
function markOf(fields: readonly FieldDefinition[]): Mark | undefined {
  const index = fields.findIndex(({ constant }) => constant?.trim());
  const [field, start = 0] = [fields[index], startsOf(fields)[index]];
  const mark = field?.constant?.trim();
  if (!field || !mark) return undefined;
  return (line, dialect) => {
    if (!dialect) return line.slice(start, start + (field.width ?? 0)).trim() === mark;
    // Splitting every line once more would slow a large file down.
    if (index === 0 && line.startsWith(mark + dialect.separator)) return true;
    return (index === 0 ? line.slice(0, mark.length + 2) : line).includes(mark) && cellsOf(line, dialect)[index] === mark;
  };
}

function isLast({ lines, index }: LinePlace): boolean {
  for (let next = index + 1; next < lines.length; next++) if (/[^\s;,]/.test(lines[next] ?? '')) return false;
  return true;
}

type OuterPart = (line: string, place: LinePlace, dialect?: CellDialect) => 'file' | 'fileEnd' | undefined;

export const widthOf = (fields: readonly FieldDefinition[]): number => (startsOf(fields).at(-1) ?? 0) + (fields.at(-1)?.width ?? 0);

/** Where rows have no mark of their own, one may happen to start as a trailer does. So a line must be in the place or of the size of one. */
export function outerPartOf({ header = [], row, trailer = [] }: Definition): OuterPart {
  if (header.length + trailer.length === 0) return () => undefined;
  const marksRow = markOf(row);
  const [isHeader, isTrailer] = [header, trailer].map((fields) => {
    const [marks, width, rowWidth] = [markOf(fields), widthOf(fields), widthOf(row)];
    const isOfItsSize: Mark = (line, dialect) =>
      dialect
        ? fields.length !== row.length && cellsOf(line, dialect).findLastIndex(Boolean) < fields.length
        : width !== rowWidth && line.length === width;
    return (line: string, isInPlace: boolean, dialect?: CellDialect): boolean => {
      if (!marks) return fields.length > 0 && isInPlace && !marksRow?.(line, dialect);
      return marks(line, dialect) && (isInPlace || (marksRow ? !marksRow(line, dialect) : isOfItsSize(line, dialect)));
    };
  });
  return (line, place, dialect) =>
    isHeader?.(line, !place.previous, dialect) ? 'file' : isTrailer?.(line, isLast(place), dialect) ? 'fileEnd' : undefined;
}

const trimmedPart: PartMaker = (fields, level) => {
  const part = fixedWidthPart()(fields, level);
  return { ...part, write: (...given) => part.write(...given).trimEnd() };
};

export function syntaxOf(definition: Definition): Syntax {
  const { syntax, encoding = 'utf-8', lineEnd, headings, header = [], trailer = [] } = definition;
  if (syntax === 'spreadsheet') {
    const { extension, sheet: name = 'Sheet1', numberCells, dateCells, implies } = definition;
    const currencies = currenciesStatedBy((cell) => cell.toUpperCase() || (implies?.currency ?? ''));
    const books = extension?.toLowerCase() === '.xls' ? (['xls', 'xlsx'] as const) : (['xlsx', 'xls'] as const);
    return workbook({ books, sheets: { row: { name, headings } }, numberCells, dateCells, currencies });
  }
  const bom = definition.bom ? 'written' : undefined;
  const text: TextOptions = { encodings: [encoding], bom, lineEnd: lineEnd && LINE_ENDS[lineEnd] };
  const outerPart = outerPartOf(definition);
  if (syntax === 'delimited')
    return delimited({ ...text, ...dialectIn(definition), headings: headings ? 'by-position' : undefined, outerPart });
  const part = definition.trimmed ? trimmedPart : fixedWidthPart({ fullLength: true });
  return lineFile({
    ...text,
    family: 'fixed-width',
    oneLineRecords: false,
    parts: { row: part, ...(header.length > 0 && { file: part }), ...(trailer.length > 0 && { fileEnd: part }) },
    classify: (line, place) => outerPart(line, place) ?? (isCaption(line, !place.previous) ? 'unknown' : 'row'),
  });
}
