// The open items of a run, as its lists state them.
import { LEDGER_CREDIT } from '../../formats/table/cells';
import { PERHAPS_CREDIT, UNKNOWN_METHOD } from '../../formats/table/not-to-pay';
import { findingSentence } from '../../messages/translate';
import type { Company, Payee } from '../../model/company';
import type { Day } from '../../model/day';
import type { Params, RuleId, Severity } from '../../model/finding';
import { toUnits } from '../../model/money';
import type { Payment } from '../../model/payment';
import type { FileRecord } from '../../model/record';
import { Refusal } from '../../model/refusal';
import { describeFinding } from '../check/describe';
import { checkRecord } from '../check/record';
import { ValueChecker } from '../check/values';
import { accountKey, formsOf } from '../company/accounts';
import { numberKey } from '../company/item-keys';
import { nameKey, taxKey } from '../company/names';
import { offersFor, PayeeList, type Standing } from '../company/payee-list';
import { columnHeaded, payeeIn, paymentTo } from '../company/payees';
import { withPayDay } from '../convert/pay-day';
import { isMarkedSplit } from '../convert/split-payments';
import type { BankDocument } from '../document/document';
import { findingOf, type Finding } from '../document/findings';
import { paymentOf } from '../payment/payment';
import { holdsPayments } from '../screen/duplicates';
import { creditInLedgerForm } from './credit-notes';
import { treatmentIn, type Objection, type Remark } from './marks';
import { splitTitleReader } from './split-titles';

export type { Remark };

/** A remark with its list or its bank file, and its row in that list. */
export interface PlacedRemark extends Remark {
  file: string;
  row: number;
  line?: number;
}

export const remark = (severity: Severity, rule: RuleId, params: Params = {}): Remark => ({
  severity,
  rule,
  message: findingSentence(rule, params),
});

export function remarkOn(document: BankDocument, finding: Finding): Remark {
  return { severity: finding.severity, rule: finding.rule, message: describeFinding(document, finding).message };
}

/** An invoice, or with a negative amount a credit note. */
export interface OpenItem {
  /** Made of what it says, so that a choice stays with it when its list is edited. */
  id: string;
  list: BankDocument;
  record: FileRecord;
  /** With what the company's list of payees adds. */
  payment: Payment;
  payee: Payee;
  /** The same for all of one payee's items. */
  payeeKey: string;
  standing: Standing;
  /** What the company's list of payees added. */
  added: string[];
  number: string;
  /** Empty where it has none, and so is due now. */
  due: Day;
  currency: string;
  /** Nothing where the amount cannot be read. */
  units: bigint | undefined;
  /** Its amount, currency or date is in doubt, so it stops the run whether or not it is due. */
  isUnreadable: boolean;
  remarks: Remark[];
  objection?: Objection;
  /** Its list marks it as a split payment. The title is for paying all of it. */
  split?: { title?: string };
}

const NUMBER_HEADING =
  /^(cislo( dokladu)?|doklad c|c dokladu|(document|doc|bill|item|voucher) (no|number|nr)|number|no|(beleg|dokument(en)?) ?(nr|nummer)|(nr|numer) (dok|dokumentu)|numer|(nr|numar) (doc|document)|numar|номер( документа| на документа?)?)$/;

type ReadItem = Omit<OpenItem, 'id' | 'payeeKey'> & { listed?: Payee };

/** A row that is held back has no findings, yet it may be a credit note, and the user may tick it. */
const findingsIfPaid = (list: BankDocument, record: FileRecord): readonly Finding[] =>
  record.held
    ? checkRecord(list, record, list.findings.ownOf, new ValueChecker()).map((fault) => findingOf(fault, record))
    : list.findings.ownOf(record);

const holdsBack = ({ fix }: Finding): boolean => fix !== undefined && 'action' in fix && fix.action === 'hold-back';

const objectionOf = (said: Remark | undefined): Objection | undefined => said && { whileHeld: said, onceTicked: said };

function reader(list: BankDocument, payees: PayeeList, usualCurrency: string): (record: FileRecord) => ReadItem {
  const numberColumn = columnHeaded(list, NUMBER_HEADING);
  const treatmentOf = treatmentIn(list);
  const splitTitleOf = splitTitleReader(list);
  const hasCurrency = list.schema.roles.has('currency');
  const isBasic = ({ field = '', masksFields }: Finding): boolean =>
    masksFields === true || list.schema.rolesOf(field).some((role) => role === 'amount' || role === 'currency' || role === 'date');

  return (record) => {
    const row = list.view(record);
    const stated = withPayDay(paymentOf(row), row);
    const ledgerCredit = stated.amount === undefined ? creditInLedgerForm(row) : undefined;
    stated.amount ??= ledgerCredit;
    const currency = stated.currency ?? (hasCurrency ? '' : usualCurrency);
    const own = payeeIn({ ...stated, currency }, list.layout.country);
    const match = payees.match(own);
    const offers = offersFor(own, match);
    const payee: Payee = Object.assign({ ...own }, ...offers);

    const findings = findingsIfPaid(list, record).filter(({ rule }) => rule !== LEDGER_CREDIT);
    for (let group = record.parent; group?.parent; group = group.parent) findings.push(...list.findings.ownOf(group));
    const listedUnits = toUnits(stated.amount ?? '');
    const treatment = treatmentOf(row, listedUnits);
    // A bank's file has no such columns, but may have the findings of the table that it was made from.
    const followed = findings.find(holdsBack);
    const objection = treatment ? treatment.objection : objectionOf(followed && remarkOn(list, followed));
    const isTreated = (finding: Finding): boolean =>
      holdsBack(finding) || (treatment !== undefined && (finding.rule === PERHAPS_CREDIT || finding.rule === UNKNOWN_METHOD));
    const remarks = findings.filter((finding) => !isTreated(finding)).map((finding) => remarkOn(list, finding));
    remarks.push(...(treatment?.remarks ?? []));

    const isMarked = findings.some((finding) => finding.severity === 'error' && isBasic(finding));
    const [isIncomplete, isDebit] = [listedUnits === undefined || !currency, stated.type === 'debit'];
    if ((isIncomplete || isDebit) && !isMarked) remarks.push(remark('error', 'item-unreadable'));
    const listedNumber = (numberColumn && row.value(numberColumn)) || stated.message || stated.number;
    const number = stated.reference ?? stated['symbol.variable'] ?? listedNumber ?? '';
    const invoice = { number, units: listedUnits, taxId: payee.taxId ?? match.entries[0]?.taxId, message: stated.message };
    return {
      list,
      record,
      payment: { ...stated, ...paymentTo(payee), currency },
      payee,
      listed: match.entries[0],
      standing: match.standing,
      added: offers.map((offer) => offer.account ?? Object.values(offer).join(', ')),
      number,
      due: stated.date ?? '',
      currency,
      units: treatment?.isTurned && listedUnits ? -listedUnits : listedUnits,
      isUnreadable: isMarked || isIncomplete || (isDebit && !objection),
      remarks,
      objection,
      split: isMarkedSplit(row) ? { title: splitTitleOf(row, invoice) } : undefined,
    };
  };
}

/** Tells the payees apart by tax number, else by name, else by account. An item without a tax number goes with its only namesake. */
function payeeKeys(items: readonly ReadItem[]): string[] {
  const marks = items.map(({ payee, listed }) => ({
    name: nameKey(listed?.name ?? payee.name),
    tax: taxKey(payee.taxId) || taxKey(listed?.taxId),
    payee,
  }));
  const taxes = new Map<string, string>();
  for (const { name, tax } of marks) if (name && tax) taxes.set(name, (taxes.get(name) ?? tax) === tax ? tax : '');
  return marks.map(({ name, tax, payee }, index) => {
    const number = tax || taxes.get(name);
    return number ? `tax ${number}` : name ? `name ${name}` : `account ${accountKey(formsOf(payee)) || index}`;
  });
}

/** Every row of the lists, and what is said of the lists themselves. */
export function openItems(lists: readonly BankDocument[], company: Company): { items: OpenItem[]; remarks: PlacedRemark[] } {
  const other = lists.find((list) => !holdsPayments(list));
  if (other) throw new Refusal('no-items', { name: other.storage.name });
  const [payees, currency] = [new PayeeList(company.payees), company.accounts[0]?.currency ?? ''];
  const read = lists.flatMap((list) => list.rows.map(reader(list, payees, currency)));
  const keys = payeeKeys(read);

  const [counts, firsts] = [new Map<string, number>(), new Map<string, ReadItem>()];
  const firstWith = (item: ReadItem, facts: readonly unknown[]): ReadItem | undefined => {
    const first = firsts.get(facts.join('|'));
    if (!first) firsts.set(facts.join('|'), item);
    return first;
  };
  const items = read.map((item, index): OpenItem => {
    const [payeeKey, number] = [keys[index] ?? '', numberKey(item.number)];
    const id = [nameKey(item.payee.name), item.number, item.due, item.currency, item.payment.amount].join('|');
    counts.set(id, (counts.get(id) ?? 0) + 1);
    const same = firstWith(item, [payeeKey, item.currency, number, item.due, item.units]);
    // A later list may have only the rest of an invoice, or have moved its day.
    const likes = number ? [item.due, item.units].map((fact) => firstWith(item, [payeeKey, item.currency, number, fact])) : [];
    // Two weeks' lists overlap, while one list may well have two like items.
    const repeated = [same, ...likes].find((first) => first && first.list !== item.list);
    const first = repeated ?? same;
    const twice =
      first && remark('warning', 'item-listed-twice', { name: first.list.storage.name, row: first.list.numberOf(first.record) });
    if (twice && !repeated) item.remarks.push(twice);
    return { ...item, id: `${id}|${counts.get(id)}`, payeeKey, objection: repeated ? objectionOf(twice) : item.objection };
  });

  const remarks = lists.flatMap((list): PlacedRemark[] => {
    const place = { file: list.storage.name, row: 0 };
    const own = list.findings.all
      .filter(({ record }) => record.level === 'file' || record.level === 'loose')
      .map((finding) => ({ ...place, line: finding.line ?? finding.record.source?.line, ...remarkOn(list, finding) }));
    const isAssumed = !list.schema.roles.has('currency') && list.rows.some((row) => !list.tallyOf(row).currency);
    return isAssumed ? [...own, { ...place, ...remark('warning', 'currency-of-account', { currency }) }] : own;
  });
  const credits = items.filter(({ units = 0n }) => units < 0n).length;
  if (credits > items.length / 2) remarks.push({ file: lists[0]?.storage.name ?? '', row: 0, ...remark('warning', 'mostly-credits') });
  return { items, remarks };
}
