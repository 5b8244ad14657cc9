import { decidesPayment } from '../../engine/convert/losses';
import type { BankDocument } from '../../engine/document';
import { isRestructured } from '../../engine/edit/history';
import type { RecordMap } from '../../engine/record-map';
import { changedKeys, type FileRecord } from '../../model/record';

const MOST_ACCOUNTS = 4;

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

/** The first few of the client's own accounts. They are listed after every edit, so only the rows that it touched are read again. */
export class ClientAccounts {
  private readonly byRow: RecordMap<string>;
  private known: { accounts: string[]; version: number; steps: number } | undefined;

  constructor(private readonly document: BankDocument) {
    this.byRow = document.rowMemo();
  }

  list(): string[] {
    const { document, known } = this;
    const { version, length: steps } = document.history;
    const holds =
      known && (version === known.version || (version === known.version + 1 && steps > known.steps && sparedAccounts(document)));
    this.known = { accounts: holds ? known.accounts : this.listIn(document.rows), version, steps };
    return this.known.accounts;
  }

  listIn(rows: readonly FileRecord[]): string[] {
    const accounts: string[] = [];
    for (const row of rows) {
      const kept = this.byRow.get(row);
      const account = kept ?? this.document.view(row).role('client.account');
      if (!accounts.includes(account) && accounts.push(account) === MOST_ACCOUNTS) break;
      // Rows share the listed text, to save memory.
      if (kept === undefined) this.byRow.set(row, accounts[accounts.indexOf(account)]);
    }
    return accounts.filter(Boolean);
  }
}
