// Checked by hand, so that each refusal names its field, and the command need not set up a schema.
import { word } from '../../messages/translate';
import {
  AMOUNT_FORMS,
  CALENDARS,
  CHARACTER_SETS,
  CHECKS,
  CONTROLS,
  DATE_FORMS,
  DEFINITION_LIMITS,
  isAmountField,
  isDateField,
  LINE_ENDS,
  LINE_KINDS,
  QUOTES,
  startsOf,
  SYNTAXES,
  takesLines,
  type Definition,
  type FieldDefinition,
  type LineKind,
} from '../../model/definition';
import { isRole } from '../../model/payment';
import { Refusal } from '../../model/refusal';
import { isCountry } from '../../rules/countries';
import { isCurrency } from '../../rules/currencies';
import { isTerm, termMeant, valuesOfTerm } from '../../rules/terms';
import { canEncode, encodingNamed } from '../../syntax/encoding/code-pages';
import { codesOf, leastWidthOf } from './field-types';

type Test = (value: unknown) => boolean;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null && !Array.isArray(value);
const isText = (value: unknown): value is string =>
  typeof value === 'string' && value.length <= DEFINITION_LIMITS.text && !/[\p{Cc}\u2028\u2029]/u.test(value);
const textThat =
  (holds: (text: string) => unknown): Test =>
  (value) =>
    isText(value) && Boolean(holds(value));
const oneOf =
  (choices: readonly unknown[]): Test =>
  (value) =>
    choices.includes(value);
const upTo =
  (most: number): Test =>
  (value) =>
    Number.isInteger(value) && Number(value) >= 1 && Number(value) <= most;
const isFilled = textThat((text) => text.trim());
const isFlag = oneOf([true, false]);
const isCode = ([code, meaning]: [string, unknown]): boolean => isFilled(code) && code === code.trim() && isText(meaning);

const FIELD: Readonly<Record<keyof FieldDefinition, Test>> = {
  label: isFilled,
  role: textThat(isRole),
  constant: isText,
  control: oneOf(CONTROLS),
  at: upTo(10 * DEFINITION_LIMITS.width),
  width: upTo(DEFINITION_LIMITS.width),
  align: oneOf(['left', 'right']),
  pad: oneOf([' ', '0']),
  required: isFlag,
  amount: oneOf(AMOUNT_FORMS),
  date: oneOf(DATE_FORMS),
  characters: oneOf(CHARACTER_SETS),
  alsoAllowed: isText,
  codes: (codes) => isObject(codes) && Object.keys(codes).length > 0 && Object.entries(codes).every(isCode),
  check: oneOf(CHECKS),
  bankingDay: oneOf(CALENDARS),
  limit: textThat((text) => /^\d{1,18}(\.\d{1,2})?$/.test(text) && /[1-9]/.test(text)),
};

function canBeImplied([role, value]: [string, unknown]): boolean {
  if (!isRole(role) || !isText(value) || role === 'amount' || role === 'date') return false;
  return role === 'currency' ? isCurrency(value) : !isTerm(role) || valuesOfTerm(role).includes(value);
}

const FORMAT: Readonly<Record<keyof Definition, Test>> = {
  version: oneOf([1]),
  id: isText,
  title: isFilled,
  kind: oneOf(['payments', 'debits']),
  country: textThat(isCountry),
  syntax: oneOf(SYNTAXES),
  extension: textThat((text) => /^\.[A-Za-z\d]{1,8}$/.test(text)),
  encoding: textThat(encodingNamed),
  bom: isFlag,
  lineEnd: oneOf(Object.keys(LINE_ENDS)),
  separator: (value) => value === '\t' || (isText(value) && /^[^\p{L}\d\s".]$/u.test(value)),
  quotes: oneOf(QUOTES),
  headings: isFlag,
  trimmed: isFlag,
  sheet: textThat((text) => /^[^\\/?*[\]:']{1,31}$/.test(text)),
  numberCells: isFlag,
  dateCells: isFlag,
  header: Array.isArray,
  row: Array.isArray,
  trailer: Array.isArray,
  implies: (implies) => isObject(implies) && Object.entries(implies).every(canBeImplied),
};

const SHOWN = 60;
const shown = (value: unknown): string => (typeof value === 'object' ? '…' : JSON.stringify(value).slice(0, SHOWN));
const wrong = (where: string, property: string, value: unknown): Refusal =>
  new Refusal('definition-value', { where, property: property.slice(0, SHOWN), value: shown(value) });

/** An unknown property is refused too: a mistyped one would switch a check off in silence. */
function refuseProperties(given: object, tests: Readonly<Record<string, Test>>, needed: readonly string[], where: string): void {
  const stated = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [property, value] of stated)
    if (!Object.hasOwn(tests, property) || !tests[property]?.(value)) throw wrong(where, property, value);
  const property = needed.find((name) => !stated.some(([other]) => other === name));
  if (property) throw new Refusal('definition-lacks', { where, property });
}

const placeOf = (kind: LineKind, index: number, label: unknown): string =>
  word(`${kind}-field`, { number: index + 1, label: typeof label === 'string' && label.trim() ? label.slice(0, SHOWN) : '…' });

/** The property that cannot hold together with the field's others. */
function contradictionIn(field: FieldDefinition, kind: LineKind, definition: Definition): keyof FieldDefinition | undefined {
  const { role, control, constant, codes, check } = field;
  const [isAmount, isDate] = [isAmountField(field), isDateField(field)];
  const isFigure = isAmount || isDate || control !== undefined;
  const isWritable = (text: string): boolean =>
    canEncode(text, definition.encoding ?? 'utf-8') && !(definition.quotes === 'never' && text.includes(definition.separator ?? '\n'));
  const contradictions: Partial<Record<keyof FieldDefinition, unknown>> = {
    label: definition.headings && kind === 'row' && !isWritable(field.label),
    role: role === 'amount' && kind !== 'row',
    control: control && (role || (kind === 'row' && control !== 'sequence')),
    constant: constant !== undefined && (isFigure || codes || check || !isWritable(constant) || (role && !constant.trim())),
    at: field.at && definition.syntax !== 'fixed',
    amount: field.amount && (role ? !/amount$/.test(role) : control && control !== 'total'),
    date: isDate && (isAmount || control || (role && !isDateField({ label: '', role }))),
    codes: codes && (isFigure || check || !Object.keys(codes).every(isWritable)),
    pad: field.pad === '0' && (field.align === 'left' || !field.width),
    check: check && (check === 'not-past' ? !isDate : isFigure),
    bankingDay: field.bankingDay && !isDate,
    limit: field.limit && !isAmount,
  };
  return (Object.keys(contradictions) as (keyof FieldDefinition)[]).find((property) => contradictions[property]);
}

function refuseMeanings(field: FieldDefinition, where: string): void {
  const { role = '' } = field;
  const codes = Object.entries(codesOf(field) ?? {});
  const stray = role === 'currency' ? codes.find(([code]) => !isCurrency(code)) : undefined;
  if (stray) throw wrong(where, 'codes', stray[0]);
  if (isTerm(role) && (codes.length === 0 || codes.some(([code, meaning]) => !(termMeant(role, meaning) ?? termMeant(role, code)))))
    throw new Refusal('definition-meanings', { where, meanings: valuesOfTerm(role).join(', ') });
}

function refuseLine(definition: Definition, kind: LineKind): void {
  const fields = definition[kind] ?? [];
  const needed = definition.syntax === 'fixed' ? ['label', 'width'] : ['label'];
  fields.forEach((field: unknown, index) => {
    if (!isObject(field)) throw wrong(word('the-format'), kind, field);
    refuseProperties(field, FIELD, needed, placeOf(kind, index, field.label));
  });
  const starts = startsOf(fields);
  fields.forEach((field, index) => {
    const { label, role, width = Infinity } = field;
    const [where, before] = [placeOf(kind, index, label), fields[index - 1]];
    const property = contradictionIn(field, kind, definition);
    if (property) throw wrong(where, property, field[property]);
    refuseMeanings(field, where);
    if (width < leastWidthOf(field)) throw new Refusal('definition-narrow', { where, width: leastWidthOf(field) });
    if (before && (starts[index] ?? 0) < (starts[index - 1] ?? 0) + (before.width ?? 0))
      throw new Refusal('definition-overlap', { where, other: before.label });
    // Of two fields with one role, only the first would be read.
    const earlier = LINE_KINDS.slice(0, LINE_KINDS.indexOf(kind)).flatMap((other) => definition[other] ?? []);
    const twin = role && [...earlier, ...(takesLines(role) ? [] : fields.slice(0, index))].find((other) => other.role === role);
    if (twin) throw new Refusal('definition-role-twice', { where, other: twin.label });
  });
}

/** Gives a definition that `ownLayout` can take, or refuses it. */
export function checkedDefinition(given: unknown): Definition {
  if (!isObject(given) || given.version !== 1) throw new Refusal('not-a-definition');
  const where = word('the-format');
  refuseProperties(given, FORMAT, ['id', 'title', 'syntax', 'row', ...(given.syntax === 'delimited' ? ['separator'] : [])], where);
  const stated = given as unknown as Definition;
  const definition = { ...stated, encoding: stated.encoding && encodingNamed(stated.encoding) };
  const { id, syntax, headings, bom, encoding = 'utf-8', header = [], row, trailer = [] } = definition;
  if (!/^own\.[a-z\d]+([.-][a-z\d]+)*$/.test(id)) throw new Refusal('definition-id', { id });
  if (header.length + row.length + trailer.length > DEFINITION_LIMITS.fields) throw new Refusal('definition-too-large', DEFINITION_LIMITS);
  if (headings && (syntax === 'fixed' || header.length > 0 || row.length < 2)) throw wrong(where, 'headings', headings);
  if (bom && !encoding.startsWith('utf')) throw wrong(where, 'bom', bom);
  if (syntax === 'spreadsheet' && header.length + trailer.length > 0) throw wrong(where, header.length ? 'header' : 'trailer', []);
  for (const kind of LINE_KINDS) refuseLine(definition, kind);
  if (!row.some(({ role }) => role === 'amount')) throw new Refusal('definition-no-amount');
  refuseOverSize(new TextEncoder().encode(JSON.stringify(definition)).length);
  return definition;
}

function refuseOverSize(bytes: number): void {
  if (bytes > DEFINITION_LIMITS.megabytes * 2 ** 20) throw new Refusal('definition-too-large', DEFINITION_LIMITS);
}

function parsed(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new Refusal('not-a-definition');
  }
}

/** The definition in a format file. */
export function definitionIn(bytes: Uint8Array): Definition {
  refuseOverSize(bytes.length);
  return checkedDefinition(parsed(bytes));
}
