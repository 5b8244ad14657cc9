import type { NeutralRow } from '../../model/layout';
import { isRole, type Role } from '../../model/payment';
import { changedKeys, type FileRecord, type Values } from '../../model/record';
import { Refusal } from '../../model/refusal';
import { isTerm, termMeant, valuesOfTerm } from '../../rules/terms';
import type { Schema } from '../document/schema';
import type { RecordView } from '../document/view';
import { answering } from '../payment/all-forms';
import { splitFallbacks, splitNeutralRow, valuesFor } from '../payment/new-row';
import { paymentOf } from '../payment/payment';
import { SupposedRow } from '../payment/supposed-row';
import type { Edit } from './edit';
import { setValues } from './values';

export function refuseUnknownNames(schema: Schema, answers: NeutralRow): void {
  const { given, fallbacks } = splitFallbacks(answers);
  for (const row of [given, fallbacks]) {
    const key = Object.keys(row).find((name) => !isRole(name) && !schema.field(name) && !schema.layout.answerKeys?.[name]);
    if (key !== undefined) throw new Refusal('unknown-key', { layout: schema.layout.id, key });
    for (const [role, value] of Object.entries(splitNeutralRow(schema, row).payment)) {
      if (value && isTerm(role) && !termMeant(role, value))
        throw new Refusal('unknown-term', { role, value, values: valuesOfTerm(role).join(', ') });
    }
  }
}

/** The neutral values that give a row the answers. Only the fields that state them differently are among them. */
export function answeredValues(schema: Schema, row: RecordView, answers: NeutralRow): Values {
  const { country } = schema.layout;
  const { given, fallbacks } = splitFallbacks(answers);
  const gaps = Object.entries(fallbacks).filter(([name]) => (isRole(name) ? row.role(name) : row.text(name)) === '');
  const { payment, values } = splitNeutralRow(schema, { ...Object.fromEntries(gaps), ...given }, row.clientIsCredited);
  if (Object.keys(payment).length === 0) return values;
  const stated = paymentOf(row);
  const [before, after] = [valuesFor(schema, stated, country), valuesFor(schema, answering(payment)(stated), country)];
  const asAfter = (keys: readonly string[]): Values => Object.fromEntries(keys.map((key) => [key, after[key] ?? '']));
  const changes = { ...asAfter(changedKeys(before, after)) };
  // A file may state a role in another field than the one that is written, where the old value must not stay.
  for (const codec of schema.codecs.filter(({ keys }) => keys.some((key) => key in changes))) {
    const whole = asAfter(codec.keys);
    const emptied = Object.fromEntries(Object.keys(changes).map((key) => [key, '']));
    const [was, rest, least, most] = [{}, emptied, changes, { ...changes, ...whole }].map((changed) =>
      codec.read(new SupposedRow(row, changed)),
    );
    const lingers = (role: Role): boolean => most?.[role] !== least?.[role] || (Boolean(was?.[role]) && rest?.[role] === was?.[role]);
    if (codec.roles.some((role) => most?.[role] !== was?.[role] && lingers(role))) Object.assign(changes, whole);
  }
  return { ...changes, ...values };
}

/** Sets roles or fields on rows. */
export function setAnswers(edit: Edit, rows: readonly FileRecord[], answers: NeutralRow): void {
  const { document } = edit;
  refuseUnknownNames(document.schema, answers);
  if (Object.keys(answers).length === 0) return;
  setValues(
    edit,
    rows.map((record) => [record, answeredValues(document.schema, document.view(record), answers)]),
  );
}
