import type { Payment, Role } from '../../model/payment';
import type { FileRecord, Values } from '../../model/record';
import { phrase } from '../../messages/language';
import { word } from '../../messages/translate';
import { labelOf, plainText } from '../check/describe';
import type { BankDocument } from '../document';
import { twinRole } from '../payment';
import { perSchema } from '../schema';
import type { RecordView } from '../view';
import { withAllForms } from './forms';
import { Ledger, type ReportEntry, type Subject } from './ledger';
import type { Passage, Route } from './plans';
import { RoleChanges, type Cuts } from './role-changes';
import { allValues, portableValue } from './tables';

const soleCarriersOf = perSchema((schema) => new Set(schema.fields.filter(({ role }) => role && schema.keysOf(role).length === 1)));
const rolelessOf = perSchema((schema) =>
  schema.fields
    .filter(({ key, technical }) => !technical && schema.rolesOf(key).length === 0)
    .map(({ key, label }) => ({ name: key, label })),
);

function isPartOf(payment: Payment, value: string): boolean {
  let role: Role;
  for (role in payment) if (payment[role]?.includes(value)) return true;
  return false;
}

/** A codec may drop a value that it has no role for, which shows when it is asked to write the payment back. */
function restatedValues({ stated, route: { source, credited } }: Passage): Values {
  const full = withAllForms(stated, source.schema, credited, source.layout.country);
  return Object.assign({}, ...source.schema.codecs.map((codec) => codec.write(full)));
}

const titleOfVariant = ({ document, variant }: RecordView): string | undefined => document.layout.variants?.[variant ?? '']?.title;

/** Works out what a conversion did, by comparing each row with what the result reads as. */
export class ConversionReport {
  private readonly ledger = new Ledger();
  private readonly byRoute = new Map<Route, RoleChanges>();
  private readonly subjects = new Map<BankDocument, Map<string, Subject>>();
  private readonly variants: Record<string, string> = {};

  constructor(private readonly cut: Cuts) {}

  get entries(): ReportEntry[] {
    return this.ledger.report;
  }

  private subjectOf(document: BankDocument, key: string): Subject {
    let byKey = this.subjects.get(document);
    if (!byKey) this.subjects.set(document, (byKey = new Map()));
    let subject = byKey.get(key);
    if (!subject) byKey.set(key, (subject = { name: key, label: labelOf(document, key) }));
    return subject;
  }

  /** For a statement without entries, where the target has nothing but rows. */
  leaveOut(statement: RecordView): void {
    const balance = [statement.role('client.account'), statement.role('balance.closingDate'), statement.role('balance.closing')].join(' ');
    this.ledger.enter('left-out', { name: 'statement', label: word('empty-statement') }, 0, balance);
  }

  /** For a row whose fields travelled under their own keys. */
  compareCopy(source: RecordView, target: RecordView, row: number): void {
    const [was, now] = [allValues(source), allValues(target)];
    const enter = (key: string, before = '', after = ''): void => {
      const field = target.document.schema.field(key) ?? source.document.schema.field(key);
      if (field?.technical || (!before && !after)) return;
      const outcome = before === after ? 'kept' : !after ? 'left-out' : before ? 'rewritten' : 'derived';
      this.ledger.enter(outcome, this.subjectOf((before ? source : target).document, key), row, before, after);
    };
    for (const key in was) enter(key, was[key], now[key]);
    for (const key in now) if (!(key in was)) enter(key, '', now[key]);
  }

  /** `found` is what the target's row reads as. */
  compare(source: RecordView, target: RecordView, passage: Passage, found: Payment, row: number): void {
    const { route, stated } = passage;
    let roles = this.byRoute.get(route);
    if (!roles) this.byRoute.set(route, (roles = new RoleChanges(this.ledger, route, target.document, this.cut)));
    roles.enter(stated, found, target, row);
    this.compareFields(source, target, passage, row);
    // The bank's type of payment decides its speed and its price, and the user did not choose it.
    const [was, now] = [titleOfVariant(source), titleOfVariant(target)];
    if (!now || now === was) return;
    const sentAs = (this.variants[now] ??= word('sent-as', { variant: phrase(now) }));
    this.ledger.enter('derived', { name: `variant ${target.variant}`, label: sentAs }, row, was, now);
  }

  /** The fields that no role speaks for. */
  private compareFields(source: RecordView, target: RecordView, passage: Passage, row: number): void {
    const { stated, carried, route } = passage;
    const { schema } = source.document;
    const soleCarriers = soleCarriersOf(schema);
    let restated: Values | undefined;
    for (let holder: FileRecord | undefined = source.record; holder; holder = holder.parent) {
      for (const key in holder.values) {
        const field = schema.field(key);
        if (field?.technical || field?.control) continue;
        if (field?.role && soleCarriers.has(field) && (field.role in stated || twinRole(field.role, route.credited) in stated)) continue;
        const value = portableValue(source, key);
        if (!value) continue;
        if (field?.role) {
          if (source.role(field.role).includes(value)) continue;
        } else if (schema.rolesOf(key).length > 0 && (isPartOf(stated, value) || (restated ??= restatedValues(passage))[key])) continue;
        const after = key in carried ? plainText(target, key) : '';
        const outcome = !after ? 'left-out' : target.value(key) === source.value(key) ? 'kept' : 'rewritten';
        this.ledger.enter(outcome, this.subjectOf(source.document, key), row, plainText(source, key), after);
      }
    }
    for (const subject of rolelessOf(target.document.schema)) {
      const isCarried = subject.name in carried;
      const value = isCarried && source.has(subject.name) ? '' : target.value(subject.name);
      if (value) this.ledger.enter(isCarried ? 'given' : 'derived', subject, row, '', value);
    }
  }
}
