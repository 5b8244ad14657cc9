// What a bank's remark on a field says of an amount's unit or a date's order. Nothing is given where it leaves that open.
import { DATE_FORMS, type FieldDefinition } from '../../model/definition';
import { isDateIn } from './guess-roles';

const SMALL_UNIT = String.raw`(?:minor|cents?\b|cenți|pence|hellers?|hal[eé][rř]|hundredths|kope[ck]|bani\b|копе|копі|стотин)`;
const IN_SMALL_UNITS = new RegExp(`${SMALL_UNIT}|implied|V9`, 'i');
const NO_SMALL_UNITS = new RegExp(String.raw`(?<!\p{L})(?:no|not in|without|bez|fără|без) ${SMALL_UNIT}`, 'giu');
const IN_WHOLE_UNITS =
  /\b(whole|full|major) (currency|units?|crowns?|korun|euros?|pounds?|dollars?|lei|leva|ro?ubles?|hryvn|forints?|yen|czk|eur|gbp|usd|ron|huf|uah|rub)|cel(é|ých) (korun|kč)|цел(ых|и) (руб|лев)|цілих грив/i;

export function amountFormIn(notes: string): FieldDefinition['amount'] {
  const affirmed = notes.replace(NO_SMALL_UNITS, '');
  if (IN_SMALL_UNITS.test(affirmed)) return 'minor-units';
  if (IN_WHOLE_UNITS.test(notes)) return 'whole-units';
  // With no separator, the figure may be in either unit.
  if (/\b(no|without)( an?| the| any)? (decimal|comma|point|dot)/i.test(notes)) return undefined;
  if (affirmed !== notes) return 'whole-units';
  return /comma|\d,\d\d\b/i.test(notes) ? 'comma' : /point|\bdot\b|\d\.\d\d\b/i.test(notes) ? 'point' : undefined;
}

const orderOf = (pattern: string): string => pattern.replace(/[^YMD]/g, '').replace(/(.)\1+/g, '$1');

export function datePatternIn(notes: string): string | undefined {
  const marked = notes
    .toUpperCase()
    .replace(/RR|CC(?=YY)/g, 'YY')
    .split(/[^A-Z./-]+/)
    .map((part) => part.replace(/\.$/, ''));
  return DATE_FORMS.find((pattern) => marked.includes(pattern));
}

/** The patterns that fit an order in words, an example, or both. All do where there is neither. */
export function datePatternsFitting(notes: string, width?: number): readonly string[] {
  const [, first, mark = '', second, third] = /\b(day|month|year)(\W+)(day|month|year)\W+(?:and )?(day|month|year)\b/i.exec(notes) ?? [];
  const order = [first, second, third].map((unit) => unit?.[0]?.toUpperCase() ?? '').join('');
  const example = /\b(\d{1,4}[./-]\d\d?[./-]\d{1,4}|\d{8}|\d{6})\b/.exec(notes)?.[0];
  const tests: ((pattern: string) => boolean)[] = [
    (pattern) => !order || orderOf(pattern) === order,
    (pattern) => example === undefined || isDateIn(pattern, example),
    (pattern) => pattern.length === (example?.length ?? width),
    (pattern) => /^[./-]$/.test(mark) && pattern.includes(mark),
  ];
  return tests.reduce((patterns, fits) => (patterns.some(fits) ? patterns.filter(fits) : patterns), DATE_FORMS);
}
