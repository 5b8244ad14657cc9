import { NO_FAULTS, type Fault } from '../../model/finding';
import type { Values } from '../../model/record';
import { perKeys } from '../../speed/per-keys';
import { RepeatedCheck } from '../../speed/repeated-check';
import type { CheckedField, RecordChecks } from '../document/schema';
import type { RecordView } from '../document/view';
import { bicFix, checkField } from './field';

interface FieldCheck {
  field: CheckedField;
  repeated: RepeatedCheck<RecordView, Fault>;
}

/** For records with the same keys: a check for each key that the table has, and those of the demanded fields that are empty. */
interface ChecksByKey {
  filled: readonly (FieldCheck | undefined)[];
  empty: readonly FieldCheck[];
}

/** Adding to a spread copy is many times slower, which tells where every row has a fault. */
export const inField = (fault: Fault, field: string): Fault => Object.assign({}, fault, { field });

export function inTableOrder(faults: Fault[], fields: RecordChecks['fields']): Fault[] {
  const placeOf = ({ field = '' }: Fault): number => fields.get(field)?.index ?? fields.size;
  return faults.length > 1 ? faults.sort((one, other) => placeOf(one) - placeOf(other)) : faults;
}

function checksByKey({ fields, demanded }: RecordChecks): (values: Values) => ChecksByKey {
  const checks = new Map<CheckedField, FieldCheck>();
  const checkOf = (field: CheckedField): FieldCheck => {
    let check = checks.get(field);
    if (!check) checks.set(field, (check = { field, repeated: new RepeatedCheck((text, row) => checkField(field, text, row)) }));
    return check;
  };
  return perKeys((keys) => ({
    filled: keys.map((key) => fields.get(key)).map((field) => field && checkOf(field)),
    empty: demanded.filter(({ key }) => !keys.includes(key)).map(checkOf),
  }));
}

/** A part of an opened file's name only warns, and not at all where the whole name is wrong. */
function faultInName(field: CheckedField, text: string, row: RecordView, misnamed: boolean): Fault | undefined {
  const fault = misnamed ? undefined : checkField(field, text, row);
  return fault && { ...fault, severity: 'warning', field: field.key };
}

function faultIn(check: FieldCheck, text: string, row: RecordView, misnamed: boolean): Fault | undefined {
  const { field } = check;
  if (field.part === 'file-name' && row.document.files) return faultInName(field, text, row, misnamed);
  const fault = check.repeated.of(text, row);
  return fault && inField(!fault.fix && field.type.pattern === 'BIC' ? { ...fault, fix: bicFix(field, row) } : fault, field.key);
}

/** Checks a record's values one by one. */
export class ValueChecker {
  private readonly known = new Map<RecordChecks, (values: Values) => ChecksByKey>();

  faultsIn(row: RecordView, checks: RecordChecks, misnamed: boolean): readonly Fault[] {
    const { values } = row.record;
    let checksFor = this.known.get(checks);
    if (!checksFor) this.known.set(checks, (checksFor = checksByKey(checks)));
    const { filled, empty } = checksFor(values);
    let faults: Fault[] | undefined;
    let index = 0;
    for (const key in values) {
      const check = filled[index++];
      const text = values[key] ?? '';
      const fault = check && faultIn(check, text, row, misnamed);
      if (fault) (faults ??= []).push(fault);
    }
    for (const check of empty) {
      const fault = faultIn(check, '', row, misnamed);
      if (fault) (faults ??= []).push(fault);
    }
    return faults ? inTableOrder(faults, checks.fields) : NO_FAULTS;
  }

  forget(): void {
    if (this.known.size > 0) this.known.clear();
  }
}
