import { warning } from '../../model/finding';
import { areSameValues, walk } from '../../model/record';
import type { NamedBytes } from '../../model/syntax';
import type { BankDocument } from '../document/document';
import { openDocument, type OpenOptions } from './open';

function readAlike(one: BankDocument, other: BankDocument): boolean {
  const [records, twins] = [walk(one.root), walk(other.root)];
  return (
    one.layout.table?.reading?.sheet === other.layout.table?.reading?.sheet &&
    one.layout.table?.reading?.minorUnits === other.layout.table?.reading?.minorUnits &&
    records.length === twins.length &&
    records.every(({ level, held, values }, index) => {
      const twin = twins[index];
      return twin?.level === level && twin.held === held && areSameValues(twin.values, values);
    })
  );
}

/**
 * Opens the file of a draft from before sheets were read as they show. Its edits name records by their places and values, so where those
 * would differ today, the file is read as it was then, with a warning.
 */
export async function openAsFirstRead(files: readonly NamedBytes[], options: OpenOptions): Promise<BankDocument> {
  const then = await openDocument(files, { ...options, asStored: true });
  if (!then.layout.table && !then.layout.syntax.asStored) return then;
  const now = await openDocument(files, options).catch(() => undefined);
  const document = now && readAlike(then, now) ? now : then;
  // A table that was merged or converted did not store its columns' roles, and more headings are known today.
  const isRematched = document.layout.table?.reading !== undefined && !options.table?.roles;
  const doubts = [document === then && warning('draft-read-as-stored'), isRematched && warning('draft-columns-unconfirmed')];
  document.findings.note(
    'early-draft',
    doubts.flatMap((doubt) => (doubt ? { ...doubt, record: document.root } : [])),
  );
  return document;
}
