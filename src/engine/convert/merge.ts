import { inSentence } from '../../messages/labels';
import { FALLBACK } from '../../model/decision';
import { warning } from '../../model/finding';
import { isRole } from '../../model/payment';
import type { FileRecord } from '../../model/record';
import { Refusal } from '../../model/refusal';
import type { BankDocument, Context } from '../document/document';
import type { RecordView } from '../document/view';
import { initialOf } from '../edit/control-totals';
import { editDocument } from '../edit/edit';
import { fileIdsOf, IdRegister, raised } from '../edit/ids';
import { setValues } from '../edit/values';
import { keyHolding } from '../payment/supposed-row';
import { markLoss } from './added-findings';
import { assemble, finish, reportOn, type Assembly } from './assemble';
import { recordsToCarry } from './carried-entries';
import { stemOf, type Conversion } from './convert';
import { termInWords } from './decisions';
import { mergedTable } from './merged-table';
import { questionsOf } from './missing-values';
import { copyPlans } from './plans';
import { homeOf, whyNotConvertible } from './targets';
import { versionPlans } from './versions';

/** A bank refuses a message whose id it has seen, so the new one has none of its sources'. */
function renewHeader(document: BankDocument, sources: readonly BankDocument[]): void {
  const { root, schema } = document;
  const header = document.view(root);
  const stated = schema.fieldsAt.file.filter(({ key }) => header.has(key));
  const values = Object.fromEntries(
    stated.filter(({ unique, initial }) => unique && initial).map((field) => [field.key, initialOf(field, header)]),
  );
  for (const { key } of fileIdsOf(schema).filter((field) => stated.includes(field))) {
    const used = sources.flatMap((source) => [source.view(source.root).value(key), source.view(source.root).role('batch.id')]);
    let id = values[key] ?? header.value(key);
    while (used.includes(id)) id = raised(id);
    values[key] = id;
  }
  editDocument(document, (edit) => setValues(edit, [[root, values]]));
}

/** The rows that came from one source, with their groups. */
function recordsFrom({ pairs }: Assembly, source: BankDocument, counted: Set<FileRecord>): FileRecord[] {
  const records: FileRecord[] = [];
  for (const pair of pairs.filter((candidate) => candidate.source.document === source)) {
    for (let record: FileRecord | undefined = pair.target.record; record?.parent && !counted.has(record); record = record.parent) {
      counted.add(record);
      records.push(record);
    }
  }
  return records;
}

/** An export asks outright where the choices differ in cost or day. A merge asks nothing, so it marks those rows. */
function markWeighty({ document, pairs, decisions }: Assembly): void {
  for (const { name, label, value } of decisions.filter(({ isWeighty }) => isWeighty)) {
    const role = name.replace(FALLBACK, '');
    if (!isRole(role)) continue;
    const fault = warning('assumed-in-merge', { params: { what: inSentence(label), now: termInWords(document, role, value) } });
    for (const { converted, target } of pairs)
      if (converted && !converted.wanted[role] && target.role(role) === value)
        markLoss(target, target.record, keyHolding(target, role), fault);
  }
}

/** Several documents as one, in the layout of the first. The report numbers their rows straight through. */
export async function mergeDocuments(documents: readonly BankDocument[], context?: Context): Promise<Conversion> {
  const [first] = documents;
  if (!first) throw new Refusal('unrelated-files');
  const table = mergedTable(documents);
  const { layout } = table ?? first;
  const rowsBefore = new Map<BankDocument, number>();
  let count = 0;
  const plans = documents.flatMap((source, index) => {
    const refusal = whyNotConvertible(source.layout, homeOf(layout));
    if (refusal) throw refusal;
    rowsBefore.set(source, count);
    count += source.rows.length;
    const plansOf = homeOf(source.layout) === homeOf(layout) ? copyPlans : versionPlans;
    const own = table?.plansOf(source) ?? plansOf(source, recordsToCarry(source, layout), layout, {});
    // Each source's groups stay its own; sections are shared where they agree.
    for (const { newRow } of own) newRow.group = `${newRow.group ?? ''}/${index}`;
    return own;
  });
  const numberOf = (row: RecordView): number => (rowsBefore.get(row.document) ?? 0) + row.document.numberOf(row.record);
  const assembly = await assemble(plans, layout, { ...(context ?? first.context), stem: `${stemOf(first)}-merged`, numberOf });
  renewHeader(assembly.document, documents);
  const counted = new Set<FileRecord>();
  new IdRegister().enter(
    assembly.document,
    documents.map((source) => recordsFrom(assembly, source, counted)),
  );
  markWeighty(assembly);
  finish(assembly, documents);
  return { document: assembly.document, report: reportOn(assembly), questions: questionsOf(assembly.document) };
}
