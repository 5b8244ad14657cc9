// A payment run: from lists of open items to the company's bank files, each through the one way out.
import type { Catalogue } from '../../model/catalogue';
import type { Company } from '../../model/company';
import { secondsOn, type Clock, type Day } from '../../model/day';
import { newId } from '../../model/new-id';
import { Refusal } from '../../model/refusal';
import type { NamedBytes } from '../../model/syntax';
import { payerAnswers } from '../company/accounts';
import { paymentsSaved, withSave } from '../company/history';
import { mergePayees } from '../company/payees';
import { stemOf } from '../convert/convert';
import { withDistinctNames } from '../convert/split';
import { isSplitPayment } from '../convert/split-payments';
import type { BankDocument } from '../document/document';
import { exportBatch, type Export } from '../export/export';
import type { Reply } from '../export/prompts';
import type { PastExport } from '../screen/duplicates';
import { confirming, type ConfirmedAccounts } from '../screen/payees';
import { settledItem } from './already-sent';
import { openItems, remark, remarkOn, type PlacedRemark } from './items';
import { paymentsFor, tableOf, type RunPayment } from './payments';
import { paymentsBehind, routePayments, type Routed, type Setting } from './routing';
import { shareOut, type Selection, type Share } from './shares';

export interface RunOrder extends Selection {
  company: Company;
  catalogue: Catalogue;
  clock: Clock;
  /** What was exported without a company, as before this one was set up. */
  history?: readonly PastExport[];
  /** One payment per payee. */
  combine?: boolean;
  confirmedAccounts?: ConfirmedAccounts;
  /** By default the company's remembered answers. */
  replyFor?(layout: string): Reply;
  /** No decision may be unsettled. */
  strict?: boolean;
}

export interface Run {
  /** One for each row of the lists. */
  shares: Share[];
  exports: (Routed & { result: Export })[];
  /** In which file and on what day each payment leaves. */
  placed: Map<RunPayment, { file: string; day: Day }>;
  /** About the lists and the bank files as wholes. Those about an item are in its share. */
  remarks: PlacedRemark[];
  /** None where they are withheld. */
  files: NamedBytes[];
  withheld?: Refusal;
}

async function exportRoute(route: Routed, order: RunOrder, setting: Setting): Promise<Export> {
  const { account, layout, payments, delays } = route;
  const { company, history, confirmedAccounts, strict } = order;
  const currencies = [...new Set(payments.map(({ invoice }) => invoice.item.currency))].sort().slice(0, 3).join('-');
  const table = await tableOf(payments, route, {
    ...setting,
    stem: `${setting.stem}-${currencies}-${layout.id.split('.').slice(1).join('-')}`,
  });
  return exportBatch(table, {
    target: layout,
    answers: payerAnswers(company, account),
    reply: setting.replyFor(layout.id),
    split: true,
    fixes: { safe: true, accepted: delays },
    screening: { company, history },
    confirmedAccounts,
    strict,
  });
}

/** Gives each finding of the bank files to the item that it is about. */
function enterResults({ exports, placed, remarks }: Run): void {
  for (const { payments, result } of exports) {
    for (const { document, questions } of result.parts) {
      const file = document.storage.name;
      // What one answer mends is said once, of the file.
      const asked = new Set(questions.filter(({ once }) => once).flatMap(({ keys }) => keys));
      const saidOfFile = new Set<string>();
      for (const record of document.rows) {
        const [payment] = paymentsBehind(document, { record }, payments);
        if (payment) placed.set(payment, { file, day: document.view(record).role('date') });
        if (payment?.invoice.item.split && !isSplitPayment(document.view(record)))
          payment.invoice.remarks.push(remark('warning', 'split-payment-lost'));
        if (document.tallyOf(record).units !== payment?.units) throw new Error('a payment of the run is not in its file as it was planned');
      }
      for (const finding of document.findings.all) {
        const [payment] =
          finding.record.level === 'row' && !asked.has(finding.field ?? '') ? paymentsBehind(document, finding, payments) : [];
        // Said above, of the item.
        if (finding.rule === 'split-payment-lost') continue;
        // A twin is named by its row in the list, which is the one that the user sees.
        const twin = finding.rule === 'paid-twice' ? payments[Number(finding.params?.row) - 1]?.invoice.item : undefined;
        const said = twin
          ? remark('warning', 'item-listed-twice', { name: twin.list.storage.name, row: twin.list.numberOf(twin.record) })
          : remarkOn(document, finding);
        if (!payment && !saidOfFile.has(said.message)) remarks.push({ file, row: 0, ...said });
        if (!payment) saidOfFile.add(said.message);
        else if (!payment.invoice.remarks.some(({ message }) => message === said.message)) payment.invoice.remarks.push(said);
      }
    }
  }
}

/** Two accounts may use one format, whose files would then have the same name. */
function nameApart(exports: Run['exports']): void {
  const parts = exports.flatMap(({ result }) => result.parts);
  const named = withDistinctNames(
    parts.flatMap(({ document, files }) => (files.length > 0 ? files : { name: document.storage.name, bytes: new Uint8Array() })),
  );
  let at = 0;
  for (const part of parts) {
    const own = named.slice(at, (at += part.files.length || 1));
    part.document.storage = { ...part.document.storage, name: own[0]?.name ?? '' };
    if (part.files.length > 0) part.files = own;
  }
}

const hasError = ({ remarks }: Pick<Share, 'remarks'>): boolean => remarks.some(({ severity }) => severity === 'error');

/** Either all of a run's files are made, or none is. */
export async function makeRun(lists: readonly BankDocument[], order: RunOrder): Promise<Run> {
  const { company, catalogue, clock, combine = false } = order;
  if (company.accounts.length === 0) throw new Refusal('no-accounts', { name: company.name });
  const replyFor =
    order.replyFor ??
    ((layout: string): Reply =>
      ({ name }) =>
        company.answers[layout]?.[name]);
  const setting: Setting = { company, catalogue, clock, replyFor, stem: lists[0] ? stemOf(lists[0]) : 'run' };

  const { items, remarks } = openItems(lists, company);
  const { shares, debts } = shareOut(items, company.history, order);
  for (const { invoice } of debts.flat())
    if (!invoice.item.payee.account && !hasError(invoice)) invoice.remarks.push(remark('error', 'item-without-account'));
  const payments = debts.flatMap((own) => paymentsFor(own, combine)).filter(({ settles }) => !settles.some(hasError));
  const { routed, unrouted } = await routePayments(payments, setting);
  for (const [{ settles }, reason] of unrouted) for (const share of settles) if (share.outcome === 'paid') share.remarks.push(reason);

  const run: Run = { shares, exports: [], placed: new Map(), remarks, files: [] };
  for (const [index, route] of routed.entries())
    run.exports.push({ ...route, result: await exportRoute(route, order, { ...setting, clock: secondsOn(clock, index) }) });
  nameApart(run.exports);
  enterResults(run);

  const stopped = shares.filter(hasError);
  for (const share of stopped) share.outcome = 'stopped';
  const [first] = stopped;
  const place = first && { name: first.item.list.storage.name, row: first.item.list.numberOf(first.item.record) };
  const refusals = run.exports.flatMap(({ result }) => result.withheld ?? []);
  const withheld = place ? new Refusal('run-stopped', place) : hasError(run) ? new Refusal('errors-remain') : refusals[0];
  return withheld
    ? { ...run, withheld }
    : { ...run, files: run.exports.flatMap(({ result }) => result.parts.flatMap(({ files }) => files)) };
}

/** The company once a run's files are saved: with the run in its history, the confirmed accounts and, if wanted, the new payees. */
export function afterRun<Kept extends Company>(company: Kept, run: Run, { clock, confirmedAccounts }: RunOrder, addsPayees = true): Kept {
  if (run.files.length === 0) return company;
  const paid = run.shares.filter(({ outcome, item }) => outcome === 'paid' && item.payee.name && (addsPayees || item.standing !== 'new'));
  const { payees } = mergePayees(
    company.payees,
    paid.map(({ item }) => item.payee),
    confirming(confirmedAccounts),
  );
  const documents = run.exports.flatMap(({ result }) => result.parts.map(({ document }) => document));
  const inOrder = run.exports.flatMap(({ payments, result }) =>
    result.parts.flatMap(({ document }) =>
      document.rowsIn(document.root).map((record) => paymentsBehind(document, { record }, payments)[0]),
    ),
  );
  const places = new Map(inOrder.flatMap((payment, place) => payment?.settles.map((share) => [share, place] as const) ?? []));
  return withSave(
    { ...company, payees },
    {
      id: newId(),
      name: run.files.map(({ name }) => name).join(', '),
      day: clock.today,
      payments: [...paymentsSaved(documents)],
      items: run.shares
        .filter(({ paid: units }) => units !== 0n)
        .map((share) => ({ ...settledItem(share.item, share.paid), payment: places.get(share) })),
    },
  );
}
