import { versionChangeBetween, type VersionChange } from '../../formats/iso/version-change';
import { TABLE_KEYS, type Layout, type NeutralRow } from '../../model/layout';
import type { FileRecord } from '../../model/record';
import { perKeys } from '../../speed/per-keys';
import type { BankDocument } from '../document/document';
import { schemaOf } from '../document/schema';
import type { RecordView } from '../document/view';
import type { NameOrder } from '../payment/names';
import { splitFallbacks, splitNeutralRow } from '../payment/new-row';
import { groupPathOf, portableValue } from '../payment/portable-values';
import { paymentPlans, withoutColumns, withTerms, type Plan } from './plans';
import { answerer } from './replies-between-versions';
import { homeOf } from './targets';

/** A row's values, and those of its group and the header. A day keeps its time and its zone where the target takes them. */
export function elementsOf(row: RecordView, restatement: VersionChange): Record<string, string> {
  const { schema, layout } = row.document;
  const values: Record<string, string> = {};
  for (let holder: FileRecord | undefined = row.record; holder; holder = holder.parent) {
    for (const key in holder.values) {
      const text = holder.values[key] ?? '';
      const kind = schema.field(key)?.type.kind;
      if (layout.table || kind === 'amount') values[key] = portableValue(row, key);
      else if (kind !== 'date') values[key] = text;
      else values[key] = row.reading(key) && restatement.target.fields.get(key)?.type.read(text, row) ? text : portableValue(row, key);
    }
  }
  restatement.pinDown(values, row.record);
  return values;
}

function elementsInRows(rows: readonly FileRecord[], { source }: VersionChange): Set<string> {
  const elements = new Set<string>();
  const note = perKeys((keys) => {
    for (const place of keys.map((key) => source.placeOf(key))) if (place?.level === 'row') elements.add(place.path.replace(/\/.*/, ''));
  });
  for (const { values } of rows) note(values);
  return elements;
}

/**
 * Plans rows for another layout. Between the versions and dialects of one ISO 20022 message each element goes to its own place, and the
 * common payment serves for what a bank demands and for checking the result.
 */
export function versionPlans(
  source: BankDocument,
  rows: readonly FileRecord[],
  layout: Layout,
  all: NeutralRow,
  nameOrder?: NameOrder,
): Plan[] {
  const plans = paymentPlans(source, rows, layout, all, nameOrder);
  const restatement = layout.table ? undefined : versionChangeBetween(homeOf(source.layout), layout);
  if (!restatement) return plans;
  const schema = schemaOf(layout);
  const inRows = elementsInRows(rows, restatement);
  const answers = withTerms(splitFallbacks(withoutColumns(all)).given);
  const byKey = splitNeutralRow(schema, answers).values;
  const answer = answerer(schema, answers, byKey);
  for (const plan of plans) {
    const { source: row, converted } = plan;
    if (!converted) continue;
    const written = plan.newRow.values;
    const given = answer(row, converted, written);
    const values = restatement.restate(elementsOf(row, restatement), given, { row, payment: converted.wanted, written, inRows });
    // The user's word on a field stands even against the bank's, and is marked.
    restatement.change(values, byKey);
    // A row that was typed into an exported table has no mark of its layout, and lacks what a new row is given.
    const complete = !restatement.isFitted && (!source.layout.table || row.has(TABLE_KEYS.layout));
    plan.newRow = { values, group: groupPathOf(row), complete };
    converted.carried = given;
    converted.setup.restatement = restatement;
  }
  return plans;
}
