// What a column holds, going by its heading and its cells.
import { DATE_PATTERNS, isDateField, takesLines, type FieldDefinition } from '../../model/definition';
import { dayFrom, fullYear } from '../../model/day';
import type { Role } from '../../model/payment';
import { isCurrency } from '../../rules/currencies';
import { looksLikeIban } from '../../rules/iban';
import { termMeant, usualTerm, valuesOfTerm } from '../../rules/terms';
import { isBic } from '../../rules/types';
import { isNrb } from '../pl/domestic';
import { bare, candidateFor, namesPayer } from '../table/headings';

export interface SampleColumn {
  heading?: string;
  /** Trimmed, one for each row. */
  cells: readonly string[];
  /** What is known of it already, such as its width. */
  known?: Partial<FieldDefinition>;
}

const LIKELY_YEARS = { from: 2010, to: 2060 };

export function isDateIn(pattern: string, text: string): boolean {
  const tokens = pattern.match(/Y+|M+|D+/g) ?? [];
  const shape = pattern.replaceAll('.', '\\.').replace(/Y+|M+|D+/g, ({ length }) => (length === 1 ? '(\\d\\d?)' : `(\\d{${length}})`));
  const parts = new RegExp(`^${shape}$`).exec(text)?.slice(1) ?? [];
  const [stated = NaN, month = NaN, day = NaN] = ['Y', 'M', 'D'].map((unit) =>
    Number(parts[tokens.findIndex(([first]) => first === unit)]),
  );
  const year = stated < 100 ? fullYear(stated) : stated;
  return year >= LIKELY_YEARS.from && year <= LIKELY_YEARS.to && dayFrom(year, month, day) !== undefined;
}

/** Banks' documents shorten their words. */
// prettier-ignore
const SPELT_OUT: Readonly<Record<string, string>> = {
  acc: 'account', acct: 'account', accno: 'account', ben: 'beneficiary', benef: 'beneficiary', bnf: 'beneficiary', cdtr: 'creditor',
  credit: 'creditor', dbtr: 'debtor', amt: 'amount', val: 'value', exec: 'execution', dt: 'date', nm: 'name', desc: 'description',
  minor: '', cents: '', in: '', line: '',
};

export function roleOfHeading(heading: string): Role | undefined {
  const words = bare(heading.replaceAll('_', ' ').replace(/(?<=\p{Ll})(?=\p{Lu}{2})/gu, ' '))
    .replace(/\d+$/, '')
    .split(' ');
  const speltOut = words.map((part) => (Object.hasOwn(SPELT_OUT, part) ? SPELT_OUT[part] : part)).join(' ');
  const role = (candidateFor(heading) ?? candidateFor(speltOut))?.role;
  return role ?? (/\bamount\b/.test(speltOut) ? 'amount' : /\bcurrency\b/.test(speltOut) ? 'currency' : undefined);
}

const filledIn = ({ cells }: SampleColumn): string[] => cells.filter(Boolean);
const holds = (column: SampleColumn, fits: (cell: string) => unknown): boolean =>
  filledIn(column).length > 0 && filledIn(column).every(fits);
const varies = ({ cells }: SampleColumn): boolean => new Set(cells).size > 1;
const patternIn = (column: SampleColumn): string | undefined =>
  DATE_PATTERNS.find((pattern) => holds(column, (cell) => isDateIn(pattern, cell)));
const isDecimal = (cell: string): boolean => /^\d+[.,]\d{1,3}$/.test(cell);
const isCzech = (cell: string): boolean => /^(\d{1,6}-)?\d{2,10}\/\d{4}$/.test(cell);
/** One mistyped account does not change what the others are. */
const holdsNrb = (column: SampleColumn): boolean => holds(column, (cell) => /^\d{26}$/.test(cell)) && column.cells.some(isNrb);
const counts = ({ cells }: SampleColumn): boolean => cells.length > 1 && cells.every((cell, index) => Number(cell) === index + 1);

/** The roles that headings name, and then those that only the cells point to. */
function rolesOf(columns: readonly SampleColumn[]): (Role | undefined)[] {
  const roles: (Role | undefined)[] = [];
  for (const { heading = '', known } of columns) {
    const role = known?.constant === undefined ? roleOfHeading(heading) : undefined;
    roles.push(role && (takesLines(role) || !roles.includes(role)) ? role : undefined);
  }
  const open = (fits: (column: SampleColumn) => unknown): SampleColumn[] =>
    columns.filter((column, index) => !roles[index] && column.known?.constant === undefined && !counts(column) && fits(column));
  const give = (role: Role, column: SampleColumn | undefined): void => {
    if (column && !roles.includes(role)) roles[columns.indexOf(column)] = role;
  };
  const accounts = open((column) => holds(column, (cell) => looksLikeIban(cell) || isCzech(cell)) || holdsNrb(column));
  const payers = accounts.length > 1 || roles.includes('creditor.account') ? accounts.filter((column) => !varies(column)) : [];
  const payer = accounts.find(({ heading = '' }) => namesPayer(heading)) ?? payers[0];
  give('debtor.account', payer);
  give(
    'creditor.account',
    accounts.findLast((column) => column !== payer),
  );
  give('creditor.bic', open((column) => holds(column, (cell) => isBic(cell) && (/\d|XXX$/.test(cell) || accountsAreIn(columns, cell))))[0]);
  give('currency', open((column) => holds(column, isCurrency))[0]);
  give('amount', open((column) => holds(column, isDecimal))[0]);
  give('date', open((column) => (patternIn(column)?.length ?? 0) > 6)[0]);
  const numbers = open((column) => holds(column, (cell) => /^\d{3,}$/.test(cell)) && (varies(column) || column.cells.length === 1));
  const leadingZeros = (column: SampleColumn): number => Math.min(...filledIn(column).map((cell) => cell.search(/[1-9]/)));
  give('amount', numbers.toSorted((one, other) => leadingZeros(other) - leadingZeros(one))[0]);
  give('date', open(patternIn)[0]);
  // In minor units, a small amount has only a digit or two.
  give('amount', open((column) => holds(column, (cell) => /^[1-9]\d*$/.test(cell)) && column.cells.some(({ length }) => length > 3))[0]);
  const texts = open((column) => column.heading === undefined && holds(column, (cell) => /\p{L}{2}/u.test(cell) && cell.length > 3));
  const name = texts.find(varies) ?? texts[0];
  give('creditor.name', name);
  give(
    'message',
    texts.findLast((column) => column !== name),
  );
  return roles;
}

/** A word of eight letters can pass for a BIC, but hardly for one of the accounts' own country. */
const accountsAreIn = (columns: readonly SampleColumn[], bic: string): boolean =>
  columns.some(({ cells }) => cells.some((cell) => looksLikeIban(cell) && cell.startsWith(bic.slice(4, 6))));

/** How an amount or another number is spelt. */
export function figureIn(column: SampleColumn, isAmount: boolean): Partial<FieldDefinition> {
  const cells = filledIn(column);
  const isPadded = cells.some((cell) => /^0\d/.test(cell)) && cells.every(({ length }) => length === cells[0]?.length);
  const padding: Partial<FieldDefinition> = isPadded ? { pad: '0', align: 'right', width: column.known?.width ?? cells[0]?.length } : {};
  if (!isAmount || cells.length === 0) return padding;
  return { ...padding, amount: cells.some((cell) => /,\d+$/.test(cell)) ? 'comma' : cells.some(isDecimal) ? 'point' : 'minor-units' };
}

/** A bank's usual code is mostly the first letter of its word. */
function termIn(role: Role, column: SampleColumn): Partial<FieldDefinition> {
  const usual = usualTerm(role);
  const meaningOf = (cell: string): string | undefined =>
    termMeant(role, cell) ?? (usual?.startsWith(cell.toLowerCase()) ? usual : undefined);
  if (role === 'charges' && filledIn(column).every((cell) => /^(SHA|OUR|BEN)$/.test(cell))) return { role };
  return holds(column, meaningOf) ? { role, codes: Object.fromEntries(filledIn(column).map((cell) => [cell, meaningOf(cell) ?? ''])) } : {};
}

function detailsOf(role: Role | undefined, column: SampleColumn, isFirst: boolean): Partial<FieldDefinition> {
  const { cells, heading = '', known } = column;
  const [first = ''] = cells;
  if (known?.constant !== undefined) return {};
  if (role === 'amount') return { role, required: true, ...figureIn(column, true) };
  if (role && valuesOfTerm(role).length > 0) return termIn(role, column);
  if (role && isDateField({ label: '', role })) return { role, required: !cells.includes(''), date: patternIn(column) ?? 'YYYYMMDD' };
  if (holdsNrb(column) && (role ? /\.(account|iban|number)$/.test(role) : varies(column)))
    return { role, required: role && !cells.includes(''), check: 'polish-account' };
  if (role?.endsWith('.account')) {
    const isIban = holds(column, looksLikeIban) || (cells.length === 0 && /iban/i.test(heading));
    const check = holds(column, isCzech) ? 'czech-account' : undefined;
    return { role: isIban ? (role.replace('account', 'iban') as Role) : role, required: !cells.includes(''), check };
  }
  if (role) return { role };
  if (counts(column)) return { control: 'sequence', ...figureIn(column, false) };
  // One row shows nothing to be constant, but a line's first few signs mostly are.
  const isConstant = first !== '' && !varies(column) && (cells.length > 1 || (isFirst && first.length <= 3));
  return isConstant && !patternIn(column) ? { constant: first } : {};
}

/** A field for each column. One that nothing names has an empty label. */
export function rowFieldsFor(columns: readonly SampleColumn[]): FieldDefinition[] {
  const roles = rolesOf(columns);
  return columns.map((column, index) => ({
    label: column.heading ?? '',
    ...detailsOf(roles[index], column, index === 0),
    ...column.known,
  }));
}
