import { partyFactOf, partyRole, type Role } from '../../model/payment';
import { parseTypedDay } from '../../model/typed';
import { isCurrency } from '../../rules/currencies';
import { looksLikeIban } from '../../rules/iban';
import { shareOf } from '../../rules/recognition';
import { isBic } from '../../rules/types';
import { readAmount } from './cells';
import { bare, claimOf, isAside, type Claim } from './headings';

export interface Column {
  heading: string;
  /** Its first filled cells. */
  cells: readonly string[];
}

export interface Match {
  role?: Role;
  /** Only its values speak for the role. */
  guessed?: boolean;
  /** The heading of another column that could have had the role. */
  rival?: string;
}

export const isAccount = (cell: string): boolean => looksLikeIban(cell) || /^(\d{1,6}-)?\d{2,10} ?\/ ?\d{4}$/.test(cell);
export const isAmount = (cell: string): boolean => readAmount(cell, { decimalMark: '.' }) !== undefined;
const isDate = (cell: string): boolean => Boolean(parseTypedDay(cell, 'day-first') ?? parseTypedDay(cell, 'month-first'));
const isWords = (cell: string): boolean => /\p{L}{2}/u.test(cell) && !isAccount(cell) && !isCurrency(cell) && !isAmount(cell);

/** A total's label or a slip must not hide what a column holds. */
const holds = ({ cells }: Column, fits: (cell: string) => boolean): boolean => shareOf(cells, fits) > 0.6;

/** A heading's claim, corrected by what stands under it. */
function checkedClaim(column: Column): Claim | undefined {
  const claim = claimOf(column.heading);
  if (!claim || column.cells.length === 0) return claim && { ...claim, rank: claim.rank + 1000 };
  const [party, fact] = partyFactOf(claim.role) ?? [];
  if (party && (fact === 'name' || fact === 'bankName') && holds(column, isAccount)) return { role: partyRole(party, 'account'), rank: 0 };
  if (party && fact === 'account' && holds(column, isAccount)) return { ...claim, rank: claim.rank - 100 };
  if (party && (fact === 'bankName' || fact === 'bank') && holds(column, isBic)) return { ...claim, role: partyRole(party, 'bic') };
  if (party && fact === 'bankName' && holds(column, (cell) => /^[\d-]+$/.test(cell))) return { ...claim, role: partyRole(party, 'bank') };
  const hasFigures = column.cells.some((cell) => /\d/.test(cell));
  return hasFigures || !(claim.role === 'amount' || claim.role === 'date' || fact === 'account') ? claim : undefined;
}

const BY_CONTENT: readonly (readonly [Role, (column: Column) => boolean])[] = [
  ['creditor.account', (column) => holds(column, isAccount)],
  ['currency', (column) => holds(column, isCurrency)],
  ['creditor.bic', (column) => holds(column, (cell) => isBic(cell) && /\d|XXX$/.test(cell))],
  ['date', (column) => !isAside(column.heading) && holds(column, (cell) => /\D/.test(cell) && isDate(cell))],
  // Whole numbers alone may as well be symbols or invoice numbers.
  [
    'amount',
    (column) =>
      !isAside(column.heading) && holds(column, isAmount) && column.cells.some((cell) => isAmount(cell) && /\d[.,]\d|\p{Sc}/u.test(cell)),
  ],
];

const varies = ({ cells }: Column): boolean => new Set(cells).size > 1;

/** A heading such as "Name" is a part of the name where another column has the other part. */
function shareName(columns: readonly Column[], matches: Match[]): void {
  const has = (role: Role): boolean => matches.some((match) => match.role === role);
  const index = matches.findIndex(({ role }) => role === 'creditor.name');
  if (!/^(name|jmeno|nume|име)$/.test(bare(columns[index]?.heading ?? '')) || has('creditor.surname') === has('creditor.firstName')) return;
  matches[index] = { role: has('creditor.surname') ? 'creditor.firstName' : 'creditor.surname' };
}

/** Each column's role: the one that the user chose, else by its heading, else by its values. */
export function matchColumns(columns: readonly Column[], chosen: Readonly<Record<string, Role | ''>> = {}): Match[] {
  const isChosen = ({ heading }: Column): boolean => Object.hasOwn(chosen, heading);
  const matches: Match[] = columns.map((column) => ({ role: (isChosen(column) && chosen[column.heading]) || undefined }));
  const isTaken = (role: Role): boolean => matches.some((match) => match.role === role);
  const give = (role: Role, [first, second]: readonly Column[], guessed: boolean): void => {
    if (first && !isTaken(role)) matches[columns.indexOf(first)] = { role, guessed, rival: second?.heading };
  };

  const claims = columns.flatMap((column) => {
    const claim = isChosen(column) ? undefined : checkedClaim(column);
    return claim ? { ...claim, column } : [];
  });
  claims.sort((one, other) => one.rank - other.rank);
  for (const { role } of claims) {
    const claiming = claims.filter(
      (claim, index) =>
        claim.role === role && (claim.column.cells.length > 0 || !claims.slice(0, index).some((other) => other.role === role)),
    );
    give(
      role,
      claiming.map(({ column }) => column),
      false,
    );
  }
  if (!columns.some((column, index) => isChosen(column) && matches[index]?.role === 'creditor.name')) shareName(columns, matches);

  const free = (): Column[] => columns.filter((column, index) => !matches[index]?.role && !isChosen(column) && !claimOf(column.heading));
  // Of two columns of accounts, the one that is the same in every row is the payer's.
  const accounts = free().filter((column) => holds(column, isAccount));
  if (accounts.length === 2 && accounts.filter(varies).length === 1)
    give(
      'debtor.account',
      accounts.filter((column) => !varies(column)),
      true,
    );
  for (const [role, fits] of BY_CONTENT) give(role, free().filter(fits), true);
  if (isTaken('creditor.account') && !isTaken('creditor.surname')) {
    const words = free().filter((column) => holds(column, isWords));
    give(
      'creditor.name',
      words.filter((column) => !holds(column, (cell) => /\d{2}/.test(cell))),
      true,
    );
    if (claims.length === 0)
      give(
        'message',
        free().filter((column) => holds(column, isWords)),
        true,
      );
  }
  return matches;
}
