import type { Role } from '../../model/payment';
import { isCurrency } from '../../rules/currencies';
import { compact, isBic } from '../../rules/types';
import { candidatesAmong, type ColumnCandidate } from './role-candidates';
import { holds, isAccount, isAmount, isDate, isWords, mayBeAccount, varies, type AlignedColumn, type Column } from './content';
import { bare, candidateFor, isAside } from './headings';

export { isAccount, isAmount, type Column } from './content';

export interface Match {
  role?: Role;
  /** Only its values speak for the role, or its heading does so faintly. */
  guessed?: boolean;
  /** The headings of the other columns that could have had the role, and would pay otherwise. */
  rivals?: string[];
}

const CONTESTED: readonly Role[] = ['amount', 'date', 'creditor.account', 'debtor.account'];

const BY_CONTENT: readonly (readonly [Role, (column: Column) => boolean])[] = [
  ['creditor.account', (column) => holds(column, isAccount)],
  ['currency', (column) => holds(column, isCurrency)],
  ['creditor.bic', (column) => holds(column, (cell) => isBic(cell) && /\d|XXX$/.test(cell))],
  ['creditor.bank', (column) => holds(column, (cell) => /^\d\d-\d\d-\d\d$/.test(cell)) && !column.cells.every(isDate)],
  ['date', (column) => !isAside(column.heading) && holds(column, (cell) => /\D/.test(cell) && isDate(cell))],
  // Whole numbers alone may as well be symbols or invoice numbers.
  [
    'amount',
    (column) =>
      !isAside(column.heading) && holds(column, isAmount) && column.cells.some((cell) => isAmount(cell) && /\d[.,]\d|\p{Sc}/u.test(cell)),
  ],
];

/** Whether two columns ever state different things. An IBAN ends in its national number. */
function disagree(role: Role, one: AlignedColumn, other: AlignedColumn): boolean {
  const figures = (cell: string): string =>
    compact(cell)
      .replace(/\/\d{4}$|^\d+-/g, '')
      .replace(/^0+/, '');
  return one.byRow.some((cell, row) => {
    const twin = other.byRow[row] ?? '';
    if (!role.endsWith('.account')) return cell !== twin;
    return cell !== '' && twin !== '' && !figures(cell).endsWith(figures(twin)) && !figures(twin).endsWith(figures(cell));
  });
}

/** Gives roles to columns, each role once. */
class Matching {
  readonly matches: Match[];

  constructor(
    readonly columns: readonly AlignedColumn[],
    private readonly chosen: Readonly<Record<string, Role | ''>>,
  ) {
    this.matches = columns.map((column) => ({ role: (this.isChosen(column) && chosen[column.heading]) || undefined }));
  }

  isChosen({ heading }: Column): boolean {
    return Object.hasOwn(this.chosen, heading);
  }

  columnOf(role: Role): AlignedColumn | undefined {
    return this.columns[this.matches.findIndex((match) => match.role === role)];
  }

  /** The columns that have no role, and that the user has said nothing of. */
  get open(): AlignedColumn[] {
    return this.columns.filter((column, index) => !this.matches[index]?.role && !this.isChosen(column));
  }

  /** A hidden column gives way to one in sight, and is used only with a warning. */
  give(role: Role, candidates: readonly AlignedColumn[], guessed = false): void {
    const [first, ...others] = candidates.toSorted((one, other) => Number(one.isHidden === true) - Number(other.isHidden === true));
    if (!first || this.columnOf(role)) return;
    const rivals = others.filter((other) => CONTESTED.includes(role) && other.cells.length > 0 && disagree(role, first, other));
    this.matches[this.columns.indexOf(first)] = { role, guessed, rivals: rivals.map(({ heading }) => heading) };
  }

  /** Where the user has not chosen the role. */
  rename(from: Role, to: Role): void {
    const column = this.columnOf(from);
    if (column && !this.isChosen(column) && !this.columnOf(to)) this.matches[this.columns.indexOf(column)] = { role: to };
  }
}

/** Of two columns of accounts, the one that is the same in every row is the payer's. Two that fill each other's gaps are the payee's. */
function giveAccounts(matching: Matching, candidates: readonly ColumnCandidate[]): void {
  const headed = candidates.filter(({ role }) => role === 'creditor.account').map(({ column }) => column);
  const unnamed = matching.open.filter(
    (column) => holds(column, isAccount) && !candidates.some((candidate) => candidate.column === column),
  );
  const [plausible, others] = [true, false].map((wanted) => headed.filter((column) => holds(column, mayBeAccount) === wanted));
  let accounts = [...(plausible ?? []), ...unnamed];
  const constant = accounts.filter((column) => !varies(column) && column.cells.length > 1);
  if (
    accounts.length === 2 &&
    constant.length === 1 &&
    accounts.some(varies) &&
    !candidates.some(({ role }) => role === 'debtor.account')
  ) {
    matching.give('debtor.account', constant, true);
    accounts = accounts.filter(varies);
  }
  const [first, second] = accounts;
  matching.give('creditor.account', first ? accounts : (others ?? []), first !== undefined && unnamed.includes(first));
  if (first && second && first.byRow.every((cell, row) => !cell || !second.byRow[row])) matching.give('creditor.number', [second], true);
}

/** A sort code and an account number side by side tell each other. */
function giveBritishAccount(matching: Matching, free: () => AlignedColumn[]): void {
  const isSortCode = (column: Column): boolean => holds(column, (cell) => /^\d\d-?\d\d-?\d\d$/.test(cell));
  const isNumber = (column: Column): boolean => holds(column, (cell) => /^\d{8}$/.test(cell));
  const [codes, numbers] = [free().filter(isSortCode), free().filter(isNumber)];
  if (matching.columnOf('creditor.account') || numbers.length === 0 || (codes.length === 0 && !matching.columnOf('creditor.bank'))) return;
  matching.give('creditor.bank', codes, true);
  matching.give('creditor.account', numbers, true);
}

/** Some headings mean one thing or another by the columns beside them. */
function readTogether(matching: Matching): void {
  const [name, surname, firstName] = (['name', 'surname', 'firstName'] as const).map((fact) => matching.columnOf(`creditor.${fact}`));
  if (name && /^(name|jmeno|meno|nume|име)$/.test(bare(name.heading)) && !surname !== !firstName)
    matching.rename('creditor.name', surname ? 'creditor.firstName' : 'creditor.surname');
  // In a payment to the budget, a personal number is that of whoever owes it.
  if (matching.columnOf('budget.liableName')) matching.rename('creditor.taxId', 'budget.liableId');
}

/** Each column's role: the one that the user chose, else by its heading, else by its values. */
export function matchColumns(columns: readonly AlignedColumn[], chosen: Readonly<Record<string, Role | ''>> = {}): Match[] {
  const matching = new Matching(columns, chosen);
  const candidates = candidatesAmong(columns, matching.open);
  giveAccounts(matching, candidates);
  for (const { role, isDoubtful } of candidates.filter((candidate) => candidate.role !== 'creditor.account')) {
    const fitting = candidates.filter((candidate) => candidate.role === role).map(({ column }) => column);
    matching.give(role, fitting, isDoubtful);
  }
  readTogether(matching);

  const free = (): AlignedColumn[] =>
    matching.open.filter((column) => !candidateFor(column.heading) && !candidates.some((candidate) => candidate.column === column));
  giveBritishAccount(matching, free);
  for (const [role, fits] of BY_CONTENT) matching.give(role, free().filter(fits), true);
  if (matching.columnOf('creditor.account') && !matching.columnOf('creditor.surname')) {
    const words = (): AlignedColumn[] => free().filter((column) => holds(column, isWords));
    // A name has two words more often than a town or a department has.
    const names = words().filter((column) => !holds(column, (cell) => /\d{2}/.test(cell)));
    matching.give('creditor.name', [...names.filter((column) => holds(column, (cell) => cell.includes(' '))), ...names], true);
    if (candidates.length === 0) matching.give('message', words(), true);
  }
  return matching.matches;
}
