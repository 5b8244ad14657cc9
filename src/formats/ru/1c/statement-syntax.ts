// A statement lists all its accounts' balances first, and then all its documents. Here each document goes under its balances.
import { grouped } from '../../../model/grouped';
import { toUnits } from '../../../model/money';
import { adopt, newRecord, recordsIn, type FileRecord, type Values } from '../../../model/record';
import type { Piece, Syntax } from '../../../model/syntax';
import { parseTypedAmount } from '../../../model/typed';
import { textFile, type GrammarMaker } from '../../../syntax/text-file';
import { exchangeGrammar } from './syntax';
import { STATED_TWICE } from './twins';

type Side = 'payer' | 'payee';

/** Which party of a document the account is. Where it is both, the day on which the document was booked tells. */
export function sideOf(account: string, textOf: (key: string) => string | undefined): Side | undefined {
  const [pays, isPaid] = [textOf('payerAccount') === account, textOf('payeeAccount') === account];
  if (account && pays !== isPaid) return pays ? 'payer' : 'payee';
  const [debited, credited] = [Boolean(textOf('debited')), Boolean(textOf('credited'))];
  return debited === credited ? undefined : debited ? 'payer' : 'payee';
}

const sortable = (day = ''): string => day.split('.').reverse().join('');
const unitsOf = (text = ''): bigint | undefined => toUnits(parseTypedAmount(text) ?? '');

/** A transfer between two of the file's accounts stands once for each. `seen` has those whose payer's side has come. */
function accountOf(values: Values, isOwn: (account: string) => boolean, seen: Set<string>): string | undefined {
  const { payerAccount = '', payeeAccount = '', debited, credited } = values;
  if (!isOwn(payerAccount) || !isOwn(payeeAccount)) return [payerAccount, payeeAccount].find(isOwn);
  if (Boolean(debited) !== Boolean(credited)) return debited ? payerAccount : payeeAccount;
  const identity = [values.documentNumber, values.documentDate, values.amount, payerAccount, payeeAccount].join();
  return seen.delete(identity) ? payeeAccount : (seen.add(identity), payerAccount);
}

function arrange(root: FileRecord): FileRecord {
  const [rows, loose] = [recordsIn(root, 'row'), recordsIn(root, 'loose')];
  const groups = root.children.filter(({ level, source }) => level === 'group' && source?.text);
  const byAccount = grouped(groups, ({ values }) => values.account ?? '');
  const listed = root.values.accounts?.split('; ') ?? [];
  const isOwn = (account: string): boolean => account !== '' && (byAccount.has(account) || listed.includes(account));
  for (const record of [root, ...groups]) record.children = [];
  for (const group of groups) adopt(root, group);

  const withoutBalances = (account: string, line: number): FileRecord[] => {
    const values: Values = account ? { account } : {};
    const own = [adopt(root, newRecord('group', values, { line, text: '', values }))];
    byAccount.set(account, own);
    return own;
  };
  const [seen, booked] = [new Set<string>(), new Map<string, bigint>()];
  const [only] = new Set([...byAccount.keys(), ...listed]).size === 1 ? [...byAccount.keys(), ...listed] : [];
  for (const row of rows) {
    const { values } = row;
    const account = accountOf(values, isOwn, seen) ?? only ?? '';
    const own = byAccount.get(account) ?? withoutBalances(account, row.source?.line ?? 1);
    const isDebit = sideOf(account, (key) => values[key]) === 'payer';
    const day = sortable((isDebit ? values.debited : values.credited) ?? values.debited ?? values.credited ?? values.documentDate);
    const covering = own.filter(({ values: { from, to = from } }) => sortable(from) <= day && day <= sortable(to));
    // Where several periods have the day, each takes documents until its turnover is reached.
    const turnover = isDebit ? 'debitTurnover' : 'creditTurnover';
    const sumWith = ({ id }: FileRecord): bigint => (booked.get(id + turnover) ?? 0n) + (unitsOf(values.amount) ?? 0n);
    const candidates = covering.length > 0 ? covering : own;
    const group = candidates.find((period) => sumWith(period) <= (unitsOf(period.values[turnover]) ?? 0n)) ?? candidates[0] ?? root;
    booked.set(group.id + turnover, sumWith(group));
    adopt(group, row);
  }
  for (const record of loose) adopt(root, record);
  return root;
}

/** What was read keeps its line. In a new file the balances come before the documents. */
function placeOf({ record, part }: Piece): number {
  if (record.level === 'file') return part === 'tail' ? Number.MAX_SAFE_INTEGER : -1;
  return record.source?.line ?? Number(record.level === 'row');
}

const grammar: GrammarMaker = (shape, form, text) => {
  const lines = exchangeGrammar(true)(shape, form, text);
  return {
    ...lines,
    parse: (whole) => arrange(lines.parse(whole)),
    pieces: (root) => [...lines.pieces(root)].sort((one, other) => placeOf(one) - placeOf(other)),
    // Nobody can mend a bank's statement, and its second spelling of a name is often another.
    faultsOf: (record) => lines.faultsOf(record).filter(({ rule }) => rule !== STATED_TWICE),
  };
};

export const statementSyntax: Syntax = textFile('lines', { encodings: ['windows-1251', 'cp866', 'utf-8'], bom: 'accepted' }, grammar);
