// A run as plain data, for the page, the command and the API.
import type { Day } from '../../model/day';
import type { Decision } from '../../model/decision';
import { fromUnits, type Amount } from '../../model/money';
import { accountInWords } from '../company/accounts';
import type { Standing } from '../company/payee-list';
import { totalsOf, type Total } from '../document/totals';
import type { AppliedFix } from '../export/fixes';
import { decisionsIn, type Verdict } from '../export/verdict';
import { changedAccountsIn, type ChangedAccount, type ConfirmedAccounts } from '../screen/payees';
import type { PlacedRemark, Remark } from './items';
import type { RunPayment } from './payments';
import type { Run } from './run';
import { byPayeeAndCurrency, proofOf, type ItemState, type RunProof, type Share } from './shares';

export interface ItemReport {
  id: string;
  /** Its list. */
  file: string;
  row: number;
  line?: number;
  name: string;
  account: string;
  payee: Standing;
  /** What the company's list of payees added. */
  added: string[];
  number: string;
  due: Day;
  currency: string;
  /** Absent where it cannot be read. */
  amount?: Amount;
  outcome: ItemState;
  /** What this run settles of it, and what credit notes cover of that. */
  settled: Amount;
  credited: Amount;
  held: Amount;
  sent?: { amount: Amount; name: string; day: Day };
  paidIn?: { file: string; day: Day };
  findings: Remark[];
}

/** Which invoices a payee is paid, less which credit notes. */
export interface Remittance {
  name: string;
  currency: string;
  total: Amount;
  items: Pick<ItemReport, 'number' | 'due' | 'amount' | 'settled'>[];
  payments: { account: string; day: Day; amount: Amount }[];
}

export interface RunReport {
  proof: Record<string, RunProof>;
  items: ItemReport[];
  files: { name: string; format: string; account: string; count: number; totals: Total[]; decisions: Decision[]; fixes: AppliedFix[] }[];
  remittances: Remittance[];
  changedAccounts: Omit<ChangedAccount, 'record'>[];
  findings: PlacedRemark[];
  verdict: Verdict;
}

function itemReport({ item, outcome, paid, credited, held, sent, remarks }: Share, paidIn: ItemReport['paidIn']): ItemReport {
  const { id, list, record, payee, standing, added, number, due, currency, units } = item;
  return {
    ...{ id, file: list.storage.name, row: list.numberOf(record), line: record.source?.line },
    ...{ name: payee.name, account: accountInWords(payee), payee: standing, added, number, due, currency, outcome, paidIn },
    amount: units === undefined ? undefined : fromUnits(units),
    settled: fromUnits(paid),
    credited: fromUnits(credited),
    held: fromUnits(held),
    sent: sent?.units ? { amount: fromUnits(sent.units), name: sent.name, day: sent.day } : undefined,
    findings: remarks,
  };
}

function remittanceOf(shares: readonly Share[], paymentOf: ReadonlyMap<Share, RunPayment>, { placed }: Run): Remittance {
  const payments = [...new Set(shares.flatMap((share) => paymentOf.get(share) ?? []))];
  const { payee, currency = '' } = (payments[0]?.invoice ?? shares[0])?.item ?? {};
  return {
    name: payee?.name ?? '',
    currency,
    total: fromUnits(shares.reduce((sum, { paid }) => sum + paid, 0n)),
    items: shares
      .toSorted((one, other) => Number(one.paid < 0n) - Number(other.paid < 0n))
      .map(({ item: { number, due, units = 0n }, paid }) => ({ number, due, amount: fromUnits(units), settled: fromUnits(paid) })),
    payments: payments.map((payment) => ({
      account: accountInWords(payment.invoice.item.payee),
      day: placed.get(payment)?.day ?? '',
      amount: fromUnits(payment.units),
    })),
  };
}

export function runReport(run: Run, confirmed?: ConfirmedAccounts): RunReport {
  const { shares, exports, placed, remarks } = run;
  const paymentOf = new Map([...placed.keys()].flatMap((payment) => payment.settles.map((share) => [share, payment] as const)));
  const items = shares.map((share) => {
    const payment = paymentOf.get(share);
    return itemReport(share, payment && placed.get(payment));
  });
  const parts = exports.flatMap(({ account, layout, result }) =>
    result.parts.map(({ document, fixes }) => ({ account, layout, document, fixes })),
  );
  const files = parts.map(({ account, layout, document, fixes }) => ({
    name: document.storage.name,
    format: layout.id,
    account: account.account,
    count: document.rows.length,
    totals: totalsOf(document, document.rows),
    decisions: decisionsIn([document]),
    fixes,
  }));
  const changed = parts.flatMap(({ document }) => changedAccountsIn(document, confirmed));
  const findings = [...remarks, ...items.flatMap(({ file, row, line, findings: own }) => own.map((one) => ({ file, row, line, ...one })))];
  const isAssumed = files.some(({ decisions }) => decisions.length > 0);
  return {
    proof: proofOf(shares),
    items,
    files,
    remittances: byPayeeAndCurrency(shares.filter(({ paid }) => paid !== 0n)).map((own) => remittanceOf(own, paymentOf, run)),
    changedAccounts: [
      ...new Map(
        changed.map(({ name, account, usual, isConfirmed }) => [`${name} ${account}`, { name, account, usual, isConfirmed }]),
      ).values(),
    ],
    findings,
    verdict: findings.some(({ severity }) => severity === 'error')
      ? 'errors'
      : findings.length > 0
        ? 'warnings'
        : isAssumed
          ? 'assumed'
          : 'clean',
  };
}
