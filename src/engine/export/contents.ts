import type { FileRecord } from '../../model/record';
import type { BankDocument } from '../document/document';

const OTHER_BOOKS = /\.(ods|xls[bm])$/i;

/** The tree as it is exported. Its records are the document's own, or stand-ins for those that lose a child. A sheet keeps its hidden rows. */
export function exportedTree(document: BankDocument, record: FileRecord = document.root): FileRecord {
  if (record.level === 'row' || document.outline.rowsIn(record).held.length === 0) return record;
  const children = record.children
    .filter((child) => !document.isHeld(child) || child.source?.look?.hidden)
    .map((child) => exportedTree(document, child));
  return { ...record, children };
}

export function fileNamesOf(document: BankDocument): string[] {
  const { layout, files, storage, openedAs } = document;
  const prescribed = layout.naming?.write(document.view(document.root));
  if (prescribed && (!files || storage.name !== openedAs.name)) return prescribed;
  if (files && files.length > 1) return files.map((file) => file.name);
  if (prescribed && prescribed.length > 1) return prescribed;
  const recast = layout.syntax.family === 'workbook' && (!files || storage.form.encoding !== openedAs.form.encoding);
  // These are read as workbooks, and written in Excel's usual format.
  if (layout.syntax.family === 'workbook' && document.history.canUndo && OTHER_BOOKS.test(storage.name))
    return [storage.name.replace(OTHER_BOOKS, `.${storage.form.encoding}`)];
  return [recast ? storage.name.replace(/\.xlsx?$/i, `.${storage.form.encoding}`) : storage.name];
}
