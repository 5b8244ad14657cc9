import { buildDocument } from '../engine/convert/build';
import { draftOf } from '../engine/convert/draft';
import type { BankDocument } from '../engine/document';
import { totalsOf } from '../engine/report';
import { schemaOf } from '../engine/schema';
import type { NeutralRow } from '../model/layout';
import type { Role } from '../model/payment';
import { layoutWithId } from './catalogue';
import { CONTEXT, findingsOf, reopened } from './documents';

/** A file of these rows, written and opened again. */
export async function openRows(id: string, rows: readonly NeutralRow[]): Promise<BankDocument> {
  const layout = layoutWithId(id);
  const drafts = rows.map((row) => draftOf(schemaOf(layout), row));
  return reopened((await buildDocument(layout, drafts, { ...CONTEXT, stem: 'batch' })).document);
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
