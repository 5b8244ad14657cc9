import { fieldInSentence } from '../../messages/labels';
import { concernOf } from '../../messages/rules';
import type { Fault } from '../../model/finding';
import { areSameValues, changedKeys, walk, type FileRecord } from '../../model/record';
import { Refusal } from '../../model/refusal';
import type { NamedBytes, RowListener } from '../../model/syntax';
import { labelOf } from '../check/describe';
import { meaningOf, misreadKeys } from '../check/misread';
import type { BankDocument } from '../document/document';
import { findingOf, type Finding } from '../document/findings';
import { readDocument } from '../open/open';

/** Gives the number under which the user knows a record's row. */
export type Numbering = (record: FileRecord) => number;

/** A sound row that reads as its twin in `rows` keeps nothing of its own, so that a large file is not held twice. */
function sharingWith(rows: readonly FileRecord[]): RowListener {
  let index = 0;
  return (twin) => {
    const row = rows[index++];
    if (!row || twin.source?.faults?.length || !areSameValues(row.values, twin.values)) return;
    // A dropped source may outlast many collections, and would keep its values with it.
    if (twin.source) twin.source.values = row.values;
    twin.values = row.values;
    twin.source = undefined;
  };
}

/** A table's columns may settle on other habits when it is read again, so there the same text can mean something else. */
function refuseMismatch(
  document: BankDocument,
  again: BankDocument,
  record: FileRecord,
  twin: FileRecord,
  row: FileRecord,
  numberOf: Numbering,
): void {
  const keys =
    again.layout === document.layout ? changedKeys(record.values, twin.values) : Object.keys({ ...record.values, ...twin.values });
  const [view, twinView] = [document.view(record), again.view(twin)];
  const [key] = misreadKeys(view, twinView, twin.values, keys);
  if (key === undefined) return;
  const [wanted, found] = [meaningOf(view, key, record.values[key]), meaningOf(twinView, key, twin.values[key])];
  throw new Refusal('read-back-value', { row: numberOf(row), what: fieldInSentence(labelOf(document, key)), wanted, found });
}

/**
 * Reads written files again, and refuses them unless every field reads as the document has it. Gives what is wrong with them as they
 * are read, and was not with the document.
 */
export async function readBack(document: BankDocument, files: readonly NamedBytes[], numberOf: Numbering): Promise<Finding[]> {
  const rows = document.rowsIn(document.root);
  const again = await readDocument(files, document.layout, document.context, document.storage.form.encoding, sharingWith(rows));
  const twins = again.rowsIn(again.root);
  if (twins.length !== rows.length) throw new Refusal('read-back-count', { found: twins.length, wanted: rows.length });

  refuseMismatch(document, again, document.root, again.root, rows[0] ?? document.root, numberOf);
  const originals = new Map([[again.root, document.root]]);
  rows.forEach((row, index) => {
    let [record, twin]: (FileRecord | undefined)[] = [row, twins[index]];
    for (; record && twin && originals.get(twin) !== record; [record, twin] = [record.parent, twin.parent]) {
      // The same texts in the same layout have the same meaning, and the same findings.
      if (twin.values === record.values && again.layout === document.layout) continue;
      refuseMismatch(document, again, record, twin, row, numberOf);
      originals.set(twin, record);
    }
  });

  const isKnown = (fault: Fault, record: FileRecord): boolean =>
    document.findings.ownOf(record).some((own) => own.rule === fault.rule || (own.field === fault.field && own.severity === 'error'));
  const knownAnywhere = new Set(document.findings.all.map(({ rule }) => rule));
  return walk(again.root).flatMap((twin) => {
    const record = originals.get(twin);
    if (!record && twin.level === 'row') return [];
    return again.findings
      .ownOf(twin)
      .filter((fault) => concernOf(fault.rule) !== 'screening' && !(record ? isKnown(fault, record) : knownAnywhere.has(fault.rule)))
      .map((fault) => findingOf({ ...fault, fix: undefined }, record ?? document.root));
  });
}
