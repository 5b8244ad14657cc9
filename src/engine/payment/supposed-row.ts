import type { Role } from '../../model/payment';
import { RecordView } from '../document/view';
import { twinRole } from './payment';

/** A row as it would read with some neutral values changed. */
export class SupposedRow extends RecordView {
  constructor(
    row: RecordView,
    private readonly changes: Readonly<Record<string, string | undefined>>,
  ) {
    super(row.document, row.record);
  }

  override reading(key: string): string | undefined {
    return this.changes[key] ?? super.reading(key);
  }
}

/** A codec's keys hold many things between them. This tells whether one of them has a say in one role. */
export function holdsRole(row: RecordView, key: string, role: Role): boolean {
  return row.document.schema.field(key)?.role === role || new SupposedRow(row, { [key]: '' }).role(role) !== row.role(role);
}

/** The fields that may state a role, under either name of its party. */
export const keysOfRole = (row: RecordView, role: Role): string[] => [
  ...new Set([role, twinRole(role, row.clientIsCredited)].flatMap((name) => row.document.schema.keysOf(name))),
];

/** The last of the fields that state a role in a row. */
export const keyHolding = (row: RecordView, role: Role): string | undefined =>
  keysOfRole(row, role).findLast((key) => row.has(key) && holdsRole(row, key, role));
