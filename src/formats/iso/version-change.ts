import type { Amendment, Crossing, Edition } from '../../model/edition';
import type { Layout } from '../../model/layout';
import { ancestorAt, extraKey, type FileRecord, type Level, type Source, type Values } from '../../model/record';
import { isWithin, otherPathFinder } from '../../syntax/xml';
import { destinationOf, movesBetween, type Move } from './element-moves';
import { ElementTable, otherPathsOf } from './element-table';
import { BANK_KEYS, ELEMENT_OF, SIDES } from './parties';
import { NOT_PROVIDED } from './types';

/** A field of a dialect that is read from several elements, which are not the same thing to another edition. */
interface Ambiguity {
  key: string;
  level: Level;
  otherPathIn(source: Source): string | undefined;
}

/** What stands in one of these describes a certain bank, account or service, and is wrong of another. */
const DESCRIPTION = /^((Db|Cd)trAgt|(Db|Cd)trAcct(?=\/Id\/)|PmtTpInf\/SvcLvl)/;

/** States a payment of one edition of a message in another. */
export class VersionChange {
  readonly source: ElementTable;
  readonly target: ElementTable;
  readonly movesOf: (values: Values) => readonly Move[];
  /** The target is a dialect, whose texts are made to fit as in any other conversion. */
  readonly isFitted: boolean;
  private readonly spellOut: Amendment | undefined;
  private readonly fit: Amendment | undefined;
  private readonly displaced = new Map<string, Map<string, boolean>>();
  private readonly ambiguities: readonly Ambiguity[];
  private readonly demandedBanks: readonly { keys: readonly string[]; bic: string; otherId: string }[];

  constructor(source: Layout, from: Edition, target: Layout, to: Edition) {
    [this.source, this.target] = [new ElementTable(source, from.message), new ElementTable(target, to.message)];
    this.movesOf = movesBetween(this.source, this.target);
    [this.spellOut, this.fit] = [from.spellOut, to.fitterFor?.(target)];
    this.isFitted = this.fit !== undefined;
    this.ambiguities = [...this.source.fields].flatMap(([key, field]) => {
      const others = otherPathsOf(field).filter((path) => path !== field.name && !otherPathsOf(this.target.fields.get(key)).includes(path));
      return others.length > 0 && !field.role ? { key, level: field.level, otherPathIn: otherPathFinder(field.name, others) } : [];
    });
    this.demandedBanks = SIDES.filter((side) => {
      const level = this.target.fields.get(`${side}Bic`)?.level ?? 'row';
      return !this.isSetByBank(`${side}Bic`) && this.target.pathsAt(level).isRequired(`${ELEMENT_OF[side]}Agt`);
    }).map((side) => ({ keys: BANK_KEYS[side], bic: `${side}Bic`, otherId: `${side}BankId` }));
  }

  private isSetByBank(key: string): boolean {
    return this.target.fields.get(key)?.initial !== undefined;
  }

  /** Puts each value of a row under the key of the very element that its file had it in. */
  pinDown(values: Record<string, string>, row: FileRecord): void {
    for (const { key, level, otherPathIn } of this.ambiguities) {
      const value = values[key];
      const source = value && ancestorAt(row, level)?.source;
      const path = source && otherPathIn(source);
      if (!path) continue;
      values[extraKey(level, path)] = value;
      values[key] = '';
    }
  }

  /** A payment's values under the target's keys, with some of them changed. */
  restate(values: Values, changes: Values, crossing: Crossing): Record<string, string> {
    const restated = this.moved(values);
    this.spellOut?.(restated, crossing);
    this.change(restated, changes);
    this.fit?.(restated, crossing);
    this.fillDemanded(restated, crossing);
    return restated;
  }

  private moved(values: Values): Record<string, string> {
    const moved: Record<string, string> = {};
    for (const move of this.movesOf(values)) {
      const value = values[move.from];
      const key = value && destinationOf(move, value);
      if (!key) continue;
      moved[key] = value;
      if (move.companion) moved[move.companion[0]] = move.companion[1];
    }
    return moved;
  }

  /** Sets values, and empties the elements without a field that they contradict. */
  change(values: Record<string, string>, changes: Values): void {
    for (const key in changes) {
      const value = changes[key] ?? '';
      if (value === (values[key] ?? '')) continue;
      values[key] = value;
      for (const other in values) if (!this.target.fields.has(other) && !changes[other] && this.displaces(key, other)) values[other] = '';
    }
  }

  private displaces(key: string, other: string): boolean {
    const known = this.displaced.get(key) ?? new Map<string, boolean>();
    let verdict = known.get(other);
    if (verdict === undefined) this.displaced.set(key, known.set(other, (verdict = this.contradicts(key, other))));
    return verdict;
  }

  private contradicts(key: string, other: string): boolean {
    const [own, theirs] = [this.target.placeOf(key), this.target.placeOf(other)];
    if (!own || !theirs || own.level !== theirs.level) return false;
    const described = DESCRIPTION.exec(own.path)?.[0];
    const rivals = this.target.pathsAt(own.level).rivalsOf(own.path);
    return (described !== undefined && theirs.path.startsWith(described)) || rivals.some((rival) => isWithin(theirs.path, rival));
  }

  /** The schema demands these elements, and all that the source had in them may have found no place. */
  private fillDemanded(values: Record<string, string>, crossing: Crossing): void {
    for (const { keys, bic, otherId } of this.demandedBanks) {
      if (keys.some((key) => values[key])) continue;
      const known = crossing.written[bic];
      values[known ? bic : otherId] = known ?? NOT_PROVIDED;
    }
    const name = crossing.payment['client.name'];
    if (name && !values.initiatorName && !this.namesInitiator(values)) values.initiatorName = name;
  }

  private namesInitiator(values: Values): boolean {
    return Object.keys(values).some((key) => values[key] && this.target.placeOf(key)?.path.startsWith('GrpHdr/InitgPty/'));
  }
}

/** Gives nothing unless both layouts are editions of one message. */
export function versionChangeBetween(source: Layout, target: Layout): VersionChange | undefined {
  const [from, to] = [source.edition, target.edition];
  return from && to && from.message.elements.file === to.message.elements.file ? new VersionChange(source, from, target, to) : undefined;
}
