import { decidesPayment } from '../../engine/convert/losses';
import type { BankDocument } from '../../engine/document';
import { isRestructured } from '../../engine/edit/history';
import { ancestorAt, changedKeys, type FileRecord } from '../../model/record';

const MOST_ACCOUNTS = 4;

/** The first few of the client's own accounts in some rows. */
export function clientAccountsIn(document: BankDocument, rows: readonly FileRecord[]): string[] {
  const { schema } = document;
  const accounts = new Set<string>();
  const [key] = schema.keysOf('client.account');
  const level = (key && schema.levelOf(key)) || 'row';
  for (const row of rows)
    if (accounts.add(document.view(ancestorAt(row, level) ?? row).role('client.account')).size === MOST_ACCOUNTS) break;
  return [...accounts].filter(Boolean);
}

/** Whether the latest edit changed nothing but amounts, names and the like. */
function sparedAccounts({ history, schema, layout }: BankDocument): boolean {
  const isHarmless = (key: string): boolean =>
    schema.field(key)?.control !== undefined || (schema.rolesOf(key).length > 0 && !decidesPayment(schema, key));
  // In a statement, an amount's sign tells which party the client is.
  if (layout.kind === 'statement') return false;
  for (const [record, was] of history.last?.records ?? [])
    if (isRestructured(was, record) || !changedKeys(was.values, record.values).every(isHarmless)) return false;
  return true;
}

/** Those of a whole document. Finding them takes a pass over its rows, which most edits need not repeat. */
export class ClientAccounts {
  private known: { accounts: string[]; version: number; steps: number } | undefined;

  constructor(private readonly document: BankDocument) {}

  list(): string[] {
    const { document, known } = this;
    const { version, length: steps } = document.history;
    const holds =
      known && (version === known.version || (version === known.version + 1 && steps > known.steps && sparedAccounts(document)));
    this.known = { accounts: holds ? known.accounts : clientAccountsIn(document, document.rows), version, steps };
    return this.known.accounts;
  }
}
