import type { Company } from '../../model/company';
import type { Kind } from '../../model/layout';
import type { Amount } from '../../model/money';
import { partyRole, type Party, type Payment } from '../../model/payment';
import type { FileRecord } from '../../model/record';
import { describeFinding, plainText, type DescribedFinding } from '../check/describe';
import type { Standing } from '../company/payee-list';
import type { BankDocument } from '../document/document';
import { totalsOf } from '../document/totals';
import type { RecordView } from '../document/view';
import { partsOf } from '../payment/entry-parts';
import { accountOf, BY_DIRECTION, nameOf, statedPayment, withParties } from '../payment/payment';
import { holdsPayments } from '../screen/duplicates';
import { standingsIn } from '../screen/payees';
import { dossierOf } from '../sent/dossier';
import type { PaymentState } from '../sent/evidence';

export interface PartyReport {
  name?: string;
  account?: string;
  bank?: string;
}

export interface PaymentReport extends Pick<Payment, 'type' | 'amount' | 'currency' | 'date' | 'message' | 'reference'> {
  debtor?: PartyReport;
  creditor?: PartyReport;
  symbols?: Partial<Record<'variable' | 'specific' | 'constant', string>>;
}

export interface RowReport extends PaymentReport {
  row: number;
  line?: number;
  /** It is held back, and is not in the count or the totals. */
  held?: true;
  /** What the bank's answers come to, once there are any. */
  state?: PaymentState;
  /** A statement's entry that is not booked, and so is in no total. */
  pending?: true;
  /** The payments that a statement's entry sums. */
  details?: PaymentReport[];
  /** Against a company's list of payees. */
  payee?: Standing;
  fields: Record<string, string>;
}

export interface Report {
  format: string;
  kind: Kind;
  encoding: string;
  count: number;
  totals: Record<string, Amount>;
  rows: RowReport[];
  findings: DescribedFinding[];
}

function partyReport(payment: Payment, party: Party): PartyReport | undefined {
  const name = nameOf(payment, party)?.replaceAll('\n', ' ');
  const [account, bank] = [accountOf(payment, party), payment[partyRole(party, 'bank')] ?? payment[partyRole(party, 'bic')]];
  return name || account || bank ? { name, account, bank } : undefined;
}

function paymentReport(row: RecordView): PaymentReport {
  const payment = withParties(statedPayment(row), BY_DIRECTION, row.clientIsCredited);
  const { type, amount, currency, date, message, reference } = payment;
  const symbols = { variable: payment['symbol.variable'], specific: payment['symbol.specific'], constant: payment['symbol.constant'] };
  const [debtor, creditor] = BY_DIRECTION.map((party) => partyReport(payment, party));
  return {
    type,
    amount,
    currency,
    date,
    debtor,
    creditor,
    message,
    reference,
    symbols: Object.values(symbols).some(Boolean) ? symbols : undefined,
  };
}

function rowReport(document: BankDocument, record: FileRecord): RowReport {
  const row = document.view(record);
  const fields: Record<string, string> = {};
  for (let holder: FileRecord | undefined = record; holder; holder = holder.parent) {
    for (const key of Object.keys(holder.values)) fields[key] = plainText(row, key);
  }
  const details = partsOf(row)?.details.map(paymentReport);
  return {
    row: document.numberOf(record),
    line: record.source?.line,
    held: record.held || undefined,
    state: dossierOf(document).isAnswered ? dossierOf(document).fateOf(record).state : undefined,
    ...paymentReport(row),
    ...(document.isPending(record) && { pending: true }),
    ...(details && { details }),
    fields,
  };
}

export function reportOf(document: BankDocument, company?: Company): Report {
  const standings = company && holdsPayments(document) ? standingsIn(document, company.payees) : undefined;
  const rows = document.rowsIn(document.root);
  return {
    format: document.layout.id,
    kind: document.layout.kind,
    encoding: document.storage.form.encoding,
    count: rows.length,
    totals: Object.fromEntries(totalsOf(document, rows).map(({ currency, amount }) => [currency, amount])),
    rows: document.rows.map((row, index) => Object.assign(rowReport(document, row), standings && { payee: standings[index] })),
    findings: document.findings.all.map((finding) => describeFinding(document, finding)),
  };
}
