import type { NeutralRow } from '../../model/layout';
import { isRole } from '../../model/payment';
import { changedKeys, type FileRecord, type Values } from '../../model/record';
import { Refusal } from '../../model/refusal';
import { splitNeutralRow, valuesFor } from '../convert/draft';
import { withAnswers } from '../convert/forms';
import { paymentOf } from '../payment';
import type { Schema } from '../schema';
import type { Edit } from './edit';
import { setValues } from './values';

export function refuseUnknownNames(schema: Schema, answers: NeutralRow): void {
  const key = Object.keys(answers).find((name) => !isRole(name) && !schema.field(name));
  if (key !== undefined) throw new Refusal('unknown-key', { layout: schema.layout.id, key });
}

/** Sets roles or fields on rows. Only the fields that state the new values differently are touched. */
export function setAnswers(edit: Edit, rows: readonly FileRecord[], answers: NeutralRow): void {
  const { document } = edit;
  const { schema, layout } = document;
  refuseUnknownNames(schema, answers);
  if (Object.keys(answers).length === 0) return;
  const changes = rows.map((record): [FileRecord, Values] => {
    const row = document.view(record);
    const { payment, values } = splitNeutralRow(schema, answers, row.clientIsCredited);
    const stated = paymentOf(row);
    const [before, after] = [valuesFor(schema, stated, layout.country), valuesFor(schema, withAnswers(stated, payment), layout.country)];
    return [record, { ...Object.fromEntries(changedKeys(before, after).map((key) => [key, after[key] ?? ''])), ...values }];
  });
  setValues(edit, changes);
}
