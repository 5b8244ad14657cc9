import type { Field } from '../../model/field';
import { recordsIn } from '../../model/record';
import type { RecordView } from '../document/view';
import { dossierOf } from '../sent/dossier';
import { initialOf } from './control-totals';
import type { Edit } from './edit';
import { raised } from './ids';
import { setValues } from './values';

/** A field that starts as today says when its record was made, unless it is the day on which the payment is due. */
function isDayMade({ key, role }: Field, record: RecordView, initial: string): boolean {
  const isDue = role === 'date' || (record.document.schema.rolesOf(key).includes('date') && record.role('date') === record.value(key));
  return initial.startsWith(record.today) && !isDue;
}

function renewDays(edit: Edit): void {
  const { document } = edit;
  for (const field of document.schema.fields.filter(({ initial, unique }) => typeof initial === 'function' && !unique)) {
    const changes = recordsIn(document.root, field.level).flatMap((record) => {
      const view = document.view(record);
      const initial = view.has(field.key) && !document.isHeld(record) ? initialOf(field, view) : '';
      return isDayMade(field, view, initial) ? [[record, { [field.key]: initial }] as const] : [];
    });
    setValues(edit, changes);
  }
}

/** Gives a batch ids that the bank has not seen, and today as the day on which it was made. */
export function renewIds(edit: Edit): void {
  const { document } = edit;
  const { schema } = document;
  const ids = schema.fields.filter((field) => field.unique || field.role === 'batch.id' || field.role === 'batch.created');
  // A row's own id is renewed only where each row is a message to the bank. Otherwise it is the payee's reference.
  const hasFileId = ids.some(({ level, type }) => level !== 'row' && type.kind !== 'date');
  const nameParts = schema.fieldsAt.file.filter((field) => field.part === 'file-name');
  const serial = nameParts.findLast(({ type }) => type.kind !== 'date');
  const renewed = new Set<Field>([
    ...ids.filter(({ level }) => level !== 'row' || !hasFileId),
    ...nameParts.filter((field) => field === serial || field.type.kind === 'date'),
  ]);

  renewDays(edit);
  for (const field of renewed) {
    const records = recordsIn(document.root, field.level).map((record) => document.view(record));
    const sent = field.role === 'batch.id' ? dossierOf(document).sendings.map(({ messageId }) => messageId) : [];
    const taken = new Set([...records.map((record) => record.value(field.key)), ...sent]);
    let highest = [...taken].reduce((most, id) => (/^\d{1,15}$/.test(id) && Number(id) > Number(most) ? id : most), '0');
    const changes = records
      .filter((record) => record.has(field.key) && !record.record.held)
      .map((record) => {
        const old = record.value(field.key);
        if (field.type.kind === 'date') return [record.record, { [field.key]: record.today }] as const;
        let id =
          /^\d{1,15}$/.test(old) && !/\D/.test(initialOf(field, record)) ? (highest = raised(highest)) : initialOf(field, record) || old;
        while (taken.has(id)) id = raised(id);
        taken.add(id);
        return [record.record, { [field.key]: id }] as const;
      });
    setValues(edit, changes);
  }
}
