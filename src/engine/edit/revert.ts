import type { FileRecord } from '../../model/record';
import { setsGroupApart } from '../document/schema';
import { asOpened, putBack } from './back-to-group';
import type { Change } from './changes';
import type { Edit } from './edit';
import { splitOff } from './groups';
import { holdRows, removeRecords } from './rows';
import { setTexts } from './values';

/** The rows that have joined a group since keep the value that they were given. */
function revertValue(edit: Edit, { record, key, before }: Change & { kind: 'value' }): void {
  const { schema, outline } = edit.document;
  const { level } = record;
  if ((level === 'section' || level === 'group') && schema.levelOf(key) === level && setsGroupApart(schema, key)) {
    const opened = asOpened(edit);
    const startedIn = (inner: FileRecord | undefined): FileRecord | undefined =>
      !inner || inner.level === level ? inner : startedIn(opened(inner).parent);
    const rows = outline.rowsIn(record).all;
    const guests = rows.filter((row) => (startedIn(row) ?? record) !== record);
    splitOff(edit, record, level, guests);
    if (guests.length === rows.length) removeRecords(edit, [record]);
  }
  setTexts(edit, [[record, { [key]: before }]]);
}

/** A row is out of order also where its group is. */
function moveBack(edit: Edit, record: FileRecord): void {
  const opened = asOpened(edit);
  putBack(edit, [record], opened);
  for (let group = record.parent; group?.parent; group = group.parent)
    if (opened(group).parent === group.parent) putBack(edit, [group], opened);
}

/** Takes back one change and leaves the others. */
export function revertChange(edit: Edit, change: Change): void {
  const { record } = change;
  const { history, openedAs } = edit.document;
  const { level, source, values } = history.originals.get(record) ?? record;
  if (change.kind === 'value') revertValue(edit, change);
  else if (change.kind === 'added') removeRecords(edit, [record]);
  else if (change.kind === 'held' || change.kind === 'released') holdRows(edit, [record], change.kind === 'released');
  else if (change.kind === 'resend')
    edit.change(record, { waived: undefined, answer: record.answer && { ...record.answer, resend: false } });
  else if (change.kind === 'storage') edit.store({ name: openedAs.name, form: openedAs.form });
  else if (change.kind === 'moved') moveBack(edit, record);
  else if (change.kind !== 'rewritten') putBack(edit, [record], asOpened(edit));
  else if (edit.document.storage.codec === openedAs.codec || record.level !== 'file') edit.change(record, { level, source, values });
  else {
    for (const [rewritten, state] of history.originals) if (state.source) edit.change(rewritten, { source: state.source });
    edit.store({ codec: openedAs.codec });
  }
}
