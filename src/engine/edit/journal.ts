import { hashOf } from '../../model/hash';
import { changedKeys, newRecord, walk, withValues, type FileRecord, type Source, type Values } from '../../model/record';
import { Refusal } from '../../model/refusal';
import { splicesBetween } from '../../speed/lists';
import { RecordMap } from '../../speed/record-map';
import { ONCE_UNREAD } from '../../syntax/lines/above-headings';
import type { BankDocument } from '../document/document';
import { stateOf, type RecordState } from '../document/history';
import { Renumbering } from '../document/renumbering';
import { noteRightControls } from './control-totals';
import { readText, takeReading } from './source';
import {
  STORED_READING,
  STORED_RENUMBERING,
  STORED_STEP,
  type Runs,
  type StoredReading,
  type StoredRecord,
  type StoredRenumbering,
  type StoredSplice,
  type StoredStep,
} from './stored-steps';

/** The same in whichever order the values stand. */
function checksumOf(values: Values): number {
  let sum = 0;
  for (const key in values) sum += hashOf(values[key] ?? '', hashOf(key));
  return sum;
}

const checksumOfAll = (records: readonly FileRecord[]): number =>
  records.reduce((sum, { level, values }) => hashOf(level === 'file' ? '' : `${level} ${checksumOf(values)}`, sum), 0);

const checksumOfTexts = (texts: readonly string[]): number => texts.reduce((sum, text) => hashOf(text, sum), 0);

const numbersIn = (runs: Runs): number[] => runs.flatMap(([first, count]) => Array.from({ length: count }, (_, index) => first + index));

function textChange(before: string, after: string): StoredReading['text'] {
  const shorter = Math.min(before.length, after.length);
  let [at, kept] = [0, 0];
  while (at < shorter && before[at] === after[at]) at++;
  while (kept < shorter - at && before[before.length - 1 - kept] === after[after.length - 1 - kept]) kept++;
  return { at, gone: before.length - at - kept, come: after.slice(at, after.length - kept) };
}

/**
 * Writes a document's edits down, and plays them back on the same file. A step holds the records that an edit left behind, not the
 * edit, so it means the same whatever becomes of the rules and the fixes.
 */
export class Journal {
  private readonly records: FileRecord[];
  private readonly sources: (Source | undefined)[];
  private readonly numbers: RecordMap<number>;
  /** The file's first records, where a row stands above its headings. */
  private readonly above: readonly FileRecord[];

  /** Made before the first edit. */
  constructor(private readonly document: BankDocument) {
    this.records = document.files ? walk(document.root) : [document.root];
    this.sources = this.records.map((record) => record.source);
    this.numbers = RecordMap.placesIn(this.records);
    this.above = document.root.children.slice(0, ONCE_UNREAD.get(document.root) ?? 0);
  }

  numberOf(record: FileRecord): number {
    let number = this.numbers.get(record);
    if (number === undefined) this.numbers.set(record, (number = this.records.push(record) - 1));
    return number;
  }

  /** For what is stored beside the steps. A row that was added and undone since has no step, and its number must stay taken. */
  rowNumbered(number: number): FileRecord {
    const row = (this.records[number] ??= newRecord('row', {}));
    this.numbers.set(row, number);
    return row;
  }

  private runsOf(records: readonly FileRecord[]): Runs {
    const runs: Runs = [];
    for (const record of records) {
      const number = this.numberOf(record);
      const run = runs.at(-1);
      if (run && run[0] + run[1] === number) run[1]++;
      else runs.push([number, 1]);
    }
    return runs;
  }

  private stepOf(records: Iterable<readonly [FileRecord, RecordState | undefined]>): Record<keyof StoredStep, unknown> {
    const { storage, openedAs } = this.document;
    const numbersOf = (list: readonly FileRecord[]): number[] => list.map((record) => this.numberOf(record));
    const stored = Array.from(records, ([record, before]) => {
      const number = this.numberOf(record);
      const { level, values, parent, children, source, held, following, uncarried, answer, waived, awaitsAnswer } = record;
      const splices = before && splicesBetween(before.children, children);
      const opened = this.sources[number]?.values ?? {};
      const changed: Record<string, string> = {};
      for (const key of changedKeys(opened, values)) changed[key] = values[key] ?? '';
      return {
        number,
        opened: checksumOf(opened),
        level,
        values: changed,
        held,
        following,
        uncarried,
        answer,
        waived,
        awaitsAnswer,
        parent: parent && this.numberOf(parent),
        children: splices || level === 'row' ? undefined : numbersOf(children),
        splices: splices?.length ? splices.map(({ at, gone, come }) => ({ at, gone: gone.length, come: numbersOf(come) })) : undefined,
        source: source && source === this.sources[number] ? 'opened' : source,
      } satisfies Record<keyof RecordState | 'number' | 'opened' | 'splices', unknown>;
    });
    const [rewritten, countsAbove] = [storage.codec !== openedAs.codec, this.above.length > 0 || undefined];
    return { name: storage.name, form: storage.form, rewritten, asReread: this.isReread || undefined, countsAbove, records: stored };
  }

  /**
   * What a step of version 1 leaves of the records above the headings, which were then text in the header's `lead`. A row stays unless
   * the user removed that very text. A header that the step spells out comes first, and replaces the headings among the rows.
   */
  private keptAbove({ source }: StoredRecord, rewritten: boolean): readonly FileRecord[] {
    const { root, layout } = this.document;
    const rows = this.above.filter((record) => record.level === 'row' && root.children.includes(record));
    if (rewritten) return rows;
    if (source === 'opened' || layout.syntax.family === 'workbook') return this.above;
    return rows.filter((row) => row.source && source?.lead?.includes(row.source.text));
  }

  /** A step of version 1 as it would be written today. */
  private upToDate(step: StoredStep): StoredStep {
    const { above, document } = this;
    if (step.countsAbove || above.length === 0) return step;
    const moved = (number: number): number => number && number + above.length;
    const records = step.records.flatMap((stored): StoredRecord[] => {
      const { number, parent, children, source } = stored;
      if (number > 0) return [{ ...stored, number: moved(number), parent: parent && moved(parent) }];
      const kept = this.keptAbove(stored, step.rewritten);
      const gone = document.root.children.filter((child) => above.includes(child)).length;
      const keptNumbers = kept.map((record) => this.numberOf(record));
      const splices = (stored.splices ?? []).map((splice) => ({ ...splice, come: splice.come.map(moved) }));
      const withoutKept = (lead = ''): string => kept.reduce((rest, row) => rest.replace(row.source?.text ?? '', ''), lead);
      const root: StoredRecord = {
        ...stored,
        children: children && [...keptNumbers, ...children.map(moved)],
        splices: [{ at: 0, gone, come: [] }, ...splices, { at: 0, gone: 0, come: keptNumbers }],
        source: typeof source === 'object' ? { ...source, lead: withoutKept(source.lead) } : source,
      };
      const respelt = (step.rewritten ? keptNumbers : []).map((own): StoredRecord => {
        return { number: own, opened: checksumOf(this.sources[own]?.values ?? {}), level: 'row', values: {}, parent: 0 };
      });
      return [root, ...respelt];
    });
    return { ...step, records };
  }

  /** The whole of a document that was made here, and so has no file to be read from. */
  writeAll(): string {
    return JSON.stringify(this.stepOf(this.document.outline.records.map((record) => [record, undefined] as const)));
  }

  private get isReread(): boolean {
    const { storage, openedAs, blank } = this.document;
    return storage.codec !== openedAs.codec && storage.codec !== blank.codec;
  }

  writeLastStep(): string {
    const { history, storage } = this.document;
    const earlier = history.last?.storage.codec ?? storage.codec;
    if (this.isReread && earlier !== storage.codec) return this.writeReading(earlier.text);
    const { records = [], renumbered } = history.last ?? {};
    const step = this.stepOf(records);
    return JSON.stringify(renumbered?.rows.length ? { step, ...this.renumberingOf(renumbered) } : step);
  }

  private renumberingOf({ rows, oldNumbers, newNumbers }: Renumbering): Omit<StoredRenumbering, 'step'> {
    return {
      rows: this.runsOf(rows),
      key: this.document.schema.rowNumber?.key ?? '',
      texts: newNumbers,
      checksum: checksumOfTexts(oldNumbers),
    };
  }

  private renumberedBy({ rows: runs, key, texts, checksum }: StoredRenumbering, unreadable: Refusal): Renumbering {
    const rows = numbersIn(runs).flatMap((number) => this.records[number] ?? []);
    if (rows.length !== texts.length || checksumOfTexts(rows.map(({ values }) => values[key] ?? '')) !== checksum) throw unreadable;
    const renumbered = new Renumbering();
    for (const [index, row] of rows.entries()) renumbered.renumber(row, key, texts[index] ?? '');
    // The step is yet to be played.
    renumbered.swap();
    return renumbered;
  }

  /** The text is stored and not the records, since a line more or less gives all those below it another source. */
  private writeReading(earlier = ''): string {
    const { outline, storage, root } = this.document;
    return JSON.stringify({
      text: textChange(earlier, storage.codec.text ?? ''),
      numbers: this.runsOf(outline.records),
      checksum: checksumOfAll(outline.records),
      held: outline.rowsIn(root).held.map((row) => ({ number: this.numberOf(row), awaitsAnswer: row.awaitsAnswer })),
    } satisfies StoredReading);
  }

  private playReading({ text: { at, gone, come }, numbers: runs, checksum, held }: StoredReading, unreadable: Refusal): void {
    const { text = '' } = this.document.storage.codec;
    const reading = readText(this.document, text.slice(0, at) + come + text.slice(at + gone));
    const twins = walk(reading.root);
    if (checksumOfAll(twins) !== checksum) throw unreadable;
    const numbers = numbersIn(runs);
    const holds = new Map(held.map(({ number, awaitsAnswer }) => [number, { held: true, awaitsAnswer }]));
    const owns = new RecordMap<FileRecord>();
    for (const [index, twin] of twins.entries()) {
      const number = numbers[index];
      if (number === undefined) throw unreadable;
      const own = (this.records[number] ??= { ...newRecord(twin.level, {}), ...holds.get(number) });
      this.numbers.set(own, number);
      owns.set(twin, own);
    }
    takeReading(this.document, reading, (twin) => owns.get(twin) ?? twin);
  }

  play(text: string): void {
    const { document } = this;
    const unreadable = new Refusal('draft-unreadable', { name: document.storage.name });
    const json: unknown = JSON.parse(text);
    const reading = STORED_READING.safeParse(json).data;
    if (reading) return this.playReading(reading, unreadable);
    const renumbering = STORED_RENUMBERING.safeParse(json).data;
    const stored = renumbering?.step ?? STORED_STEP.safeParse(json).data;
    if (!stored) throw unreadable;
    const step = this.upToDate(stored);
    if (document.history.version === 0 && document.files) noteRightControls(document);
    for (const { number, level, opened } of step.records) {
      if (opened !== checksumOf(this.sources[number]?.values ?? {})) throw unreadable;
      this.numbers.set((this.records[number] ??= newRecord(level, {})), number);
    }
    const recordAt = (number: number): FileRecord => {
      const record = this.records[number];
      if (!record) throw unreadable;
      return record;
    };
    const spliced = (list: readonly FileRecord[], { at, gone, come }: StoredSplice): readonly FileRecord[] => {
      if (at + gone > list.length) throw unreadable;
      return list.toSpliced(at, gone, ...come.map(recordAt));
    };
    const states = step.records.map(
      ({ number, opened: _opened, parent, children, splices = [], source, ...state }): [FileRecord, RecordState] => [
        recordAt(number),
        {
          ...stateOf(newRecord(state.level, {})),
          ...state,
          values: withValues(this.sources[number]?.values ?? {}, state.values),
          parent: parent === undefined ? undefined : recordAt(parent),
          children: children?.map(recordAt) ?? splices.reduce(spliced, recordAt(number).children),
          source: source === 'opened' ? this.sources[number] : source,
        },
      ],
    );
    const { codec } = step.asReread ? document.storage : step.rewritten ? document.blank : document.openedAs;
    const storage = { ...document.storage, name: step.name, form: step.form, codec };
    const renumbered = renumbering ? this.renumberedBy(renumbering, unreadable) : new Renumbering();
    document.history.push(document.history.restore({ records: new Map(states), renumbered, storage }));
  }
}
