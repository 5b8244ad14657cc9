// Tells which records of a text that was read again are the document's own, so that they stay held back, answered and numbered.
import { walk, type FileRecord } from '../../model/record';
import type { Piece, Rereading } from '../../model/syntax';

/** From `start` on, `gone` characters of a record's text made way for so many that `come`. */
export interface TextChange {
  record: FileRecord;
  start: number;
  gone: number;
  come: number;
}

/** Where each record's text begins. The space before a record may be read as another's next time, so it does not count. */
function startsIn(pieces: Iterable<Piece>): Map<FileRecord, number> {
  const starts = new Map<FileRecord, number>();
  let offset = 0;
  for (const { record, part, text } of pieces) {
    const filled = text.search(/\S/);
    if (!starts.has(record) && (filled >= 0 || (record.level === 'loose' && part === 'text')))
      starts.set(record, offset + Math.max(0, filled));
    offset += text.length;
  }
  return starts;
}

const likeness = ({ values }: FileRecord, twin: FileRecord): number =>
  Object.keys(values).filter((key) => values[key] === twin.values[key]).length;

/** By each record of `reading`, the one under `root` that it carries on. `pieces` are the text before the change. */
export function recordsBehind(
  reading: Rereading,
  root: FileRecord,
  pieces: readonly Piece[],
  { record: edited, start, gone, come }: TextChange,
): Map<FileRecord, FileRecord> {
  const owns = new Map([[reading.root, root]]);
  const taken = new Set([root]);
  const pair = (twin: FileRecord | undefined, own: FileRecord | undefined): void => {
    if (!twin || twin.level !== own?.level || owns.has(twin) || taken.has(own)) return;
    owns.set(twin, own);
    taken.add(own);
  };

  const starts = startsIn(reading.codec.pieces(reading.root));
  const twinAt = new Map(Array.from(starts, ([twin, offset]) => [offset, twin]));
  for (const [own, offset] of startsIn(pieces)) {
    if (offset < start) pair(twinAt.get(offset), own);
    else if (offset >= start + gone) pair(twinAt.get(offset - gone + come), own);
  }

  const typed = [...starts].flatMap(([twin, offset]) =>
    offset >= start && offset < start + come && twin.level === edited.level && !owns.has(twin) ? twin : [],
  );
  pair(typed.toSorted((one, other) => likeness(edited, other) - likeness(edited, one))[0], edited);

  // A group whose opening line came or went is known by its rows.
  for (const twin of walk(reading.root).reverse()) for (const child of twin.children) pair(twin, owns.get(child)?.parent);
  return owns;
}
