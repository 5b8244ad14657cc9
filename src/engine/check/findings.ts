import type { Fault } from '../../model/finding';
import type { FileRecord } from '../../model/record';
import type { BatchRule } from '../../model/rule';
import type { BankDocument } from '../document';
import { RecordMap } from '../record-map';
import { standingFaults } from '../rejections/answer';
import type { RecordView } from '../view';
import { faultOf } from './field';
import { addFault, checkRecord } from './record';
import { ValueChecker } from './values';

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
/** With more records changed than this, the list is made afresh. */
const MOST_RELISTED = 100;

/** A document's findings. Each record is checked when it is first asked about, and again only after an edit that can affect it. */
export class Findings {
  private readonly own = new RecordMap<readonly Finding[]>();
  private readonly values = new ValueChecker();
  private readonly byRule = new Map<BatchRule, readonly Finding[]>();
  private readonly notes = new Map<string, readonly Finding[]>();
  private shared: RecordMap<Finding[]> | undefined;
  private listed: readonly Finding[] | undefined;
  /** Each record's place in the file when the list was made, and the records whose part of it is out of date. */
  private readonly places = new RecordMap<number>();
  private readonly outdated = new Set<FileRecord>();

  constructor(private readonly document: BankDocument) {}

  /** What is wrong with a record by itself, which can be told before the others are checked. */
  readonly ownOf = (record: FileRecord): readonly Finding[] => {
    let found = this.own.get(record);
    if (!found) {
      const faults = this.document.isHeld(record) ? [] : checkRecord(this.document, record, this.ownOf, this.values);
      if (record.answer && !record.held) faults.unshift(...standingFaults(this.document, record));
      this.own.set(record, (found = faults.length > 0 ? findingsOf(faults, record) : NONE));
    }
    return found;
  };

  of(record: FileRecord): readonly Finding[] {
    const own = this.ownOf(record);
    const shared = (this.shared ??= this.compareRows()).get(record);
    if (!shared || this.document.isHeld(record)) return own;
    const merged = [...own];
    if (!own.some((finding) => finding.masksFields) || record.level === 'file') for (const finding of shared) addFault(merged, finding);
    return merged;
  }

  /** In file order. */
  get all(): readonly Finding[] {
    this.shared ??= this.compareRows();
    const { listed, outdated } = this;
    if (listed && outdated.size === 0) return listed;
    this.listed = listed ? this.relisted(listed) : this.listAll();
    outdated.clear();
    return this.listed;
  }

  private listAll(): Finding[] {
    const listed: Finding[] = [];
    let place = 0;
    const list = (record: FileRecord): void => {
      this.places.set(record, place++);
      const found = this.of(record);
      if (found !== NONE) for (const finding of found) listed.push(finding);
      if (record.children.length > 0) record.children.forEach(list);
    };
    this.places.clear();
    list(this.document.root);
    return listed;
  }

  /** The list with the findings of the outdated records replaced. */
  private relisted(listed: readonly Finding[]): Finding[] {
    const result = listed.slice();
    const firstFrom = (place: number): number => {
      let [low, high] = [0, result.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        const found = result[middle];
        if (found && (this.places.get(found.record) ?? 0) < place) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    for (const record of this.outdated) {
      const place = this.places.get(record);
      if (place !== undefined) result.splice(firstFrom(place), firstFrom(place + 1) - firstFrom(place), ...this.of(record));
    }
    return result;
  }

  get errors(): Finding[] {
    return this.all.filter((finding) => finding.severity === 'error');
  }

  /** Findings that come from outside the layout's rules. Those of one `origin` replace each other. */
  note(origin: string, findings: readonly Finding[]): void {
    if (findings.length + (this.notes.get(origin)?.length ?? 0) === 0) return;
    this.outdate(recordsOf([...(this.notes.get(origin) ?? []), ...findings]));
    this.notes.set(origin, findings);
    this.shared = undefined;
  }

  /** `keys` are the fields that changed; without them, the rows themselves did. */
  forget(records: readonly FileRecord[] | 'all', keys?: ReadonlySet<string>): void {
    this.values.forget();
    if (records === 'all') this.own.clear();
    else for (const record of records) this.own.delete(record);
    for (const [rule, found] of this.byRule) {
      if (keys && !rule.keys.some((key) => keys.has(key))) continue;
      this.outdate(recordsOf(found));
      this.byRule.delete(rule);
      this.shared = undefined;
    }
    if (records === 'all' || !keys) this.listed = undefined;
    else this.outdate(records);
  }

  private outdate(records: readonly FileRecord[]): void {
    if (this.outdated.size + records.length > MOST_RELISTED) this.listed = undefined;
    else for (const record of records) this.outdated.add(record);
  }

  private compareRows(): RecordMap<Finding[]> {
    const { document } = this;
    // These rules run again whenever the rows change, whatever they look at.
    const { rowsKnowTheirPlace } = document;
    for (const rule of document.schema.batchRules) {
      if (this.byRule.has(rule)) continue;
      const found = Array.from(rule.test(document.view(document.root)), ({ at, ...details }): Finding[] => {
        const fault = faultOf(rule, details);
        return fault ? [findingOf(fault, (at as RecordView).record)] : [];
      }).flat();
      this.byRule.set(rule, found);
      this.outdate(recordsOf(found));
    }
    document.rowsKnowTheirPlace = rowsKnowTheirPlace;

    const shared = new RecordMap<Finding[]>();
    for (const findings of [...this.byRule.values(), ...this.notes.values()]) {
      for (const finding of findings) shared.set(finding.record, [...(shared.get(finding.record) ?? []), finding]);
    }
    return shared;
  }
}
