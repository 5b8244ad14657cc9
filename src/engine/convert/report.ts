import type { Payment } from '../../model/payment';
import { phrase } from '../../messages/language';
import { word } from '../../messages/translate';
import { labelOf } from '../check/describe';
import type { BankDocument } from '../document';
import type { RecordView } from '../view';
import { ElementChanges } from './element-changes';
import { FieldChanges } from './field-changes';
import type { Cuts } from './fitting';
import { Ledger, type Enter, type ReportEntry } from './ledger';
import { withPayDay } from './pay-day';
import type { Passage, Route } from './plans';
import { RoleChanges } from './role-changes';
import { allValues } from './tables';

const titleOfVariant = ({ document, variant }: RecordView): string | undefined => document.layout.variants?.[variant ?? '']?.title;

/** Works out what a conversion did, by comparing each row with what the result reads as. */
export class ConversionReport {
  private readonly ledger = new Ledger();
  private readonly byRoute = new Map<Route, { roles: RoleChanges; fields: FieldChanges }>();
  private readonly byElement = new Map<Route, ElementChanges>();
  private readonly byField = new Map<BankDocument, Map<string, Enter>>();
  private readonly byVariant: Record<string, Enter> = {};

  constructor(private readonly cut: Cuts) {}

  get entries(): ReportEntry[] {
    return this.ledger.report;
  }

  private aboutField(document: BankDocument, key: string): Enter {
    let byKey = this.byField.get(document);
    if (!byKey) this.byField.set(document, (byKey = new Map()));
    let enter = byKey.get(key);
    if (!enter) byKey.set(key, (enter = this.ledger.about({ name: key, label: labelOf(document, key) })));
    return enter;
  }

  /** For a statement without entries, where the target has nothing but rows. */
  leaveOut(statement: RecordView): void {
    const balance = [statement.role('client.account'), statement.role('balance.closingDate'), statement.role('balance.closing')].join(' ');
    this.ledger.about({ name: 'statement', label: word('empty-statement') })('left-out', 0, balance);
  }

  leaveOutPending(entry: RecordView, row: number): void {
    const said = (['date', 'amount', 'currency', 'counterparty.name'] as const).map((role) => entry.role(role));
    this.ledger.about({ name: 'pending', label: word('pending-entry') })('left-out', row, said.filter(Boolean).join(' '));
  }

  /** For a row whose fields travelled under their own keys. */
  compareCopy(source: RecordView, target: RecordView, row: number): void {
    const [was, now] = [allValues(source), allValues(target)];
    const enter = (key: string, before = '', after = ''): void => {
      const field = target.document.schema.field(key) ?? source.document.schema.field(key);
      if (field?.technical || (!before && !after)) return;
      const outcome = before === after ? 'kept' : !after ? 'left-out' : before ? 'rewritten' : 'derived';
      this.aboutField((before ? source : target).document, key)(outcome, row, before, after);
    };
    for (const key in was) enter(key, was[key], now[key]);
    for (const key in now) if (!(key in was)) enter(key, '', now[key]);
  }

  /** `found` is what the target's row reads as. */
  compare(source: RecordView, target: RecordView, passage: Passage, found: Payment, row: number): void {
    const { ledger } = this;
    const { route, stated } = passage;
    if (route.restatement) {
      const elements = this.byElement.get(route) ?? new ElementChanges(ledger, route, route.restatement, target.document, this.cut);
      this.byElement.set(route, elements);
      return elements.enter(source, target, passage, found, row);
    }
    let changes = this.byRoute.get(route);
    if (!changes) {
      changes = {
        roles: new RoleChanges(ledger, route, target.document, this.cut),
        fields: new FieldChanges(ledger, route, target.document),
      };
      this.byRoute.set(route, changes);
    }
    changes.roles.enter(stated, withPayDay(found, target), target, row);
    changes.fields.enter(source, target, passage, row);
    const payDay = passage.wanted.date;
    if (target.document.layout.payDay && found.date !== payDay && withPayDay(found, target).date === payDay)
      ledger.about({ name: 'processingDay', label: word('processing-day') })('rewritten', row, payDay, found.date);
    // The bank's type of payment decides its speed and its price, and the user did not choose it.
    const [was, now] = [titleOfVariant(source), titleOfVariant(target)];
    if (!now || now === was) return;
    const name = `variant ${target.variant}`;
    (this.byVariant[name] ??= ledger.about({ name, label: word('sent-as', { variant: phrase(now) }) }))('derived', row, was, now);
  }
}
