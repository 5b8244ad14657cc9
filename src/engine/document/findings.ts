import { concernOf } from '../../messages/rules';
import type { Fault } from '../../model/finding';
import type { FileRecord } from '../../model/record';
import type { BatchRule } from '../../model/rule';
import { FEW, splicesBetween } from '../../speed/lists';
import { Places } from '../../speed/places';
import { RecordMap } from '../../speed/record-map';
import type { BankDocument } from './document';
import { addFault } from './one-fault-a-field';
import type { Renumbering } from './renumbering';
import { RuleView, type RecordView } from './view';

export interface Finding extends Fault {
  record: FileRecord;
}

/** Spelt out, since a long list of objects of one shape is read much faster. */
export function findingOf(fault: Fault, record: FileRecord): Finding {
  const { rule, severity, field, params, fix, marks, value, line, source, masksFields, blocking } = fault;
  return { rule, severity, field, params, fix, marks, value, line, source, masksFields, blocking, record } satisfies Record<
    keyof Finding,
    unknown
  >;
}

const findingsOf = (faults: readonly Fault[], record: FileRecord): Finding[] => faults.map((fault) => findingOf(fault, record));

const recordsOf = (findings: readonly Finding[]): FileRecord[] => findings.map(({ record }) => record);

const NONE: readonly Finding[] = Object.freeze([]);

/** Judges a document's records. `check/` makes one. */
export interface Checker {
  /** `above` gives the faults of a record's group or header. */
  faultsOn(record: FileRecord, above: (record: FileRecord) => readonly Fault[]): Fault[];
  /** Whether a row's sequence number passes its own checks. */
  isWellNumbered(row: FileRecord): boolean;
  readonly batchRules: readonly BatchRule[];
  /** Drops what it has learnt of the document's values. */
  forget(): void;
}

/** A document's findings. Each record is checked when it is first asked about, and again only after an edit that can affect it. */
export class Findings {
  private readonly own = new RecordMap<readonly Finding[]>();
  /** The records whose check looked at a place in the file, which any change to the list of rows may move. */
  private readonly placeBound = new Set<FileRecord>();
  private readonly byRule = new Map<BatchRule, readonly Finding[]>();
  private readonly notes = new Map<string, readonly Finding[]>();
  private shared: RecordMap<Finding[]> | undefined;
  /** The last list, with the records that it was made for, and those whose part of it is out of date. */
  private listed: { findings: readonly Finding[]; records: readonly FileRecord[] } | undefined;
  private readonly outdated = new Set<FileRecord>();
  private readonly places = new Places();

  constructor(
    private readonly document: BankDocument,
    private readonly checker: Checker,
  ) {}

  /** What is wrong with a record by itself, which can be told before the others are checked. */
  readonly ownOf = (record: FileRecord): readonly Finding[] => {
    let found = this.own.get(record);
    if (!found) {
      const { outline } = this.document;
      const { positionsAsked } = outline;
      const check = (): Fault[] => this.checker.faultsOn(record, this.ownOf);
      const faults = record.level === 'file' ? check() : this.document.headerReads.watch(check);
      if (outline.positionsAsked !== positionsAsked) this.placeBound.add(record);
      this.own.set(record, (found = faults.length > 0 ? findingsOf(faults, record) : NONE));
    }
    return found;
  };

  of(record: FileRecord): readonly Finding[] {
    const own = this.ownOf(record);
    const shared = this.sharedFindings().get(record);
    if (!shared || this.document.isHeld(record)) return own;
    const [merged, screened]: [Finding[], Finding[]] = [[...own], []];
    // A sign of paying twice, or of fraud, is a matter apart, which no other finding on its field may hide.
    if (!own.some((finding) => finding.masksFields) || record.level === 'file')
      for (const finding of shared) addFault(concernOf(finding.rule) === 'screening' ? screened : merged, finding);
    return [...merged, ...screened];
  }

  /** In file order. */
  get all(): readonly Finding[] {
    this.sharedFindings();
    const { records } = this.document.outline;
    if (this.listed?.records !== records || this.outdated.size > 0) {
      this.listed = { findings: this.relisted(records) ?? this.listAll(records), records };
      this.outdated.clear();
    }
    return this.listed.findings;
  }

  private listAll(records: readonly FileRecord[]): Finding[] {
    const listed: Finding[] = [];
    for (const record of records) {
      const found = this.of(record);
      if (found !== NONE) for (const finding of found) listed.push(finding);
    }
    return listed;
  }

  /** The last list, with the findings replaced of the records that left, came or are outdated. */
  private relisted(records: readonly FileRecord[]): Finding[] | undefined {
    const { listed, places } = this;
    const splices = listed && splicesBetween(listed.records, records);
    if (!splices) return undefined;
    const changed = new Set([...this.outdated, ...splices.flatMap(({ gone, come }) => [...gone, ...come])]);
    const result = listed.findings.slice();
    /** Where a record's findings stand or would stand, if it is in the file. */
    const startOf = (record: FileRecord, file: readonly FileRecord[]): number | undefined => {
      const place = places.in(file, record);
      if (place === undefined) return undefined;
      let [low, high] = [0, result.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        const found = result[middle];
        if (found && (places.in(file, found.record) ?? 0) < place) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    for (const record of result.length > 0 ? changed : []) {
      const start = startOf(record, listed.records) ?? result.length;
      let end = start;
      while (result[end]?.record === record) end++;
      result.splice(start, end - start);
    }
    for (const record of changed) {
      const found = places.in(records, record) === undefined ? NONE : this.of(record);
      if (found.length > 0) result.splice(startOf(record, records) ?? 0, 0, ...found);
    }
    return result;
  }

  get errors(): Finding[] {
    return this.all.filter((finding) => finding.severity === 'error');
  }

  /** Findings that come from outside the layout's rules. Those of one `origin` replace each other. */
  note(origin: string, findings: readonly Finding[]): void {
    this.replaceShared([...(this.notes.get(origin) ?? []), ...findings]);
    this.notes.set(origin, findings);
  }

  noted(origin: string): readonly Finding[] {
    return this.notes.get(origin) ?? NONE;
  }

  /** What the document's files showed when they were read back. It holds until the next edit. */
  noteReadBack(findings: readonly Finding[]): void {
    this.note('read-back', findings);
  }

  /** `keys` are the fields that changed; without them, the rows themselves did. */
  forget(records: readonly FileRecord[] | 'all', keys?: ReadonlySet<string>): void {
    this.checker.forget();
    this.noteReadBack([]);
    if (records === 'all') {
      this.own.clear();
      this.listed = undefined;
    } else this.forgetOwn(records);
    if (!keys) {
      this.forgetOwn([...this.placeBound]);
      this.placeBound.clear();
    }
    for (const [rule, found] of this.byRule) {
      if (keys && !rule.keys.some((key) => keys.has(key))) continue;
      this.byRule.delete(rule);
      this.replaceShared(found);
    }
  }

  /** After the list of rows has changed: those that had a finding on their sequence number, or have one now. */
  forgetMisnumbered(renumbered: Renumbering): void {
    const { schema, rows } = this.document;
    const key = schema.rowNumber?.key;
    const isMisnumbered = (row: FileRecord): boolean => {
      const found = this.own.get(row);
      if (!found) return false;
      return (
        (found !== NONE && found.some(({ field }) => field === key)) || !(renumbered.valuesOf(row) || this.checker.isWellNumbered(row))
      );
    };
    if (key) this.forgetOwn(rows.filter(isMisnumbered));
  }

  private forgetOwn(records: readonly FileRecord[]): void {
    for (const record of records) this.own.delete(record);
    this.outdate(records);
  }

  private outdate(records: readonly FileRecord[]): void {
    if (this.outdated.size + records.length > FEW) this.listed = undefined;
    else for (const record of records) this.outdated.add(record);
  }

  /** For findings that come or go, and are no record's own. */
  private replaceShared(findings: readonly Finding[]): void {
    if (findings.length === 0) return;
    this.outdate(recordsOf(findings));
    this.shared = undefined;
  }

  private sharedFindings(): RecordMap<Finding[]> {
    if (this.byRule.size < this.checker.batchRules.length) this.compareRows();
    if (this.shared) return this.shared;
    const shared = new RecordMap<Finding[]>();
    const byRule = this.checker.batchRules.map((rule) => this.byRule.get(rule) ?? []);
    for (const findings of [...byRule, ...this.notes.values()]) {
      for (const finding of findings) if (!shared.get(finding.record)?.push(finding)) shared.set(finding.record, [finding]);
    }
    return (this.shared = shared);
  }

  private compareRows(): void {
    const { document } = this;
    for (const rule of this.checker.batchRules) {
      if (this.byRule.has(rule)) continue;
      const { id, severity, source } = rule;
      const found = Array.from(rule.test(new RuleView(document, document.root)), ({ at, field, params, fix, marks, value, line }) =>
        findingOf({ rule: id, severity, source, field, params, fix, marks, value, line }, (at as RecordView).record),
      );
      this.byRule.set(rule, found);
      this.replaceShared(found);
    }
  }
}
