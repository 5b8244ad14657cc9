import { newRecord, walk, type FileRecord } from '../../model/record';
import { Refusal } from '../../model/refusal';
import type { Piece, Rereading } from '../../model/syntax';
import { absentFrom } from '../../speed/record-map';
import { encode } from '../../syntax/encoding/code-pages';
import { LINE_BREAK } from '../../syntax/text-file';
import type { BankDocument, Storage } from '../document/document';
import { stateOf, type RecordState } from '../document/history';
import { Renumbering } from '../document/renumbering';
import { dossierOf } from '../sent/dossier';
import { isTaken } from '../sent/evidence';
import { noteRightControls } from './control-totals';
import { recordsBehind, type TextChange } from './reread-records';

export type TextReading = Rereading & Pick<Storage, 'resettled'>;

/** Reads a text as if the document's file held it. */
export function readText(document: BankDocument, text: string): TextReading {
  const { codec, form } = document.storage;
  if (!codec.reread) throw new Refusal('not-text');
  const reading = codec.reread(text, form);
  return { ...reading, resettled: document.forRows?.(reading.root) };
}

/**
 * Makes a reading of the document's text its next step. `ownOf` gives the record that takes on each one that was read. No control figure
 * follows: as in a file that is opened, a wrong one may be the only sign of a lost row.
 */
export function takeReading(document: BankDocument, reading: TextReading, ownOf: (twin: FileRecord) => FileRecord): void {
  const { root, history, schema, storage } = document;
  if (history.version === 0) noteRightControls(document);
  const inName = Object.entries(root.values).filter(([key]) => schema.field(key)?.part === 'file-name');
  const { source } = reading.root;
  if (source && inName.length > 0) reading.root.values = source.values = { ...source.values, ...Object.fromEntries(inName) };

  const records = new Map<FileRecord, RecordState>();
  for (const twin of walk(reading.root)) {
    const own = ownOf(twin);
    records.set(own, {
      ...stateOf(own),
      values: twin.values,
      source: twin.source,
      parent: twin.parent && ownOf(twin.parent),
      children: twin.children.length > 0 ? twin.children.map(ownOf) : twin.children,
      following: document.isHeld(own) ? own.following : undefined,
    });
  }
  // A group that is put back must not bring the rows that stand elsewhere by now.
  for (const record of document.outline.records)
    if (record.children.length > 0 && !records.has(record)) records.set(record, { ...stateOf(record), children: [] });
  const { codec, form, resettled } = reading;
  history.push(history.restore({ renumbered: new Renumbering(), records, storage: { ...storage, codec, form, resettled } }));
  reading.handOver(ownOf);
  noteRightControls(document);
}

/** Typed again later, such a row would be a new one, and would go to the bank. */
function refuseLostMarks(document: BankDocument, lost: readonly FileRecord[]): void {
  const dossier = dossierOf(document);
  const marked = lost.find((row) => row.held || (dossier.isAnswered && isTaken(dossier.fateOf(row).state)));
  if (marked) throw new Refusal('source-loses-row', { row: document.numberOf(marked) });
}

/** Replaces one of the pieces of the file's own text, and reads the whole text again, as one step of the document's history. */
export function setSourceText(document: BankDocument, pieces: readonly Piece[], piece: Piece, typed: string): void {
  const { root, layout, storage } = document;
  const { codec, form } = storage;
  if (document.readOnly) throw new Refusal('read-only');
  const texts = pieces.map(({ text }) => text);
  const at = pieces.indexOf(piece);
  const [before, after] = [texts.slice(0, at).join(''), texts.slice(at + 1).join('')];
  const [lineEnd = form.lineEnd] = LINE_BREAK.exec(piece.text) ?? LINE_BREAK.exec(before) ?? LINE_BREAK.exec(after) ?? [];
  const spelt = typed.normalize('NFC').split(LINE_BREAK).join(lineEnd);
  if (spelt === piece.text) return;
  // This refuses a letter that the code page lacks.
  encode(spelt, form.encoding);

  const reading = readText(document, before + spelt + after);
  // A table's columns are the keys of all that is known about its rows.
  if (layout.table && codec.textOf(root, root.values) !== '' && !reading.root.source?.text) throw new Refusal('source-headings');
  const change: TextChange = { record: piece.record, start: before.length, gone: piece.text.length, come: spelt.length };
  const owns = recordsBehind(reading, root, pieces, change);
  const lost = absentFrom([...owns.values()], document.rows);
  refuseLostMarks(document, spelt.trim() === '' ? lost.filter((row) => row !== piece.record) : lost);

  const { held, awaitsAnswer } = piece.record;
  for (const twin of walk(reading.root)) {
    // What is split from a row that is held back stays back with it.
    if (!owns.has(twin)) owns.set(twin, { ...newRecord(twin.level, {}), ...(twin.level === 'row' && { held, awaitsAnswer }) });
  }
  takeReading(document, reading, (twin) => owns.get(twin) ?? twin);
}
