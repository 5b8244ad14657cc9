import type { Fault } from '../../model/finding';

/** A schema's word on a field, which the field's own rule says more plainly. */
const GENERAL_FAULTS: readonly string[] = ['xml-value', 'xml-missing-field'];

/** Adds a fault unless its field has one that is as grave: one mistake gives one finding. */
export function addFault(faults: Fault[], fault: Fault): void {
  const index = fault.field === undefined ? -1 : faults.findIndex((other) => other.field === fault.field);
  if (index < 0) faults.push(fault);
  // The file's other dates have told how to read this one, so it is still an error and now has a fix.
  else if (fault.rule === 'date-order' && faults[index]?.severity === 'error') faults[index] = { ...fault, severity: 'error' };
  else if (fault.severity === 'error' && (faults[index]?.severity === 'warning' || GENERAL_FAULTS.includes(faults[index]?.rule ?? '')))
    faults[index] = fault;
}
