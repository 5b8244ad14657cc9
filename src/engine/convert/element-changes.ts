import { destinationOf, type Move } from '../../formats/iso/element-moves';
import { otherPathsOf } from '../../formats/iso/element-table';
import type { VersionChange } from '../../formats/iso/version-change';
import { TABLE_KEYS } from '../../model/layout';
import { isRole, partyFactOf, type Payment, type Role } from '../../model/payment';
import type { FileRecord, Values } from '../../model/record';
import { perKeys } from '../../speed/per-keys';
import { labelOf } from '../check/describe';
import type { BankDocument } from '../document/document';
import type { RecordView } from '../document/view';
import { twinRole } from '../payment/payment';
import type { ConversionSetup, ConvertedPayment } from './plans';
import type { Enter, ReportBuilder } from './report-builder';
import { RoleChanges } from './role-changes';
import type { Cuts } from './text-fitting';
import { elementsOf } from './versions';

/** A key as the report speaks of it. */
interface Element {
  key: string;
  enter: Enter;
  /** A field's own role says what became of it. */
  ownRole: Role | undefined;
  /** What the codecs that read it may make of it. */
  packedInto: readonly Role[];
  /** The result's field for the same thing elsewhere: at the other level, or under the name that its bank prefers. */
  twin: string | undefined;
}

/** The role whose value, or one of whose lines, is an element's. */
function roleHolding(payment: Payment, { packedInto }: Element, value: string): Role | undefined {
  return packedInto.find((role) => {
    const text = payment[role];
    return text !== undefined && (text === value || (text.includes('\n') && text.split('\n').includes(value)));
  });
}

/** These count as kept where the IBAN shows them, although their elements are gone. */
const isInIban = (role: Role): boolean => ['bank', 'bankCountry'].includes(partyFactOf(role)?.[1] ?? '');

/** Enters what became of the rows that travel between two editions of a message: of their roles, and of each element that no role speaks for. */
export class ElementChanges {
  private readonly roles: RoleChanges;
  private readonly sourceElements = new Map<string, Element>();
  private readonly elementsMovedBy = new WeakMap<readonly Move[], (readonly [Move, Element])[]>();
  /** By the source's moves, and then by the keys of one of the result's records: those that no move leads to. */
  private readonly newElementsAfter = new WeakMap<readonly Move[], (values: Values) => Element[]>();

  constructor(
    private readonly builder: ReportBuilder,
    private readonly setup: ConversionSetup,
    private readonly restatement: VersionChange,
    private readonly result: BankDocument,
    private readonly cut: Cuts,
  ) {
    this.roles = new RoleChanges(builder, setup, result, cut);
  }

  private elementOf(document: BankDocument, key: string): Element {
    const { schema } = document;
    const table = document === this.result ? this.restatement.target : this.restatement.source;
    const { level, path = '' } = table.placeOf(key) ?? {};
    const { role: ownRole } = schema.field(key) ?? {};
    return {
      key,
      enter: this.builder.about({ name: key, label: labelOf(document, key) }),
      ownRole: ownRole && twinRole(ownRole, this.setup.credited),
      packedInto: ownRole ? [] : schema.rolesOf(key).map((role) => twinRole(role, this.setup.credited)),
      twin: this.result.schema.fields.find((field) => (field.level === level ? otherPathsOf(field).includes(path) : field.name === path))
        ?.key,
    };
  }

  private movedElements(moves: readonly Move[]): (readonly [Move, Element])[] {
    const isListed = ({ from }: Move): boolean =>
      !this.restatement.source.fields.get(from)?.control && from !== TABLE_KEYS.group && from !== TABLE_KEYS.layout;
    let elements = this.elementsMovedBy.get(moves);
    if (!elements) {
      elements = moves.filter(isListed).map((move) => {
        const element = this.sourceElements.get(move.from) ?? this.elementOf(this.setup.source, move.from);
        this.sourceElements.set(move.from, element);
        return [move, element];
      });
      this.elementsMovedBy.set(moves, elements);
    }
    return elements;
  }

  private newElements(moves: readonly Move[], values: Values): Element[] {
    let among = this.newElementsAfter.get(moves);
    if (!among) {
      const reached = new Set(moves.map(({ to }) => to));
      among = perKeys((keys) => keys.filter((key) => !reached.has(key)).map((key) => this.elementOf(this.result, key)));
      this.newElementsAfter.set(moves, among);
    }
    return among(values);
  }

  private wasCut(target: RecordView, key: string): boolean {
    for (let holder: FileRecord | undefined = target.record; holder; holder = holder.parent)
      if (this.cut.get(holder)?.has(key)) return true;
    return false;
  }

  /** `found` is what the target's row reads as. */
  enter(source: RecordView, target: RecordView, { stated, carried }: ConvertedPayment, found: Payment, row: number): void {
    const values = elementsOf(source, this.restatement);
    const moves = this.restatement.movesOf(values);
    const elsewhere: string[] = [];
    let seen = found;
    const keep = (role: Role): void => void (seen = role in this.setup.answered ? seen : { ...seen, [role]: stated[role] });
    for (const [move, element] of this.movedElements(moves)) {
      const { key, enter, ownRole, twin } = element;
      const before = values[key];
      if (!before) continue;
      if (ownRole) {
        // A value that cannot be read has no role in the result, where it stands marked.
        if (found[ownRole] === undefined && target.text(key) === before) keep(ownRole);
        // A role is only a day, and does not miss its time.
        const text = this.result.schema.field(key)?.type.kind === 'date' ? source.text(key) : '';
        if (text.startsWith(before) && text !== before && target.text(key) === before) enter('shortened', row, text, before);
        continue;
      }
      const usual = destinationOf(move, before);
      const to = twin && !(usual && target.text(usual)) && (values[twin] ?? before) === before ? twin : usual;
      const after = to ? target.text(to) : '';
      if (to && to !== move.to) elsewhere.push(to);
      const role = isRole(key) && stated[key] !== undefined ? key : roleHolding(stated, element, before);
      if (before === after) {
        if (!role) enter('kept', row, before, after);
        // An element that arrived is not lost, although the other edition reads another role from it.
        for (const read of element.packedInto) if (stated[read]?.endsWith(before) && found[read] === undefined) keep(read);
      } else if (!role || isInIban(role) || found[role] === stated[role]) {
        const now = after || (role && !isInIban(role) ? found[role] : '');
        const outcome = !now ? 'left-out' : to && carried[to] ? 'given' : to && this.wasCut(target, to) ? 'shortened' : 'rewritten';
        enter(outcome, row, before, now);
      }
    }
    this.roles.enter(stated, seen, target, row);
    for (let holder: FileRecord | undefined = target.record; holder; holder = holder.parent) {
      for (const element of this.newElements(moves, holder.values)) {
        const { key, enter, ownRole } = element;
        const value = holder.values[key] ?? '';
        if (ownRole || elsewhere.includes(key) || (isRole(key) && key in found) || roleHolding(found, element, value)) continue;
        enter(carried[key] ? 'given' : 'derived', row, '', value);
      }
    }
  }
}
