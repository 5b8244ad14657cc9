// A format that a user has described, as it is stored and exchanged. It is data alone: every choice is from a list of ours.
import type { Payment, Role } from './payment';

export const DEFINITION_LIMITS = { megabytes: 1, fields: 500, width: 2000, text: 200 } as const;

export const SYNTAXES = ['delimited', 'fixed', 'spreadsheet'] as const;
export const LINE_ENDS = { crlf: '\r\n', lf: '\n' } as const;
export const QUOTES = ['as-needed', 'always', 'never'] as const;
export const AMOUNT_FORMS = ['point', 'comma', 'minor-units', 'hundredths', 'whole-units'] as const;
export const CONTROLS = ['total', 'count', 'lines', 'sequence'] as const;
export const CHARACTER_SETS = ['digits', 'capitals', 'swift', 'ascii'] as const;
export const CHECKS = [
  'iban',
  'bic',
  'czech-account',
  'polish-account',
  'uk-account',
  'ukrainian-account',
  'russian-account',
  'not-past',
] as const;
export const CALENDARS = ['TARGET', 'BG', 'CZ', 'GB', 'RO'] as const;
export const LINE_KINDS = ['header', 'row', 'trailer'] as const;

/** Where a date fits several, the earlier is the likelier. */
export const DATE_PATTERNS: readonly string[] = [
  ...['YYYY MM DD', 'DD MM YYYY', 'MM DD YYYY', 'DD MM YY', 'YY MM DD', 'MM DD YY'].flatMap((order) =>
    ['', '.', '-', '/'].map((mark) => order.replaceAll(' ', mark)),
  ),
  ...['D.M.YYYY', 'D/M/YYYY', 'M/D/YYYY'],
];

/** With those too rare to guess from a sample. */
export const DATE_FORMS: readonly string[] = [
  ...DATE_PATTERNS,
  ...['YYYY DD MM', 'YY DD MM'].flatMap((order) => ['', '.', '-', '/'].map((mark) => order.replaceAll(' ', mark))),
];

export type LineKind = (typeof LINE_KINDS)[number];
export type Check = (typeof CHECKS)[number];

export interface FieldDefinition {
  label: string;
  role?: Role;
  /** An empty one is a filler. */
  constant?: string;
  /** `lines` counts the header and the trailer too. `sequence` is a row's place, and elsewhere the file's own number. */
  control?: (typeof CONTROLS)[number];
  /** The position from 1 in a fixed-width line, where the field does not follow the one before it. */
  at?: number;
  width?: number;
  align?: 'left' | 'right';
  pad?: ' ' | '0';
  required?: boolean;
  amount?: (typeof AMOUNT_FORMS)[number];
  date?: string;
  characters?: (typeof CHARACTER_SETS)[number];
  /** Characters that are allowed besides, each standing for itself. */
  alsoAllowed?: string;
  codes?: Readonly<Record<string, string>>;
  check?: Check;
  bankingDay?: (typeof CALENDARS)[number];
  limit?: string;
}

export interface Definition {
  version: 1;
  id: string;
  title: string;
  kind?: 'payments' | 'debits';
  country?: string;
  syntax: (typeof SYNTAXES)[number];
  extension?: string;
  encoding?: string;
  bom?: boolean;
  lineEnd?: keyof typeof LINE_ENDS;
  separator?: string;
  quotes?: (typeof QUOTES)[number];
  /** The labels are the first line. */
  headings?: boolean;
  /** A fixed-width line ends at its last filled position. */
  trimmed?: boolean;
  sheet?: string;
  /** A spreadsheet's amounts and dates are number cells and date cells, not text. */
  numberCells?: boolean;
  dateCells?: boolean;
  header?: readonly FieldDefinition[];
  row: readonly FieldDefinition[];
  trailer?: readonly FieldDefinition[];
  implies?: Payment;
}

/** A field whose unit or date pattern is a guess, since the bank's table does not state it. */
export interface Assumption {
  line: LineKind;
  field: FieldDefinition;
}

const DATE_ROLES = /^(date|valueDate|batch\.created|mandate\.signed|.*\.birthDate)$/;
export const isDateField = ({ role, date }: FieldDefinition): boolean => date !== undefined || DATE_ROLES.test(role ?? '');

export const isAmountField = ({ role, control, amount }: FieldDefinition): boolean =>
  role === 'amount' || control === 'total' || amount !== undefined;

/** A role that may be spread over several fields, a line in each. */
export const takesLines = (role: Role): boolean => /(^message|^instruction|\.name|[aA]ddress)$/.test(role);

/** Where each field of a fixed-width line starts, from 0. */
export function startsOf(fields: readonly FieldDefinition[]): number[] {
  let end = 0;
  return fields.map(({ at, width = 0 }) => {
    const start = at === undefined ? end : at - 1;
    end = start + width;
    return start;
  });
}

export const fillerOf = (width?: number): FieldDefinition => ({ label: 'Not used', constant: '', width });

/** The same line with a filler in each gap. Only a field that overlaps another keeps its position. */
export function withoutGaps(fields: readonly FieldDefinition[]): FieldDefinition[] {
  const starts = startsOf(fields);
  return fields.flatMap((field, index) => {
    const gap = (starts[index] ?? 0) - (starts[index - 1] ?? 0) - (fields[index - 1]?.width ?? 0);
    return gap < 0 ? field : [...(gap > 0 ? [fillerOf(gap)] : []), { ...field, at: undefined }];
  });
}
