import { buildDocument } from '../engine/convert/build';
import type { BankDocument } from '../engine/document/document';
import { schemaOf } from '../engine/document/schema';
import { totalsOf } from '../engine/document/totals';
import { newRowOf } from '../engine/payment/new-row';
import type { NeutralRow } from '../model/layout';
import type { Role } from '../model/payment';
import { layoutWithId } from './catalogue';
import { CONTEXT, findingsOf, reopened } from './documents';

/** A file of these rows, written and opened again. */
export async function openRows(id: string, rows: readonly NeutralRow[]): Promise<BankDocument> {
  const layout = layoutWithId(id);
  const newRows = rows.map((row) => newRowOf(schemaOf(layout), row));
  return reopened((await buildDocument(layout, newRows, { ...CONTEXT, stem: 'batch' })).document);
}

/** A file with the first row of the layout's example once for each set of changes. */
export function openVaried(id: string, changes: readonly NeutralRow[]): Promise<BankDocument> {
  const [first] = layoutWithId(id).example(CONTEXT.clock.today);
  return openRows(
    id,
    changes.map((changed) => ({ ...first, ...changed })),
  );
}

export const columnOf = (document: BankDocument, role: Role): string[] => document.rows.map((row) => document.view(row).role(role));

export const fieldOf = (document: BankDocument, key: string): string[] => document.rows.map((row) => document.view(row).value(key));

export const sumOf = (document: BankDocument): string =>
  totalsOf(document, document.rows)
    .map(({ amount, currency }) => `${amount} ${currency}`)
    .join(', ');

export const errorsOf = (document: BankDocument): string[] =>
  findingsOf(document).flatMap(({ severity, row, field, rule }) => (severity === 'error' ? `${row} ${field} ${rule}` : []));
