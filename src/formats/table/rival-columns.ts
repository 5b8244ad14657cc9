// Reads a column as something that it was not matched to: the rival of another, or a bank's own field.
import type { FieldKind, FieldType } from '../../model/field';
import { fromUnits, toUnits } from '../../model/money';
import { partyFactOf, type Role } from '../../model/payment';
import type { Row } from '../../model/row';
import { formatAmount, formatDay } from '../../messages/language';
import { isInMinorUnits, otherCurrencyUnder } from './amount-heading';
import { cellType, habitsOf } from './cells';
import { currencyInHeading } from './headings';
import { inMinorUnits } from './minor-units';

export const keyAt = (index: number): string => `column${index + 1}`;

export function kindOfRole(role: Role | undefined): FieldKind {
  const fact = (role && partyFactOf(role)?.[1]) ?? role ?? '';
  if (fact === 'amount') return 'amount';
  if (/^(date|valueDate|birthDate|mandate\.signed)$/.test(fact)) return 'date';
  return /^(account|iban|number|bank|bic|taxId|staffNumber|symbol\..*|bacs\.rollNumber|budget\.(code|liableId))$/.test(fact)
    ? 'identifier'
    : 'text';
}

function typeOf(file: Row, key: string, heading: string, kind: 'amount' | 'date'): FieldType {
  const cells = new Set(file.within('row').map((row) => row.text(key)));
  const type = cellType({ kind }, false, habitsOf(kind, cells, false));
  return kind === 'amount' && isInMinorUnits(heading, [...cells].filter(Boolean)) ? inMinorUnits(type) : type;
}

/** Gives each row's neutral value. An unreadable amount or date is marked, so that no layout reads it in a way of its own. */
export function columnReader(file: Row, key: string, heading: string, kind: FieldKind): (row: Row) => string {
  if (kind !== 'amount' && kind !== 'date') return (row) => row.value(key);
  const type = typeOf(file, key, heading, kind);
  return (row) => (row.has(key) ? (type.read(row.text(key), row) ?? `${row.text(key)}?`) : '');
}

/** Likewise for a column that takes over a role. A figure in another currency than its row's is no amount to pay. */
export function rivalReader(file: Row, key: string, heading: string, role: Role): (row: Row) => string {
  const [read, isOther] = [columnReader(file, key, heading, kindOfRole(role)), otherCurrencyUnder(heading, key)];
  return (row) => (role === 'amount' && isOther(row) ? `${row.text(key)} ${currencyInHeading(heading)}?` : read(row));
}

/** What choosing a column comes to: its total, or else its first value. */
export function totalOrFirstOf(file: Row, key: string, heading: string, role: Role): string {
  const values = file.within('row').map(columnReader(file, key, heading, kindOfRole(role)));
  if (role !== 'amount') return formatDay(values.find(Boolean) ?? '');
  return formatAmount(fromUnits(values.reduce((sum, value) => sum + (toUnits(value) ?? 0n), 0n)));
}
