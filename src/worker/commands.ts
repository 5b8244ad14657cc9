import { holdAllButFailed, sentSinceInWords } from '../engine/answers/resend';
import { labelOf } from '../engine/check/describe';
import { changesPayeesName } from '../engine/check/payee-name';
import type { Finding } from '../engine/document/findings';
import { statesBefore } from '../engine/document/history';
import { setsGroupApart } from '../engine/document/schema';
import { changesIn } from '../engine/edit/changes';
import { editDocument, type Edit } from '../engine/edit/edit';
import { euroChanges } from '../engine/edit/euro';
import { fixAll, isFixable, isSafe, type Fixable } from '../engine/edit/fixes';
import { renewIds } from '../engine/edit/new-batch';
import { revertChange } from '../engine/edit/revert';
import { addRows, duplicateRows, holdRows, moveRows, removeRecords } from '../engine/edit/rows';
import { setTexts, setTyped } from '../engine/edit/values';
import { fieldInSentence } from '../messages/labels';
import { word } from '../messages/translate';
import { ancestorAt, type FileRecord, type Values } from '../model/record';
import { Refusal } from '../model/refusal';
import type { ChangeList, Command, EditResult, FixScope, Move, Rows, RowsInView } from '../protocol';
import { splitAddresses } from './addresses';
import { changeList } from './changes';
import { sentSinceOf } from './companies';
import type { DeskFile } from './desk-file';
import { replacer } from './search-matching';
import { editLine } from './source';

type CommandOf<Name extends Command['do']> = Command & { do: Name };

const inScope =
  (scope: FixScope) =>
  (finding: Finding): finding is Fixable => {
    if ('all' in scope) return isSafe(finding);
    const isTheOne = scope.record === undefined || (finding.record.id === scope.record && finding.field === scope.field);
    return isFixable(finding) && finding.rule === scope.rule && isTheOne;
  };

/** A group has one id and one total, so different values for them could not all land. */
function refuseConflicts({ document }: DeskFile, changes: readonly (readonly [FileRecord, Values])[]): void {
  const { schema } = document;
  for (const key of Object.keys(changes[0]?.[1] ?? {})) {
    const level = schema.levelOf(key) ?? 'row';
    if (level === 'row' || setsGroupApart(schema, key)) continue;
    const given = new Map<FileRecord | undefined, string | undefined>();
    for (const [row, values] of changes) {
      const group = ancestorAt(row, level);
      if ((given.get(group) ?? values[key]) !== values[key])
        throw new Refusal('paste-conflict', { field: fieldInSentence(labelOf(document, key)) });
      given.set(group, values[key]);
    }
  }
}

/** As in a spreadsheet, a block repeats to fill a selection that is a whole number of times its size. */
function paste(deskFile: DeskFile, edit: Edit, { range, room, cells }: CommandOf<'paste'>): FileRecord[] {
  const width = cells.reduce((widest, line) => Math.max(widest, line.length), 0);
  if (width > room.length) throw new Refusal('paste-too-wide', { found: width, room: room.length });
  const selected = range.bottom - range.top + 1;
  const height = selected % cells.length === 0 ? selected : cells.length;
  const keys = range.keys.length % width === 0 ? range.keys : room.slice(0, width);
  let rows = deskFile.rowsAt({ top: range.top, bottom: range.top + height - 1 });
  if (rows.length < height && !deskFile.order.isPlain) throw new Refusal('paste-too-long', { found: height, room: rows.length });
  if (rows.length < height) rows = [...rows, ...addRows(edit, height - rows.length)];
  const changes = rows.map((row, index) => {
    const line = cells[index % cells.length] ?? [];
    return [row, Object.fromEntries(keys.map((key, column) => [key, line[column % width] ?? '']))] as const;
  });
  refuseConflicts(deskFile, changes);
  setTyped(edit, changes);
  return rows;
}

function replace(deskFile: DeskFile, edit: Edit, { search, replacement, only }: CommandOf<'replace'>): void {
  const replacedIn = replacer(search.text, replacement);
  const rows = only ? deskFile.rowsAt({ top: only.row, bottom: only.row }) : deskFile.order.rows;
  const changes = rows.map((record) => {
    const row = deskFile.document.view(record);
    const replaced = (only ? [only.key] : search.keys).flatMap((key) => {
      const typed = replacedIn(row, key);
      return typed === undefined ? [] : [[key, typed] as const];
    });
    return [record, Object.fromEntries(replaced)] as const;
  });
  setTyped(edit, changes);
}

/** The blank line beneath the rows becomes a row in the step that first fills it, so that no empty row is ever left behind. */
function orNewRow({ order }: DeskFile, edit: Edit, { top }: Rows, rows: readonly FileRecord[]): readonly FileRecord[] {
  return top === order.rows.length ? addRows(edit, 1, order.rows.at(-1)) : rows;
}

/** Gives the rows to select afterwards, if the selection should move. */
function make(
  deskFile: DeskFile,
  edit: Edit,
  command: Exclude<Command, { do: 'fix' | 'undo' | 'redo' | 'set-source' }>,
): readonly FileRecord[] | undefined {
  const { document } = deskFile;
  const rows = 'rows' in command ? deskFile.rowsAt(command.rows) : 'range' in command ? deskFile.rowsAt(command.range) : [];
  const onEach = (targets: readonly FileRecord[], values: Values): [FileRecord, Values][] => targets.map((row) => [row, values]);
  switch (command.do) {
    case 'set': {
      const targets = command.typed.trim() === '' ? rows : orNewRow(deskFile, edit, command.range, rows);
      setTyped(edit, onEach(targets, Object.fromEntries(command.range.keys.map((key) => [key, command.typed]))));
      return undefined;
    }
    case 'paste':
      return paste(deskFile, edit, command);
    case 'fill-down': {
      // With one row selected, the row above is the model.
      const model = rows.length > 1 ? rows[0] : deskFile.order.rows[command.range.top - 1];
      const texts = model && Object.fromEntries(command.range.keys.map((key) => [key, document.view(model).text(key)]));
      if (texts) setTexts(edit, onEach(Object.values(texts).some(Boolean) ? orNewRow(deskFile, edit, command.range, rows) : rows, texts));
      return undefined;
    }
    case 'set-header':
      setTyped(edit, [[document.root, { [command.key]: command.typed }]]);
      return undefined;
    case 'add':
      return addRows(edit, 1, rows.at(-1));
    case 'duplicate':
      return duplicateRows(edit, rows).slice(0, 1);
    case 'delete':
      removeRecords(edit, rows);
      return undefined;
    case 'hold':
    case 'release':
      holdRows(edit, rows, command.do === 'hold');
      return undefined;
    case 'move-up':
    case 'move-down':
      if (!deskFile.order.isPlain) throw new Refusal('move-in-view');
      moveRows(edit, rows, command.do === 'move-up' ? -1 : 1);
      return rows;
    case 'replace':
      replace(deskFile, edit, command);
      return undefined;
    case 'split-addresses':
      splitAddresses(deskFile, edit, command.split, command.typed);
      return undefined;
    case 'revert':
      for (const change of changesIn(document).slice(command.change, command.change + 1)) revertChange(edit, change);
      return undefined;
    case 'renew-ids':
      renewIds(edit);
      return undefined;
    case 'resend-failed':
      holdAllButFailed(edit, sentSinceOf(deskFile));
      return undefined;
  }
}

function apply(deskFile: DeskFile, command: Command): readonly FileRecord[] | undefined {
  const { document } = deskFile;
  let selected: readonly FileRecord[] | undefined;
  switch (command.do) {
    case 'undo':
    case 'redo':
      return document.history[command.do]()
        .filter((record) => record.level === 'row')
        .slice(0, 1);
    case 'fix':
      fixAll(document, inScope(command.scope));
      return undefined;
    case 'set-source':
      editLine(deskFile, command.line, command.text);
      return undefined;
    default:
      editDocument(document, (edit) => void (selected = make(deskFile, edit, command)));
      return selected;
  }
}

/** Of rows that have gone to different groups, the first alone: a range would take in others. */
function positionsOf(deskFile: DeskFile, rows: readonly FileRecord[] = []): Rows | undefined {
  const top = deskFile.order.positionOf(rows[0]);
  if (top === undefined) return undefined;
  return { top, bottom: rows.every((row, index) => deskFile.order.rows[top + index] === row) ? top + rows.length - 1 : top };
}

/** Runs something that may edit the document, and tells the page what came of it. */
export function outcomeOf(deskFile: DeskFile, action: () => readonly FileRecord[] | undefined): EditResult {
  const { history } = deskFile.document;
  const before = history.length;
  const selected = action();
  const advanced = history.length > before;
  if (advanced) deskFile.noteFilled(history.last?.records.keys() ?? []);
  deskFile.order.follow();
  return {
    summary: deskFile.summary(),
    changed: history.length !== before,
    select: selected && positionsOf(deskFile, selected),
    journal: advanced ? { keep: before, step: deskFile.journal.writeLastStep() } : { keep: history.length },
  };
}

/** Where the row that stood at a position has gone. `rows` were in view before the edit. */
function moveOf({ order, document }: DeskFile, rows: readonly FileRecord[], from: number): Move | undefined {
  const isNew = from === rows.length && order.rows.length === from + 1;
  if (!isNew && order.rows.length !== rows.length) return undefined;
  const added = (): FileRecord | undefined =>
    [...(document.history.last?.records ?? [])].find(([{ level }, { parent }]) => level === 'row' && !parent)?.[0];
  const to = order.positionOf(isNew ? added() : rows[from]);
  return to === undefined || to === from ? undefined : { from, to };
}

export function runCommand(deskFile: DeskFile, command: Command, inView?: RowsInView, cursor?: number): EditResult {
  const { rows } = deskFile.order;
  const edited = outcomeOf(deskFile, () => apply(deskFile, command));
  const move = cursor === undefined || edited.select || !edited.changed ? undefined : moveOf(deskFile, rows, cursor);
  return { ...edited, move, blocks: inView && deskFile.blocksIn(inView) };
}

/** What a command would change. */
export function previewCommand(deskFile: DeskFile, command: Command): ChangeList {
  const { document } = deskFile;
  const fixed = command.do === 'fix' ? document.findings.all.filter(inScope(command.scope)) : [];
  const notes = [
    ...euroChanges(document, fixed).map((change) => word('in-euros', { ...change })),
    ...(fixed.some((finding) => changesPayeesName(document, finding)) ? [word('name-check')] : []),
    ...(command.do === 'resend-failed' ? sentSinceInWords(document, sentSinceOf(deskFile)) : []),
  ];
  return document.history.tryOut(
    () => apply(deskFile, command),
    (before) => ({ ...changeList(deskFile, before ? changesIn(document, statesBefore([before]), before.storage) : []), notes }),
  );
}
