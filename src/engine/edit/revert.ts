import type { FileRecord } from '../../model/record';
import { without } from '../lists';
import type { Change } from './changes';
import type { Edit } from './edit';
import type { RecordState } from './history';
import { holdRows, removeRecords } from './rows';
import { setTexts } from './values';

/** Puts a record back after the nearest of its old neighbours that is still there, with its group if that went too. */
function putBack(edit: Edit, record: FileRecord, originals: ReadonlyMap<FileRecord, RecordState>): void {
  const parent = (originals.get(record) ?? record).parent;
  if (!parent) return;
  const earlier = (originals.get(parent) ?? parent).children;
  const others = parent.children.filter((child) => child !== record);
  const present = new Set(others);
  const neighbour = earlier.slice(0, earlier.indexOf(record)).findLast((child) => present.has(child));
  edit.setChildren(parent, others.toSpliced(neighbour ? others.indexOf(neighbour) + 1 : 0, 0, record));
  if (parent.parent && !parent.parent.children.includes(parent)) putBack(edit, parent, originals);
  // Lines that are no rows stayed behind when their group went.
  for (const line of (originals.get(record) ?? record).children) {
    if (line.level !== 'loose' || line.parent === record || !line.parent?.children.includes(line)) continue;
    edit.setChildren(line.parent, without(line.parent.children, [line]));
    putBack(edit, line, originals);
  }
}

/** Takes back one change and leaves the others. */
export function revertChange(edit: Edit, change: Change): void {
  const { record } = change;
  const { history, openedAs } = edit.document;
  const { level, source, values } = history.originals.get(record) ?? record;
  if (change.kind === 'value') setTexts(edit, [[record, { [change.key]: change.before }]]);
  else if (change.kind === 'added') removeRecords(edit, [record]);
  else if (change.kind === 'held' || change.kind === 'released') holdRows(edit, [record], change.kind === 'released');
  else if (change.kind === 'resend')
    edit.change(record, { waived: undefined, answer: record.answer && { ...record.answer, resend: false } });
  else if (change.kind === 'storage') edit.store({ name: openedAs.name, form: openedAs.form });
  else if (change.kind !== 'rewritten') putBack(edit, record, history.originals);
  else if (edit.document.storage.codec === openedAs.codec || record.level !== 'file') edit.change(record, { level, source, values });
  else {
    for (const [rewritten, state] of history.originals) if (state.source) edit.change(rewritten, { source: state.source });
    edit.store({ codec: openedAs.codec });
  }
}
