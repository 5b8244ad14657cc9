import {
  ACCOUNT_FACTS,
  PARTIES,
  partyFactOf,
  partyRole,
  rolesIn,
  type Party,
  type PartyFact,
  type Payment,
  type Role,
} from '../../model/payment';
import type { FileRecord } from '../../model/record';
import { phrase } from '../../messages/language';
import { roleLabel } from '../../messages/roles';
import { word } from '../../messages/translate';
import { accountForms } from '../../rules/account-forms';
import { labelOf, plainText } from '../check/describe';
import { isSameFigure } from '../check/field';
import { accountOf, nameOf, twinRole } from '../payment';
import { perSchema } from '../schema';
import type { RecordView } from '../view';
import { withAllForms } from './forms';
import type { Passage } from './plans';
import { allValues, portableValue } from './tables';

export const OUTCOMES = ['left-out', 'shortened', 'rewritten', 'given', 'derived', 'kept'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface ReportEntry {
  outcome: Outcome;
  /** A role, or the key of a field that has none. */
  name: string;
  label: string;
  count: number;
  /** By the source's row numbers. Of what is kept or derived, only the first few. */
  rows: { row: number; before: string; after: string }[];
}

const EXAMPLES = 3;
const NAME_FACTS: readonly PartyFact[] = ['name', 'surname', 'firstName', 'middleName'];
const ADDRESS_FACTS: readonly PartyFact[] = ['address', 'street', 'building', 'postcode', 'town', 'country'];

const inOneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();
const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
const addressOf = (payment: Payment, party: Party): string =>
  ADDRESS_FACTS.flatMap((fact) => payment[partyRole(party, fact)] ?? []).join(', ');

/** The roles that state one thing between them, such as the forms of an account. */
const FAMILIES = new Map(
  PARTIES.flatMap((party) =>
    [ACCOUNT_FACTS, NAME_FACTS, ADDRESS_FACTS].flatMap((facts) => {
      const family = facts.map((fact) => partyRole(party, fact));
      return family.map((role) => [role, family] as const);
    }),
  ),
);

const isIn = (payment: Payment, role: Role): boolean =>
  payment[role] !== undefined || (FAMILIES.get(role)?.some((member) => payment[member] !== undefined) ?? false);

const soleCarriersOf = perSchema((schema) => new Set(schema.fields.filter(({ role }) => role && schema.keysOf(role).length === 1)));
const rolelessOf = perSchema((schema) => schema.fields.filter(({ key, technical }) => !technical && schema.rolesOf(key).length === 0));

/** What a payment has for a role, in whichever form. */
function counterpart(payment: Payment, role: Role, home: string | undefined): string | undefined {
  if (payment[role]) return payment[role];
  const [party, fact] = partyFactOf(role) ?? [];
  if (!party || !fact) return undefined;
  if (ACCOUNT_FACTS.includes(fact)) return accountOf(payment, party);
  if (NAME_FACTS.includes(fact)) return nameOf(payment, party);
  if (ADDRESS_FACTS.includes(fact)) return addressOf(payment, party) || undefined;
  // A bank's code and its country are parts of an IBAN. Its name and its BIC are not, although they can be looked up.
  if (fact === 'bic') return payment[partyRole(party, 'bank')];
  return fact === 'bank' || fact === 'bankCountry' ? accountForms(payment, party, home)[fact] : undefined;
}

/** Works out what a conversion did, by comparing each row with what the result reads as. */
export class ConversionLedger {
  private readonly entries = new Map(OUTCOMES.map((outcome) => [outcome, new Map<string, ReportEntry>()]));

  constructor(private readonly cut: ReadonlyMap<FileRecord, ReadonlySet<string>>) {}

  get report(): ReportEntry[] {
    return [...this.entries.values()].flatMap((byName) => [...byName.values()]);
  }

  private enter(outcome: Outcome, name: string, label: () => string, row: number, before = '', after = ''): void {
    const byName = this.entries.get(outcome);
    let entry = byName?.get(name);
    if (!entry) byName?.set(name, (entry = { outcome, name, label: label(), count: 0, rows: [] }));
    if (entry && (entry.count++ < EXAMPLES || (outcome !== 'kept' && outcome !== 'derived'))) entry.rows.push({ row, before, after });
  }

  /** For a statement without entries, where the target has nothing but rows. */
  leaveOut(statement: RecordView): void {
    const balance = [statement.role('client.account'), statement.role('balance.closingDate'), statement.role('balance.closing')].join(' ');
    this.enter('left-out', 'statement', () => word('empty-statement'), 0, balance);
  }

  /** For a row whose fields travelled under their own keys. */
  compareCopy(source: RecordView, target: RecordView, row: number): void {
    const [was, now] = [allValues(source), allValues(target)];
    const enter = (key: string, before = '', after = ''): void => {
      const field = target.document.schema.field(key) ?? source.document.schema.field(key);
      if (field?.technical || (!before && !after)) return;
      const outcome = before === after ? 'kept' : !after ? 'left-out' : before ? 'rewritten' : 'derived';
      this.enter(outcome, key, () => labelOf((before ? source : target).document, key), row, before, after);
    };
    for (const key in was) enter(key, was[key], now[key]);
    for (const key in now) if (!(key in was)) enter(key, '', now[key]);
  }

  /** `found` is what the target's row reads as. */
  compare(source: RecordView, target: RecordView, passage: Passage, found: Payment, row: number): void {
    this.compareRoles(source, target, passage, found, row);
    this.compareFields(source, target, passage, row);
    // The bank's type of payment decides its speed and its price, and the user did not choose it.
    const [was, now] = [source, target].map(({ document, variant }) => document.layout.variants?.[variant ?? '']?.title);
    if (now && now !== was)
      this.enter('derived', `variant ${target.variant}`, () => word('sent-as', { variant: phrase(now) }), row, was, now);
  }

  private wasCut(target: RecordView, role: Role): boolean {
    if (this.cut.size === 0) return false;
    const roles = (FAMILIES.get(role) ?? [role]).flatMap((member) => [member, twinRole(member, target.clientIsCredited)]);
    for (let record: FileRecord | undefined = target.record; record; record = record.parent) {
      const keys = this.cut.get(record);
      if (keys && roles.some((member) => target.document.schema.keysOf(member).some((key) => keys.has(key)))) return true;
    }
    return false;
  }

  private outcomeOf(target: RecordView, role: Role, before: string, after: string | undefined, inOwnField: boolean): Outcome {
    if (after === undefined) return 'left-out';
    if (before === after || inOneLine(before) === inOneLine(after) || (role === 'amount' && isSameFigure(before, after))) return 'kept';
    const [was, now] = [lettersOf(before), lettersOf(after)];
    if (this.wasCut(target, role) || (now.length < was.length && was.startsWith(now) && inOwnField)) return 'shortened';
    // A part of an address that went into no other part is lost, although the address is there.
    const isPart = !inOwnField && ADDRESS_FACTS.slice(1).some((fact) => partyFactOf(role)?.[1] === fact);
    return isPart && !now.includes(was) && /^[ -~]+$/.test(before) ? 'left-out' : 'rewritten';
  }

  private compareRoles(source: RecordView, target: RecordView, { stated, answered }: Passage, found: Payment, row: number): void {
    const credited = source.clientIsCredited;
    const { schema, layout } = source.document;
    const named = (role: Role): Role => (layout.kind === 'statement' ? role : twinRole(role, credited));
    const enter = (outcome: Outcome, role: Role, before?: string, after?: string): void =>
      this.enter(outcome, named(role), () => roleLabel(named(role), layout.kind === 'employees'), row, before, after);
    const home = target.document.layout.country ?? layout.country;

    for (const role of rolesIn(answered)) {
      const after = counterpart(found, role, home);
      enter(
        after === undefined && answered[role] ? 'left-out' : 'given',
        role,
        counterpart(stated, role, layout.country),
        after ?? answered[role],
      );
    }
    for (const role of rolesIn(stated)) {
      const [before = '', after] = [stated[role], counterpart(found, role, home)];
      const implied = !schema.roles.has(role) && !schema.roles.has(twinRole(role, credited));
      if (isIn(answered, role) || (implied && (role === 'type' || before !== after))) continue;
      enter(this.outcomeOf(target, role, before, after, role in found), role, before, after);
    }
    for (const role of rolesIn(found)) {
      const written = target.document.schema.roles.has(role) || target.document.schema.roles.has(twinRole(role, credited));
      if ((written || role === 'currency') && !isIn(stated, role) && !isIn(answered, role)) enter('derived', role, '', found[role]);
    }
  }

  /** The fields that no role speaks for. */
  private compareFields(source: RecordView, target: RecordView, { stated, carried }: Passage, row: number): void {
    const { schema, layout } = source.document;
    const [credited, soleCarriers] = [source.clientIsCredited, soleCarriersOf(schema)];
    const isStated = (role: Role): boolean => role in stated || twinRole(role, credited) in stated;
    let restated: Record<string, string | undefined> | undefined;
    /** A codec may drop a value that it has no role for, which shows when it is asked to write the payment back. */
    const isRestated = (key: string, value: string): boolean => {
      if (Object.values(stated).some((known) => known.includes(value))) return true;
      const full = restated ? undefined : withAllForms(stated, schema, source.clientIsCredited, layout.country);
      restated ??= Object.assign({}, ...schema.codecs.map((codec) => codec.write(full ?? {})));
      return Boolean(restated?.[key]);
    };
    for (let holder: FileRecord | undefined = source.record; holder; holder = holder.parent) {
      for (const key in holder.values) {
        const field = schema.field(key);
        if (field?.technical || field?.control || (field?.role && soleCarriers.has(field) && isStated(field.role))) continue;
        const value = portableValue(source, key);
        if (!value) continue;
        if (field?.role ? source.role(field.role).includes(value) : schema.rolesOf(key).length > 0 && isRestated(key, value)) continue;
        const before = plainText(source, key);
        const after = key in carried ? plainText(target, key) : '';
        const outcome = !after ? 'left-out' : target.value(key) === source.value(key) ? 'kept' : 'rewritten';
        this.enter(outcome, key, () => labelOf(source.document, key), row, before, after);
      }
    }
    for (const { key, label } of rolelessOf(target.document.schema)) {
      const value = key in carried && source.has(key) ? '' : target.value(key);
      if (value) this.enter(key in carried ? 'given' : 'derived', key, () => label, row, '', value);
    }
  }
}
