import type { BankDocument } from '../engine/document/document';
import { documentsAmong } from '../engine/open/archives';
import { refuseUnknownSettings } from '../engine/open/open';
import { reconcile, type CitedEntry, type Settlement } from '../engine/reconcile/reconcile';
import { SETTLEMENT_STATUSES } from '../engine/reconcile/settlement';
import { formatAmount } from '../messages/translate';
import { MONEY_ORDERS } from '../model/layout';
import { Refusal } from '../model/refusal';
import { companyOf } from './company';
import { readInput } from './files';
import { EXIT, openSet } from './inspect';
import { columns } from './lines';
import { parseOptions, type Options } from './options';
import { print, printJson, say } from './say';

async function documentsAt(paths: readonly string[], options: Options): Promise<BankDocument[]> {
  const documents: BankDocument[] = [];
  for await (const set of documentsAmong(options.catalogue, paths.map(readInput))) {
    if (set instanceof Refusal) throw set;
    documents.push(await openSet(set, options, companyOf(options)));
  }
  return documents;
}

const citation = ({ statement, row, date }: CitedEntry): string => `${say('entry-at', { statement, row })} ${date}`.trim();

function cellsOf({ payment: { row, amount, currency, name, reference }, status, entries, explanation = '' }: Settlement): string[] {
  const evidence = [entries.map(citation).join(', '), explanation].filter(Boolean).join(': ');
  return [String(row), say(`is-${status}`), formatAmount(amount.replace('-', '')), currency, name, reference, evidence];
}

/** `paid`: what the statements say of each payment. The options on how to read a file are the batch's, and the settings are anyone's. */
export async function tellPaid(batchPath: string, statementPaths: readonly string[], options: Options): Promise<number> {
  const [batch, ...surplus] = await documentsAt([batchPath], options);
  if (!batch || surplus.length > 0) throw new Refusal('unrelated-files');
  const { kind } = batch.layout;
  if (kind !== 'any' && !MONEY_ORDERS.includes(kind)) throw new Refusal('not-payments', { name: batch.storage.name });
  const statements = await documentsAt(statementPaths, { ...parseOptions({ today: options.today }), setting: options.setting });
  const other = statements.find(({ layout }) => layout.kind !== 'statement');
  if (other) throw new Refusal('not-a-statement', { name: other.storage.name });
  refuseUnknownSettings(
    [batch, ...statements].map(({ layout }) => layout),
    options.setting,
  );

  const { settlements, warnings, otherAccounts } = reconcile(
    batch.rowsIn(batch.root).map((row) => batch.view(row)),
    statements,
  );
  if (options.json) {
    const rows = settlements.map(({ payment: { row }, entries, explanation, ...verdict }) => ({
      row,
      ...verdict,
      message: explanation,
      entries: entries.map(({ statement, row: entry, detail, date, amount, pending }) => ({
        statement,
        row: entry,
        detail,
        date,
        amount,
        pending,
      })),
    }));
    printJson({ rows, warnings, otherAccounts });
    return EXIT.done;
  }
  const counts = SETTLEMENT_STATUSES.toReversed().flatMap((wanted) => {
    const count = settlements.filter(({ status }) => status === wanted).length;
    return count > 0 ? `${say(`is-${wanted}`)}: ${count}` : [];
  });
  print([
    ...warnings.map((warning) => `${say('warning')}: ${warning}`),
    ...columns(settlements.map(cellsOf), [0, 2]),
    `${batchPath}: ${counts.join('; ') || say('rows', { count: 0 })}`,
  ]);
  return EXIT.done;
}
