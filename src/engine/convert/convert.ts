import type { Layout, NeutralRow } from '../../model/layout';
import { ACCOUNT_FACTS, partyFactOf, partyRole, rolesIn, type Payment } from '../../model/payment';
import type { FileRecord } from '../../model/record';
import { accountForms } from '../../rules/account-forms';
import type { Finding } from '../check/findings';
import type { BankDocument, Context } from '../document';
import { refuseUnknownNames, setAnswers } from '../edit/answers';
import { editDocument } from '../edit/edit';
import { fixAll, type Fixable } from '../edit/fixes';
import { accountOf, BY_OWNER, nameOf, paymentOf, withParties } from '../payment';
import { schemaOf, type Schema } from '../schema';
import type { RecordView } from '../view';
import { buildDocument, type BuildOptions } from './build';
import { splitNeutralRow, valuesFor } from './draft';
import { withAnswers } from './forms';
import { damageFault, isDamage, uncarried } from './losses';
import { questionsOf, type Question } from './questions';
import { ConversionLedger, type ReportEntry } from './report';
import { derivedBalances } from './running-balances';
import { draftForTable, draftFromTable, portableValue, tableLayoutFor } from './tables';
import { homeOf, whyNotConvertible } from './targets';

export interface ConvertOptions {
  /** Set on every row of the result, by role or by the target's field key. */
  answers?: NeutralRow;
  settings?: Context['settings'];
  /** By default, all that are not held back. */
  rows?: readonly FileRecord[];
}

export interface Conversion {
  document: BankDocument;
  report: ReportEntry[];
  questions: Question[];
}

/** The source's row for each of the result's. */
type Made = Omit<Conversion, 'questions'> & { origins: Map<FileRecord, FileRecord> };

const CUTS: readonly string[] = ['too-long', 'too-wide'];

/** To a table and back every field travels under its own key. */
async function copyFields(rows: readonly RecordView[], layout: Layout, answers: NeutralRow, options: BuildOptions): Promise<Made> {
  const drafts = rows.map(layout.table ? draftForTable : draftFromTable);
  const made = await buildDocument(layout, drafts, { ...options, complete: true });
  const { document } = made;
  editDocument(document, (edit) => setAnswers(edit, document.rows, answers));
  const ledger = new ConversionLedger(new Map());
  rows.forEach((source, index) => {
    const target = document.view(made.rows[index] ?? document.root);
    for (const { key, label, technical } of document.schema.fields) {
      const [before, after] = [portableValue(source, key), portableValue(target, key)];
      const outcome = before === after ? 'kept' : !after ? 'left-out' : before ? 'rewritten' : 'derived';
      if (!technical && (before || after)) ledger.enter(outcome, key, () => label, source.document.numberOf(source.record), before, after);
    }
  });
  return {
    document,
    report: ledger.report,
    origins: new Map(rows.map(({ record }, index) => [record, made.rows[index] ?? document.root])),
  };
}

function portablePayment(row: RecordView): Payment {
  const payment = paymentOf(row);
  for (const role of ['amount', 'date'] as const) {
    const unread = payment[role] ? undefined : row.document.schema.keysOf(role).find((key) => row.reading(key) === undefined);
    if (unread) payment[role] = portableValue(row, unread);
  }
  return payment;
}

/** A bank takes orders only from accounts that it keeps, so one at another bank is left out and asked for. */
function forBankOf(target: Schema, payment: Payment, credited: boolean, home: string | undefined): Payment {
  const ownBank = withParties(target.implies, BY_OWNER, credited)['client.bank'];
  const { bank } = ownBank ? accountForms(payment, 'client', home) : {};
  if (!bank || bank === ownBank) return payment;
  const atOldBank = [...ACCOUNT_FACTS, 'bank', 'bic', 'bankName', 'bankCountry', 'bankAddress'] as const;
  return Object.fromEntries(Object.entries(payment).filter(([role]) => !atOldBank.some((fact) => role === partyRole('client', fact))));
}

/** The fields with no role that both layouts have: those of one bank, or of one standard. */
function sharedKeys(source: Schema, target: Schema): string[] {
  const home = homeOf(source.layout);
  return target.fields
    .filter(({ key, name, control, technical, unique }) => {
      const twin = schemaOf(home).field(key);
      const related = home.bank === target.layout.bank || (twin?.name === name && home.syntax.family === target.layout.syntax.family);
      return twin && related && !control && !technical && !unique && target.rolesOf(key).length + source.rolesOf(key).length === 0;
    })
    .map(({ key }) => key);
}

function eachPayeeOnce(rows: readonly RecordView[]): RecordView[] {
  const payees = new Map<string, RecordView>();
  for (const row of rows) {
    const payment = paymentOf(row);
    const payee = [accountOf(payment, 'counterparty'), payment['counterparty.bank'], nameOf(payment, 'counterparty')].join('\n');
    if (!payees.has(payee)) payees.set(payee, row);
  }
  return [...payees.values()];
}

/** Makes text fit the target. Each change shows in the report, which compares the result with the source. */
function fitTexts(document: BankDocument): Map<FileRecord, Set<string>> {
  const isText = (key = ''): boolean => document.schema.field(key)?.type.kind === 'text';
  const isFitting = (finding: Finding): finding is Fixable =>
    finding.fix !== undefined &&
    'value' in finding.fix &&
    finding.severity === 'error' &&
    (finding.fix.safe || (CUTS.includes(finding.rule) && isText(finding.field)));
  const cut = new Map<FileRecord, Set<string>>();
  for (const { record, rule, field = '' } of fixAll(document, isFitting))
    if (CUTS.includes(rule)) cut.set(record, (cut.get(record) ?? new Set()).add(field));
  return cut;
}

async function carryPayments(
  all: readonly RecordView[],
  source: Schema,
  layout: Layout,
  answers: NeutralRow,
  options: BuildOptions,
): Promise<Made> {
  const schema = schemaOf(layout);
  const home = source.layout.country ?? layout.country;
  const shared = sharedKeys(source, schema);
  const asPayees = layout.kind === 'beneficiaries' && source.layout.kind !== 'beneficiaries';
  const balances = derivedBalances(all);
  const plans = (asPayees ? eachPayeeOnce(all) : all).map((row) => {
    const credited = row.clientIsCredited;
    const stated = portablePayment(row);
    const { payment: answered, values } = splitNeutralRow(schema, answers, credited);
    const wanted = withAnswers(forBankOf(schema, { ...balances.get(row), ...stated }, credited, home), answered);
    if (asPayees) for (const role of rolesIn(wanted)) if (partyFactOf(role)?.[0] === 'client' || role === 'type') wanted[role] = undefined;
    const carried = { ...Object.fromEntries(shared.filter((key) => row.has(key)).map((key) => [key, portableValue(row, key)])), ...values };
    return { source: row, stated, answered, wanted, carried };
  });
  const drafts = plans.map(({ wanted, carried, source: row }) => ({
    values: { ...valuesFor(schema, wanted, home), ...carried },
    // Each statement has balances of its own.
    group: layout.kind === 'statement' ? `${row.record.parent?.id}.${row.record.parent?.id}` : undefined,
  }));
  const { document, rows } = await buildDocument(layout, drafts, options);
  const ledger = new ConversionLedger(fitTexts(document));
  const origins = new Map<FileRecord, FileRecord>();
  plans.forEach((plan, index) => {
    const target = document.view(rows[index] ?? document.root);
    const found = paymentOf(target);
    ledger.compare({ ...plan, target, found });
    addMarks(document, target.record, uncarried(plan.wanted, found, target, home));
    origins.set(plan.source.record, target.record);
  });
  return { document, report: ledger.report, origins };
}

function addMarks(document: BankDocument, record: FileRecord, marks: NonNullable<FileRecord['uncarried']>): void {
  if (marks.length === 0) return;
  record.uncarried = [...(record.uncarried ?? []), ...marks];
  document.findings.forget([record], new Set());
}

/** A new document in another layout, with what that cost and what it still needs. The source is left as it is. */
export async function convert(
  source: BankDocument,
  target: Layout,
  { answers = {}, settings, rows }: ConvertOptions = {},
): Promise<Conversion> {
  const refusal = whyNotConvertible(source.layout, target);
  if (refusal) throw refusal;
  const layout = target.table ? tableLayoutFor(source, target.table) : target;
  refuseUnknownNames(schemaOf(layout), answers);
  const views = (rows ?? source.rowsIn(source.root)).map((row) => source.view(row));
  const options = { clock: source.context.clock, settings, stem: source.storage.name.replace(/\.[^.]*$/, '') };
  const { document, report, origins } =
    target.table || source.layout.table?.home === target
      ? await copyFields(views, layout, answers, options)
      : await carryPayments(views, source.schema, layout, answers, options);

  for (const finding of source.findings.all.filter(isDamage)) {
    const record = finding.record.level === 'row' ? origins.get(finding.record) : document.root;
    if (record) addMarks(document, record, [damageFault(source, finding)]);
  }
  // What an earlier conversion could not carry must not pass for sound after a second one.
  for (const finding of source.findings.all.filter(({ rule }) => rule.startsWith('uncarried-') || rule === 'source-damaged')) {
    const record = finding.record.level === 'row' ? origins.get(finding.record) : document.root;
    if (record) addMarks(document, record, [{ ...damageFault(source, finding), blocking: finding.blocking }]);
  }
  document.history.clear();
  document.openedAs = document.storage;
  return { document, report, questions: questionsOf(document) };
}
