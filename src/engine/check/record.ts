import { error, NO_FAULTS, warning, type Fault } from '../../model/finding';
import { ancestorAt, parseExtraKey, type FileRecord } from '../../model/record';
import { unused } from '../../rules/types';
import type { BankDocument } from '../document/document';
import { addFault } from '../document/one-fault-a-field';
import type { CheckedField, RecordChecks } from '../document/schema';
import { RuleView, type RecordView } from '../document/view';
import { checkField, faultOf, unwritable } from './field';
import { markMisreading } from './misread';
import { currencyChangeIn } from './unconverted-amount';
import { inField, inTableOrder, type ValueChecker } from './values';

/** Gives the faults of a record's group or header. */
type FaultsAbove = (record: FileRecord) => readonly Fault[];

function addFaults(faults: Fault[], more: readonly Fault[]): void {
  if (more.length > 0) for (const fault of more) addFault(faults, fault);
}

const masksFields = (fault: Fault): boolean => fault.masksFields === true;
const isMisnaming = (fault: Fault): boolean => fault.rule === 'wrong-file-name';

function wholeFileFaults(file: RecordView): Fault[] {
  const { layout, storage, files } = file.document;
  const faults = [...storage.codec.formFaults(storage.form)];
  const count = file.rowCount;
  if (count === 0 && layout.direction !== 'download') faults.push(error('no-rows'));
  if (layout.maxRows && count > layout.maxRows) faults.push(error('too-many-rows', { params: { count, max: layout.maxRows } }));
  const names = files && layout.direction !== 'download' ? layout.naming?.write(file) : undefined;
  if (names && !names.some((name) => name.toLowerCase() === storage.name.toLowerCase())) {
    const fix = { safe: false, action: 'rename-file' } as const;
    faults.push(warning('wrong-file-name', { params: { wanted: names.join(', ') }, value: storage.name, fix }));
  }
  return faults;
}

/** A surplus cell or an unknown tag can be typed into like any other. */
function extraField(key: string): CheckedField | undefined {
  const extra = parseExtraKey(key);
  return extra && { ...unused(extra.name), key, level: extra.level, rules: [], characters: null, index: Infinity };
}

function unwritableFields(row: RecordView, { fields }: RecordChecks): readonly Fault[] {
  const { record, document } = row;
  const recoded = document.storage.form.encoding !== document.openedAs.form.encoding;
  if (!recoded && record.values === record.source?.values) return NO_FAULTS;
  const faults: Fault[] = [];
  for (const key in record.values) {
    const text = record.values[key] ?? '';
    const isNew = text !== record.source?.values[key];
    const field = isNew || recoded ? (fields.get(key) ?? extraField(key)) : undefined;
    const fault = field && unwritable(field, text, row);
    if (fault && (isNew || fault.rule === 'outside-code-page')) faults.push(inField(fault, key));
  }
  return inTableOrder(faults, fields);
}

/** A fault that the record's group or header has already is not said again. */
function addRuleFault(faults: Fault[], fault: Fault, { document, record }: RecordView, above: FaultsAbove): void {
  const { field } = fault;
  const level = field && document.schema.levelOf(field);
  const holder = level && ancestorAt(record.parent, level);
  if (holder === document.root) document.headerReads.noteAny();
  if (holder && above(holder).some((other) => other.field === field && other.severity === 'error')) return;
  addFault(faults, fault);
}

export function isWellNumbered(document: BankDocument, record: FileRecord): boolean {
  const [row, key = ''] = [new RuleView(document, record), document.schema.rowNumber?.key];
  const field = document.schema.checklistFor(row.variant).row.fields.get(key);
  return !field || !checkField(field, record.values[key] ?? '', row);
}

/** Everything that is wrong with one record by itself. */
export function checkRecord(document: BankDocument, record: FileRecord, above: FaultsAbove, values: ValueChecker): Fault[] {
  const { codec } = document.storage;
  if (record.level === 'loose') return [...codec.faultsOf(record)];
  const row = new RuleView(document, record);
  const checks = document.schema.checklistFor(row.variant)[record.level];

  const faults: Fault[] = record.level === 'file' ? wholeFileFaults(row) : [];
  if (record.uncarried) for (const mark of record.uncarried) if (!mark.field || row.text(mark.field) === mark.value) addFault(faults, mark);
  const refused = unwritableFields(row, checks);
  addFaults(faults, refused);
  // Text that cannot be written would be read back as a broken record, which is the same mistake again.
  const structural = refused.length > 0 && record.level === 'row' ? (record.source?.faults ?? []) : codec.faultsOf(record);
  addFaults(faults, structural);
  if (structural.some(masksFields)) return faults;

  addFaults(faults, values.faultsIn(row, checks, record.level === 'file' && faults.some(isMisnaming)));
  for (const rule of checks.rules) {
    const fault = faultOf(rule, rule.test(row));
    if (fault) addRuleFault(faults, { ...fault, field: fault.field ?? rule.field }, row, above);
  }
  if (refused.length === 0) markMisreading(row, faults);
  const recurrencied = record.level === 'row' && document.history.canUndo ? currencyChangeIn(row) : undefined;
  if (recurrencied) addFault(faults, recurrencied);
  return faults;
}
