// What a column says that it holds: by its whole heading, or by a word of it that its cells bear out.
import { partyFactOf, partyRole, type Role } from '../../model/payment';
import { isCurrency } from '../../rules/currencies';
import { termMeant } from '../../rules/terms';
import { isBic } from '../../rules/types';
import { amountCandidates } from './amounts';
import { holds, isAccount, isAmount, isDate, isWords, mayBeAccount, type AlignedColumn, type Column } from './content';
import { anyStem, bare, candidateFor, isAside, namesPayee, namesPayer, type Candidate } from './headings';

export interface ColumnCandidate extends Candidate {
  column: AlignedColumn;
  isDoubtful?: boolean;
}

const BY_A_WORD = 500;
const WHILE_EMPTY = 1000;

/** The role that a whole heading suggests, corrected by what stands under it. */
function checked(candidate: Candidate, column: Column): Candidate | undefined {
  if (column.cells.length === 0) return { ...candidate, rank: candidate.rank + WHILE_EMPTY };
  const [party, fact] = partyFactOf(candidate.role) ?? [];
  if (party && (fact === 'name' || fact === 'bankName') && holds(column, isAccount)) return { role: partyRole(party, 'account'), rank: 0 };
  if (party && fact === 'account' && holds(column, isAccount)) return { ...candidate, rank: candidate.rank - 100 };
  // A ledger has accounts too, and a supplier a number.
  if (fact === 'account' && !holds(column, mayBeAccount)) candidate = { ...candidate, rank: candidate.rank + BY_A_WORD + 100 };
  if (fact === 'name' && !holds(column, (cell) => /\p{L}/u.test(cell) && !/^\w{0,4}-?\d+$/.test(cell))) return undefined;
  if (party && (fact === 'bankName' || fact === 'bank') && holds(column, isBic)) return { ...candidate, role: partyRole(party, 'bic') };
  if (party && fact === 'bankName' && holds(column, (cell) => /^[\d-]+$/.test(cell)))
    return { ...candidate, role: partyRole(party, 'bank') };
  // A column of fees says how much they are, and not who bears them.
  if (candidate.role === 'charges' && holds(column, isAmount)) return undefined;
  const hasFigures = column.cells.some((cell) => /\d/.test(cell));
  return hasFigures || !(candidate.role === 'amount' || candidate.role === 'date' || fact === 'account') ? candidate : undefined;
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

function candidateByWord(column: Column): Candidate | undefined {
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
      ? (candidateFor('date')?.rank ?? 0) - 0.5
      : BY_A_WORD - Number(namesPayee(heading)) - Number(holds(column, isAccount));
  return { role: fact && namesPayer(heading) ? partyRole('debtor', fact) : role, rank };
}

const TERMS: readonly Role[] = ['priority', 'type', 'charges', 'mandate.sequence'];
const TELLING_TERM =
  /^(chaps|bacs|fps|faster.*|sepa instant|instant|urgent|same day|direct debit|s?dd|inkaso|lastschrift|our|sha|ben|shar|slev|frst|rcur|ooff|fnal)$/;
const OF_A_SORT = anyStem('typ|method|kind|sequence|scheme|druh|zpusob|sposob|*art|rodzaj|tip|вид|тип|спос');

/** Under a heading such as "Type", only the words tell whether it is the speed or the direction. */
function candidateByTerms(column: Column): (Candidate & { isDoubtful: boolean }) | undefined {
  const telling = column.cells.filter((cell) => TELLING_TERM.test(bare(cell)));
  const role = TERMS.find(
    (term) => telling.some((cell) => termMeant(term, cell)) && holds(column, (cell) => termMeant(term, cell) !== undefined),
  );
  return role && { role, rank: BY_A_WORD, isDoubtful: !OF_A_SORT().test(bare(column.heading)) };
}

/** The roles that the `open` columns may have, the likeliest first. */
export function candidatesAmong(all: readonly AlignedColumn[], open: readonly AlignedColumn[]): ColumnCandidate[] {
  const candidates = open.flatMap((column): ColumnCandidate[] => {
    const whole = candidateFor(column.heading);
    const candidate = whole ? checked(whole, column) : (candidateByTerms(column) ?? candidateByWord(column));
    return candidate ? [{ ...candidate, column }] : [];
  });
  const known = candidates.filter(({ role, column }) => role === 'amount' && column.cells.length > 0);
  const isFigures = (column: AlignedColumn): boolean =>
    known.some((candidate) => candidate.column === column) ||
    (!candidates.some((candidate) => candidate.column === column) && holds(column, isAmount) && !holds(column, isDay));
  const amounts = amountCandidates(
    all,
    open.filter(isFigures),
    known.map(({ column }) => column),
  ).map((candidate): ColumnCandidate => {
    const own = known.find(({ column }) => column === candidate.column)?.rank ?? BY_A_WORD;
    return { ...candidate, role: 'amount', rank: candidate.rank + own / WHILE_EMPTY };
  });
  return [...candidates.filter((candidate) => !known.includes(candidate)), ...amounts].sort((one, other) => one.rank - other.rank);
}
