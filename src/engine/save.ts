import { partyRole } from '../model/payment';
import { areSameValues, type FileRecord } from '../model/record';
import { Refusal } from '../model/refusal';
import type { NamedBytes, RowListener } from '../model/syntax';
import { word } from '../messages/translate';
import { describeFinding } from './check/describe';
import type { BankDocument } from './document';
import { readDocument } from './open';
import type { RecordView } from './view';

/** The tree as it is exported. Its records are the document's own, or stand-ins for those that lose a child. */
export function exportedTree(document: BankDocument, record: FileRecord = document.root): FileRecord {
  if (record.level === 'row' || document.outline.rowsIn(record).held.length === 0) return record;
  const children = record.children.filter((child) => !document.isHeld(child)).map((child) => exportedTree(document, child));
  return { ...record, children };
}

export function fileNamesOf(document: BankDocument): string[] {
  const { layout, files, storage, openedAs } = document;
  const prescribed = layout.naming?.write(document.view(document.root));
  if (prescribed && (!files || storage.name !== openedAs.name)) return prescribed;
  if (files && files.length > 1) return files.map((file) => file.name);
  if (prescribed && prescribed.length > 1) return prescribed;
  const recast = layout.syntax.family === 'workbook' && (!files || storage.form.encoding !== openedAs.form.encoding);
  return [recast ? storage.name.replace(/\.xlsx?$/i, `.${storage.form.encoding}`) : storage.name];
}

const MONEY_ROLES = ['amount', 'currency', 'type'] as const;
const ACCOUNT_ROLES = (['debtor', 'creditor'] as const).flatMap((party) => [partyRole(party, 'account'), partyRole(party, 'bank')]);

function refuseMismatch(wanted: RecordView, found: RecordView, row: number): void {
  for (const role of [...MONEY_ROLES, ...ACCOUNT_ROLES]) {
    const [before, after] = [wanted.role(role), found.role(role)];
    if (before === after) continue;
    const what = word(MONEY_ROLES.find((name) => name === role) ?? 'account');
    throw new Refusal('read-back-value', { row, what, wanted: before, found: after });
  }
}

/** Whether two records and all those above them have the same texts. `known` is a pair of parents that do. */
function haveSameTexts(one: FileRecord | undefined, other: FileRecord | undefined, known: readonly (FileRecord | undefined)[]): boolean {
  if (!one || !other) return one === other;
  if (one === known[0] && other === known[1]) return true;
  return areSameValues(one.values, other.values) && haveSameTexts(one.parent, other.parent, known);
}

/** A row that reads as its twin in `rows` keeps nothing of its own, so that a large file is not held twice. */
function sharingWith(rows: readonly FileRecord[]): RowListener {
  let index = 0;
  return (twin) => {
    const row = rows[index++];
    if (!row || !areSameValues(row.values, twin.values)) return;
    // A dropped source may outlast many collections, and would keep its values with it.
    if (twin.source) twin.source.values = row.values;
    twin.values = row.values;
    twin.source = undefined;
  };
}

/** Reads the written files again, and refuses them unless they make the same payments as the grid shows. */
async function readBack(document: BankDocument, files: readonly NamedBytes[]): Promise<void> {
  const rows = document.rowsIn(document.root);
  const again = await readDocument(files, document.layout, document.context, document.storage.form.encoding, sharingWith(rows));
  if (again.rows.length !== rows.length) throw new Refusal('read-back-count', { found: again.rows.length, wanted: rows.length });
  const readsAlike = again.layout === document.layout;
  let parents: readonly (FileRecord | undefined)[] = [];
  rows.forEach((row, index) => {
    const twin = again.rows[index] ?? again.root;
    // The same texts in the same layout make the same payment.
    if (readsAlike && haveSameTexts(row, twin, parents)) parents = [row.parent, twin.parent];
    else refuseMismatch(document.view(row), again.view(twin), document.numberOf(row));
  });
}

/** The document's files. Whether errors may remain is the caller's decision; what would break the file or change a payment is refused. */
export async function saveDocument(document: BankDocument): Promise<NamedBytes[]> {
  if (document.files && !document.history.canUndo) return [...document.files];
  const blocker = document.findings.all.find((finding) => finding.blocking);
  if (blocker) {
    const { row, message } = describeFinding(document, blocker);
    throw new Refusal('blocked', { reason: row ? word('in-row', { row, message }) : message });
  }
  const { codec, form } = document.storage;
  const names = fileNamesOf(document);
  const files = codec
    .write(exportedTree(document), form)
    .map((bytes, index) => ({ name: names[index] ?? `${index + 1}-${names[0]}`, bytes }));
  await readBack(document, files);
  return files;
}
