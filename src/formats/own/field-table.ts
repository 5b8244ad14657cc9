// The table of fields in a bank's document, as it comes through the clipboard.
import {
  isAmountField,
  isDateField,
  withoutGaps,
  type Assumption,
  type Definition,
  type FieldDefinition,
  type LineKind,
} from '../../model/definition';
import { Refusal } from '../../model/refusal';
import { bare } from '../table/headings';
import { definitionWith } from './guess';
import { rowFieldsFor } from './guess-roles';
import { amountFormIn, datePatternIn, datePatternsFitting } from './table-wording';

interface Entry {
  label: string;
  /** Some of its position, its last position and its length, in the table's order. */
  numbers: number[];
  /** All that follows its name. */
  rest: string[];
}

const SECTIONS: Readonly<Record<LineKind, RegExp>> = {
  header: /^(file )?(header|hlavicka|zahlavi|antet|заголов|заглав)/,
  trailer: /^(file )?(trailer|footer|paticka|zapati|subsol|итог|підсум|концев)/,
  row: /^(detail|payment|transaction|data|body|row|item|polozk|детал)/,
};
const REQUIRED = /^(m|y|r|yes|mandatory|required|ano|povinn\S*|da|obligatoriu|да|так|обяз\S*|обов\S*|задълж\S*)$/i;
const PICTURE = /^(?:(?:X|9|A|N|AN|C|(?:VAR)?CHAR|NUM\w*|TEXT|DEC\w*) ?\(?(\d+)(?:[.,]\d)?\)?(?:V9+|V9\(\d\))?|(\d+)!?[xnac])$/i;
const isNumbers = (cell: string): boolean => /^\d+( ?[-–] ?\d+)?\.?$/.test(cell);

function cellsIn(line: string): string[] {
  const cells = line
    .split(/\t|\||;| {2,}/)
    .map((cell) => cell.trim())
    .filter(Boolean);
  if (cells.length > 1) return cells;
  // Copied from a PDF, a line has single spaces alone. Its name ends at its first number or type.
  const words = line
    .trim()
    .replace(/(\d) ?[-–] ?(\d)/g, '$1-$2')
    .split(' ');
  const start = isNumbers(words[0] ?? '') ? words.findIndex((part) => !isNumbers(part)) : 0;
  const end = words.findIndex((part, index) => index > start && (isNumbers(part) || PICTURE.test(part)));
  return end < 0 ? cells : [...words.slice(0, start), words.slice(start, end).join(' '), ...words.slice(end)];
}

function entryIn(cells: readonly string[]): Entry | undefined {
  const at = cells.findIndex((cell) => /\p{L}{2}/u.test(cell));
  const rest = cells.slice(at + 1);
  const pictured = rest.map((cell) => PICTURE.exec(cell)).find(Boolean);
  const numbers = cells.filter(isNumbers).flatMap((cell) => cell.match(/\d+/g)?.map(Number) ?? []);
  const length = pictured ? [Number(pictured[1] ?? pictured[2]) + (/V9(9|\(2\))$/i.test(pictured[0]) ? 2 : 0)] : [];
  return at >= 0 && numbers.length + length.length > 0 ? { label: cells[at] ?? '', numbers: [...numbers, ...length], rest } : undefined;
}

/** Which numbers are the position and the length: the two by which most fields end where the next begins. */
function placesOf(entries: readonly Entry[]): Pick<FieldDefinition, 'at' | 'width'>[] {
  const columns = Array.from({ length: Math.min(4, ...entries.map(({ numbers }) => numbers.length)) }, (_, index) => index);
  const isOrdinal = (column: number): boolean => entries.length > 2 && entries.every(({ numbers }, index) => numbers[column] === index + 1);
  const useful = columns.filter((column) => !isOrdinal(column));
  const readings = useful.flatMap((first) =>
    useful
      .filter((second) => second !== first)
      .flatMap((second) =>
        [false, true].map((isEnd) =>
          entries.map(({ numbers }) => {
            const [at = 0, other = 0] = [numbers[first], numbers[second]];
            return { at, width: isEnd ? other - at + 1 : other };
          }),
        ),
      ),
  );
  const joins = (places: readonly { at: number; width: number }[]): number =>
    places.filter(({ at, width }, index) => width > 0 && places[index + 1]?.at === at + width).length;
  const [best] = readings.sort((one, other) => joins(other) - joins(one));
  if (!best || joins(best) < (entries.length - 1) / 2) return entries.map(({ numbers }) => ({ width: numbers[useful[0] ?? -1] }));
  return best.map(({ at, width }) => ({ at: best[0]?.at === 0 ? at + 1 : at, width }));
}

/** What the columns of type and remarks say. `usual` is how an amount is spelt where they do not. */
function withNotes(
  field: FieldDefinition,
  { rest }: Entry,
  isFixed: boolean,
  usual: FieldDefinition['amount'],
): { field: FieldDefinition; isAssumed?: boolean } {
  const notes = [field.label, ...rest].join(' ');
  const date = datePatternIn(notes);
  const isNumeric = rest.some((cell) => /^(n|9|num\w*|\d+!?n)(?![a-z])/i.test(cell));
  const zeros: Partial<FieldDefinition> = isFixed && (isNumeric || /zero/i.test(notes)) ? { pad: '0', align: 'right' } : {};
  const required = field.required || rest.some((cell) => REQUIRED.test(cell)) || undefined;
  if (field.constant !== undefined) return { field };
  if (isAmountField(field)) {
    const stated = amountFormIn(notes);
    const amount = stated ?? usual ?? (isFixed || /no decimal|without/i.test(notes) ? 'minor-units' : 'point');
    return { field: { ...field, ...zeros, required, amount }, isAssumed: !stated };
  }
  if (isDateField(field) || (date && !field.role)) {
    const patterns = date ? [date] : datePatternsFitting(notes, field.width);
    return { field: { ...field, required, date: patterns[0] }, isAssumed: patterns.length > 1 };
  }
  return { field: { ...field, required, ...((field.control || /zero/i.test(notes)) && zeros) } };
}

function knownOf({ label, rest }: Entry, kind: LineKind): Partial<FieldDefinition> {
  const notes = rest.join(' ');
  const stated =
    /(?:always|constant|fixed(?: value)?|vždy|всегда|завжди|винаги):? ["'“„]?([^\s"'”“]+)|^[^"'“„]*["'“„]([^"'”“]{1,10})["'”“]$/i.exec(
      notes,
    );
  const name = bare(label);
  if (/^(filler|reserved?|blank|not used|unused|rezerv|резерв)/.test(name)) return { constant: '' };
  if (stated) return { constant: /^(blanks?|spaces?|empty)$/i.test(stated[1] ?? '') ? '' : (stated[1] ?? stated[2]) };
  if (/sequence|serial/.test(name)) return { control: 'sequence', role: undefined };
  if (kind === 'row') return {};
  if (/count|number of|pocet|количество|кількість|брой/.test(name.replace('account', ''))) return { control: 'count', role: undefined };
  return /total|sum|amount|celkem|сум|итого/.test(name) ? { control: 'total', role: undefined } : {};
}

/** A table with positions is of a fixed-width format, unless `form` says otherwise. `form` is what a sample has shown. */
export function designFromTable(text: string, form?: Definition): { definition: Definition; assumed: Assumption[] } {
  const entries: Record<LineKind, Entry[]> = { header: [], row: [], trailer: [] };
  let kind: LineKind = 'row';
  for (const line of text.split(/[\r\n]+/)) {
    const entry = entryIn(cellsIn(line));
    if (entry) entries[kind].push(entry);
    else kind = (Object.keys(SECTIONS) as LineKind[]).find((section) => SECTIONS[section].test(bare(line))) ?? kind;
  }
  if (entries.row.length === 0) throw new Refusal('no-field-table');
  const syntax = form?.syntax ?? (placesOf(entries.row)[0]?.at === undefined ? 'delimited' : 'fixed');

  const assumed: Assumption[] = [];

  function fieldsOf(line: LineKind, amounts?: FieldDefinition['amount']): readonly FieldDefinition[] {
    if (entries[line].length === 0) return form?.[line] ?? [];
    const places = placesOf(entries[line]);
    const columns = entries[line].map((entry, index) => {
      const { at, width } = places[index] ?? {};
      return { heading: entry.label, cells: [], known: { ...knownOf(entry, line), width, at: syntax === 'fixed' ? at : undefined } };
    });
    const guessed = rowFieldsFor(columns);
    const noted = entries[line].map((entry, index) =>
      withNotes(guessed[index] ?? { label: entry.label }, entry, syntax === 'fixed', amounts),
    );
    assumed.push(...noted.filter(({ isAssumed }) => isAssumed).map(({ field }) => ({ line, field })));
    return withoutGaps(noted.map(({ field }) => field));
  }

  const usual = { encoding: 'utf-8', lineEnd: 'crlf', separator: ';' } as const;
  const row = fieldsOf('row');
  const amounts = row.find(({ role }) => role === 'amount')?.amount;
  const [header, trailer] = [fieldsOf('header', amounts), fieldsOf('trailer', amounts)];
  return { definition: definitionWith({ ...usual, ...form, syntax, header, row, trailer }), assumed };
}
