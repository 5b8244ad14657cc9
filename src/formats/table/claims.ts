// What a column says that it holds: by its whole heading, or by a word of it that its cells bear out.
import { partyFactOf, partyRole, type Role } from '../../model/payment';
import { isCurrency } from '../../rules/currencies';
import { termMeant } from '../../rules/terms';
import { isBic } from '../../rules/types';
import { amountClaims } from './amounts';
import { holds, isAccount, isAmount, isDate, isWords, mayBeAccount, type AlignedColumn, type Column } from './content';
import { anyStem, bare, claimOf, isAside, namesPayee, namesPayer, type Claim } from './headings';

export interface ColumnClaim extends Claim {
  column: AlignedColumn;
  isDoubtful?: boolean;
}

const BY_A_WORD = 500;
const WHILE_EMPTY = 1000;

/** A whole heading's claim, corrected by what stands under it. */
function checked(claim: Claim, column: Column): Claim | undefined {
  if (column.cells.length === 0) return { ...claim, rank: claim.rank + WHILE_EMPTY };
  const [party, fact] = partyFactOf(claim.role) ?? [];
  if (party && (fact === 'name' || fact === 'bankName') && holds(column, isAccount)) return { role: partyRole(party, 'account'), rank: 0 };
  if (party && fact === 'account' && holds(column, isAccount)) return { ...claim, rank: claim.rank - 100 };
  // A ledger has accounts too, and a supplier a number.
  if (fact === 'account' && !holds(column, mayBeAccount)) claim = { ...claim, rank: claim.rank + BY_A_WORD + 100 };
  if (fact === 'name' && !holds(column, (cell) => /\p{L}/u.test(cell) && !/^\w{0,4}-?\d+$/.test(cell))) return undefined;
  if (party && (fact === 'bankName' || fact === 'bank') && holds(column, isBic)) return { ...claim, role: partyRole(party, 'bic') };
  if (party && fact === 'bankName' && holds(column, (cell) => /^[\d-]+$/.test(cell))) return { ...claim, role: partyRole(party, 'bank') };
  // A column of fees says how much they are, and not who bears them.
  if (claim.role === 'charges' && holds(column, isAmount)) return undefined;
  const hasFigures = column.cells.some((cell) => /\d/.test(cell));
  return hasFigures || !(claim.role === 'amount' || claim.role === 'date' || fact === 'account') ? claim : undefined;
}

const DUE = anyStem('due|pay|splat|uhrad|*fallig|zahl|ausfuhr|termin|platnos|scaden|plat|падеж|плащ|оплат|сплат|виплат|выплат|платеж|срок');
const NOT_THE_PAYEES = anyStem('bank|банк|contact|person|user|project|depart|cost|item|product|file|sheet|approv|author|street|city');
const isCode = (cell: string): boolean => /^[A-Z/]{0,4}[\d -]{3,}$/.test(cell);
const isDay = (cell: string): boolean => /\D/.test(cell) && isDate(cell);

/** The first that a heading has a word of and the cells fit. */
// prettier-ignore
const WORDS: readonly (readonly [Role, () => RegExp, (cell: string) => boolean])[] = [
  ['creditor.bic', anyStem('bic|swift'), isBic],
  ['creditor.bank', anyStem('sort|routing|clearing|transit|bank code|branch code|kod banky|*blz|мфо|бик'), isCode],
  ['creditor.account', anyStem('*iban|acc|a c|ucet|uctu|*konto|konta|rachun|cont|сметк|рахун|счет'), mayBeAccount],
  ['currency', anyStem('cur|ccy|men|*wahrung|walut|moned|valut|валют|валут'), isCurrency],
  ['date', DUE, isDay],
  ['date', anyStem('date|*datum|data|дата'), isDay],
  ['creditor.name', anyStem('*name|nazev|nazov|nazwa|jmeno|meno|nume|denumir|firm|company|име|наимен|наймен|назв|фио|піб'), isWords],
  ['message', anyStem('messag|descri|detail|purpose|narrat|memo|zprav|sprav|popis|ucel|*zweck|tytul|opis|detal|explic|основан|признач|назнач'), isWords],
  ['reference', anyStem('ref|invoice n|inv n|bill n|rechnungsn|cislo faktur|nr faktur'), (cell) => !isDay(cell)],
];

function claimByWord(column: Column): Claim | undefined {
  const [{ heading }, text] = [column, bare(column.heading)];
  const index = WORDS.findIndex(([, words, fits]) => words().test(text) && holds(column, fits));
  const role =
    WORDS[index]?.[0] ??
    (namesPayee(heading) && holds(column, (cell) => isWords(cell) && !/\d{3}/.test(cell)) ? 'creditor.name' : undefined);
  if (!role || (role === 'creditor.name' && NOT_THE_PAYEES().test(text))) return undefined;
  if (role === 'date' && (isAside(heading) || /mandat|last|posledn/.test(text))) return undefined;
  const fact = partyFactOf(role)?.[1];
  // A due date beats a plain "Date", and an IBAN under any heading a ledger's account.
  const rank =
    WORDS[index]?.[1] === DUE
      ? (claimOf('date')?.rank ?? 0) - 0.5
      : BY_A_WORD - Number(namesPayee(heading)) - Number(holds(column, isAccount));
  return { role: fact && namesPayer(heading) ? partyRole('debtor', fact) : role, rank };
}

const TERMS: readonly Role[] = ['priority', 'type', 'charges', 'mandate.sequence'];
const TELLING_TERM =
  /^(chaps|bacs|fps|faster.*|sepa instant|instant|urgent|same day|direct debit|s?dd|inkaso|lastschrift|our|sha|ben|shar|slev|frst|rcur|ooff|fnal)$/;
const OF_A_SORT = anyStem('typ|method|kind|sequence|scheme|druh|zpusob|sposob|*art|rodzaj|tip|вид|тип|спос');

/** Under a heading such as "Type", only the words tell whether it is the speed or the direction. */
function claimByTerms(column: Column): (Claim & { isDoubtful: boolean }) | undefined {
  const telling = column.cells.filter((cell) => TELLING_TERM.test(bare(cell)));
  const role = TERMS.find(
    (term) => telling.some((cell) => termMeant(term, cell)) && holds(column, (cell) => termMeant(term, cell) !== undefined),
  );
  return role && { role, rank: BY_A_WORD, isDoubtful: !OF_A_SORT().test(bare(column.heading)) };
}

/** The claims of the `open` columns, the strongest first. */
export function claimsOf(all: readonly AlignedColumn[], open: readonly AlignedColumn[]): ColumnClaim[] {
  const claims = open.flatMap((column): ColumnClaim[] => {
    const whole = claimOf(column.heading);
    const claim = whole ? checked(whole, column) : (claimByTerms(column) ?? claimByWord(column));
    return claim ? [{ ...claim, column }] : [];
  });
  const known = claims.filter(({ role, column }) => role === 'amount' && column.cells.length > 0);
  const isFigures = (column: AlignedColumn): boolean =>
    known.some((claim) => claim.column === column) ||
    (!claims.some((claim) => claim.column === column) && holds(column, isAmount) && !holds(column, isDay));
  const amounts = amountClaims(
    all,
    open.filter(isFigures),
    known.map(({ column }) => column),
  ).map((claim): ColumnClaim => {
    const own = known.find(({ column }) => column === claim.column)?.rank ?? BY_A_WORD;
    return { ...claim, role: 'amount', rank: claim.rank + own / WHILE_EMPTY };
  });
  return [...claims.filter((claim) => !known.includes(claim)), ...amounts].sort((one, other) => one.rank - other.rank);
}
