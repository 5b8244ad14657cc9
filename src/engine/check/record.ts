import { error, warning, type Fault } from '../../model/finding';
import { parseExtraKey, type FileRecord } from '../../model/record';
import { unused } from '../../rules/types';
import type { BankDocument } from '../document';
import type { CheckedField, RecordChecks } from '../schema';
import type { RecordView } from '../view';
import { bicFix, checkField, faultOf, unwritable } from './field';

/** A schema's word on a field, which the field's own rule says more plainly. */
const GENERAL_FAULTS: readonly string[] = ['xml-value', 'xml-missing-element'];

/** Adds a fault unless its field has one that is as grave: one mistake gives one finding. */
export function addFault(faults: Fault[], fault: Fault): void {
  const index = fault.field === undefined ? -1 : faults.findIndex((other) => other.field === fault.field);
  if (index < 0) faults.push(fault);
  // The file's other dates have told how to read this one, so it is still an error and now has a fix.
  else if (fault.rule === 'date-order' && faults[index]?.severity === 'error') faults[index] = { ...fault, severity: 'error' };
  else if (fault.severity === 'error' && (faults[index]?.severity === 'warning' || GENERAL_FAULTS.includes(faults[index]?.rule ?? '')))
    faults[index] = fault;
}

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

/** Adding to a spread copy is many times slower, which tells where every row has a fault. */
const inField = (fault: Fault, field: string): Fault => Object.assign({}, fault, { field });

function inTableOrder(faults: Fault[], fields: RecordChecks['fields']): Fault[] {
  const placeOf = ({ field = '' }: Fault): number => fields.get(field)?.index ?? fields.size;
  return faults.length > 1 ? faults.sort((one, other) => placeOf(one) - placeOf(other)) : faults;
}

function inFields(
  { record }: RecordView,
  { fields, demanded }: RecordChecks,
  check: (field: CheckedField, text: string) => Fault | undefined,
): Fault[] {
  const { values } = record;
  const faults: Fault[] = [];
  for (const key in values) {
    const field = fields.get(key);
    const fault = field && check(field, values[key] ?? '');
    if (fault) faults.push(inField(fault, key));
  }
  for (const field of demanded) {
    const fault = values[field.key] === undefined && check(field, '');
    if (fault) faults.push(inField(fault, field.key));
  }
  return inTableOrder(faults, fields);
}

/** A surplus cell or an unknown tag can be typed into like any other. */
function extraField(key: string): CheckedField | undefined {
  const extra = parseExtraKey(key);
  return extra && { ...unused(extra.name), key, level: extra.level, rules: [], characters: null, index: Infinity };
}

function unwritableFields(row: RecordView, { fields }: RecordChecks): Fault[] {
  const { record, document } = row;
  const recoded = document.storage.form.encoding !== document.openedAs.form.encoding;
  if (!recoded && record.values === record.source?.values) return [];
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

/** For each field, the last text that passed its checks with no look at the rest of its record. It would pass in any other. */
export type SoundTexts = Map<CheckedField, string>;

/** Dates, currencies, banks and the client's own account repeat from row to row. */
function checkUnlessRepeated(field: CheckedField, text: string, row: RecordView, sound: SoundTexts): Fault | undefined {
  if (sound.get(field) === text) return undefined;
  row.wasConsulted = false;
  const fault = checkField(field, text, row);
  if (!fault && !row.wasConsulted) sound.set(field, text);
  return fault && !fault.fix && field.type.pattern === 'BIC' ? { ...fault, fix: bicFix(field, row) } : fault;
}

/** Everything that is wrong with one record by itself. `above` gives the faults of its group or header. */
export function checkRecord(
  document: BankDocument,
  record: FileRecord,
  above: (record: FileRecord) => readonly Fault[],
  sound: SoundTexts,
): Fault[] {
  const { codec } = document.storage;
  if (record.level === 'loose') return [...codec.faultsOf(record)];
  const row = document.view(record);
  const checks = document.schema.checklistFor(row.variant)[record.level];

  const faults: Fault[] = record.level === 'file' ? wholeFileFaults(row) : [];
  for (const mark of record.uncarried ?? []) if (!mark.field || row.text(mark.field) === mark.value) addFault(faults, mark);
  const refused = unwritableFields(row, checks);
  for (const fault of refused) addFault(faults, fault);
  // Text that cannot be written would be read back as a broken record, which is the same mistake again.
  const structural = refused.length > 0 && record.level === 'row' ? (record.source?.faults ?? []) : codec.faultsOf(record);
  for (const fault of structural) addFault(faults, fault);
  if (structural.some((fault) => fault.masksFields)) return faults;

  const misnamed = record.level === 'file' && faults.some((fault) => fault.rule === 'wrong-file-name');
  const inValues = inFields(row, checks, (field, text) => {
    if (field.part !== 'file-name' || !document.files) return checkUnlessRepeated(field, text, row, sound);
    const fault = misnamed ? undefined : checkField(field, text, row);
    return fault && { ...fault, severity: 'warning' };
  });
  for (const fault of inValues) addFault(faults, fault);
  for (const rule of checks.rules) {
    const fault = faultOf(rule, rule.test(row));
    if (!fault) continue;
    const field = fault.field ?? rule.field;
    let holder = record.parent;
    while (holder && field && holder.level !== document.schema.levelOf(field)) holder = holder.parent;
    if (holder && field && above(holder).some((other) => other.field === field && other.severity === 'error')) continue;
    addFault(faults, { ...fault, field });
  }
  return faults;
}
