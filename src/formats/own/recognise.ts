import { isAmountField, isDateField, startsOf, type Definition, type FieldDefinition } from '../../model/definition';
import type { Sample } from '../../model/syntax';
import { isCurrency } from '../../rules/currencies';
import { looksLikeIban } from '../../rules/iban';
import { shareOf } from '../../rules/recognition';
import { headingFit, sampleCells } from '../../syntax/delimited';
import { cellsOf } from '../../syntax/delimited/cells';
import { dialectOf, SEPARATOR_HINT } from '../../syntax/delimited/sample';
import { isCaption } from '../../syntax/lines';
import { sheetsInSight } from '../../syntax/workbook';
import { codesOf, factOf, holdsIban, isInMinorUnits, patternOf } from './field-types';
import { dialectIn, outerPartOf, widthOf } from './lines';

const LINES_TRIED = 30;
const LEAST_HEADINGS = 0.7;

/** Whether a cell looks as only its field would. Free text and an empty optional cell say nothing. */
function fits(field: FieldDefinition, cell: string, isSheet: boolean): boolean | undefined {
  const codes = codesOf(field);
  if (cell === '') return field.required || field.constant?.trim() || field.role === 'amount' ? false : undefined;
  if (codes) return Object.hasOwn(codes, cell);
  if (isInMinorUnits(field) || field.amount === 'whole-units' || (field.control && !isAmountField(field))) return /^\d+$/.test(cell);
  if (isAmountField(field)) return (isSheet ? /^\d+([.,]\d+)?$/ : field.amount === 'comma' ? /^\d+,\d+$/ : /^\d+\.\d+$/).test(cell);
  if (isDateField(field)) {
    const shape = (text: string): string => text.replace(/[\dYMD]/g, '9').replace(/\b9\b/g, '99');
    return shape(cell) === shape(patternOf(field)) || (isSheet && /^\d{4}-\d\d-\d\d/.test(cell));
  }
  if (holdsIban(field)) return looksLikeIban(cell);
  if (field.role === 'currency') return isCurrency(cell);
  return /^(account|number)$/.test(factOf(field) ?? '') ? /\d{2}/.test(cell) : undefined;
}

function cellsFit(fields: readonly FieldDefinition[], cells: readonly string[], isSheet = false): number {
  const signs = fields.flatMap((field, index) => fits(field, cells[index] ?? '', isSheet) ?? []);
  return signs.length > 0 ? shareOf(signs, Boolean) : 1;
}

function fixedFit(fields: readonly FieldDefinition[], line: string): number {
  const starts = startsOf(fields);
  const cells = fields.map(({ width = 0 }, index) => line.slice(starts[index], (starts[index] ?? 0) + width).trim());
  const width = widthOf(fields);
  return cellsFit(fields, cells) * (line.length === width ? 1 : line.trimEnd().length <= width ? 0.95 : 0.7);
}

const mean = (fitted: readonly number[]): number => fitted.reduce((sum, fit) => sum + fit, 0) / Math.max(1, fitted.length);

/** A spreadsheet makes every line as wide as the widest. */
function delimitedFit(fields: readonly FieldDefinition[], cells: readonly string[]): number {
  const isWidened = cells.length > fields.length && cells.findLastIndex(Boolean) < fields.length;
  return cellsFit(fields, cells) * (cells.length === fields.length ? 1 : isWidened ? 0.97 : 0.6);
}

function linesFit(definition: Definition, sample: Sample): number {
  const { header = [], row, trailer = [], syntax } = definition;
  const lines = sample.lines.filter((line) => /[\p{L}\d]/u.test(line) && !SEPARATOR_HINT.test(line));
  const dialect = syntax === 'fixed' ? undefined : dialectOf(lines, dialectIn(definition), row.length);
  const outerPart = outerPartOf(definition);
  const fitted = lines.slice(0, LINES_TRIED).flatMap((line, index) => {
    const part = outerPart(line, { lines, index, previous: index > 0 ? 'row' : undefined, previousIndex: index - 1 }, dialect);
    if (!part && index > 0 && isCaption(line, false)) return [];
    const fields = part === 'file' ? header : part === 'fileEnd' ? trailer : row;
    const lacksHeader = index === 0 && header.length > 0 && part !== 'file';
    return (dialect ? delimitedFit(fields, cellsOf(line, dialect)) : fixedFit(fields, line)) * (lacksHeader ? 0.8 : 1);
  });
  return mean(fitted) * (dialect && dialect.separator !== definition.separator ? 0.95 : 1);
}

/** A table with other headings, or with a column more, may have the same columns in another unit. It is the user's own table. */
function headedFit({ row }: Definition, rows: readonly (readonly string[])[]): number {
  const fit = headingFit(
    rows,
    row.map(({ label }) => label),
  );
  const width = Math.max(0, ...rows.slice(0, 3).map((cells) => cells.filter(Boolean).length));
  return fit < LEAST_HEADINGS ? 0 : fit * Math.min(1, row.length / width);
}

function fitOf(definition: Definition, sample: Sample): number {
  const { row, headings, syntax } = definition;
  if (syntax !== 'spreadsheet')
    return headings ? headedFit(definition, sampleCells(sample.lines, dialectIn(definition), row.length)) : linesFit(definition, sample);
  const rows = sheetsInSight(sample)[0]?.rows ?? [];
  return headings ? headedFit(definition, rows) : mean(rows.map((cells) => (cells.length > row.length ? 0 : cellsFit(row, cells, true))));
}

/** Nobody has tried a user's format against all the others, so a fit that is less than whole counts for much less. */
export const recognitionOf =
  (definition: Definition) =>
  (sample: Sample): number =>
    fitOf(definition, sample) ** 3;
