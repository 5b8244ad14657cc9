import { phrase } from '../../messages/language';
import { word } from '../../messages/translate';
import type { Payment } from '../../model/payment';
import { labelOf } from '../check/describe';
import { isPayeesName } from '../check/payee-name';
import type { BankDocument } from '../document/document';
import type { RecordView } from '../document/view';
import { allValues } from '../payment/portable-values';
import { ElementChanges } from './element-changes';
import { FieldChanges } from './field-changes';
import { withPayDay } from './pay-day';
import type { ConversionSetup, ConvertedPayment } from './plans';
import { ReportBuilder, type Enter, type ReportEntry } from './report-builder';
import { RoleChanges } from './role-changes';
import type { Cuts } from './text-fitting';

const titleOfVariant = ({ document, variant }: RecordView): string | undefined => document.layout.variants?.[variant ?? '']?.title;

/** A bank's check of a name minds neither case nor the order of words. */
const wordsOf = (name: string): string => name.toLowerCase().split(/\s+/).sort().join(' ');

/** Works out what a conversion did, by comparing each row with what the result reads as. */
export class ConversionReport {
  private readonly builder = new ReportBuilder();
  private readonly bySetup = new Map<ConversionSetup, { roles: RoleChanges; fields: FieldChanges }>();
  private readonly byElement = new Map<ConversionSetup, ElementChanges>();
  private readonly byField = new Map<BankDocument, Map<string, Enter>>();
  private readonly byVariant: Record<string, Enter> = {};

  constructor(private readonly cut: Cuts) {}

  entriesFor(result: BankDocument): ReportEntry[] {
    const changesName = ({ name, outcome, rows }: ReportEntry): boolean =>
      (outcome === 'shortened' || outcome === 'rewritten') &&
      isPayeesName(result, name) &&
      rows.some(({ before, after }) => wordsOf(before) !== wordsOf(after));
    return this.builder.report.map((entry) => (changesName(entry) ? { ...entry, note: word('name-check') } : entry));
  }

  private aboutField(document: BankDocument, key: string): Enter {
    let byKey = this.byField.get(document);
    if (!byKey) this.byField.set(document, (byKey = new Map()));
    let enter = byKey.get(key);
    if (!enter) byKey.set(key, (enter = this.builder.about({ name: key, label: labelOf(document, key) })));
    return enter;
  }

  /** For a statement without entries, where the target has nothing but rows. */
  leaveOut(statement: RecordView): void {
    const balance = [statement.role('client.account'), statement.role('balance.closingDate'), statement.role('balance.closing')].join(' ');
    this.builder.about({ name: 'statement', label: word('empty-statement') })('left-out', 0, balance);
  }

  leaveOutPending(entry: RecordView, row: number): void {
    const said = (['date', 'amount', 'currency', 'counterparty.name'] as const).map((role) => entry.role(role));
    this.builder.about({ name: 'pending', label: word('pending-entry') })('left-out', row, said.filter(Boolean).join(' '));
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
  compare(source: RecordView, target: RecordView, converted: ConvertedPayment, found: Payment, row: number): void {
    const { builder } = this;
    const { setup, stated } = converted;
    if (setup.restatement) {
      const elements = this.byElement.get(setup) ?? new ElementChanges(builder, setup, setup.restatement, target.document, this.cut);
      this.byElement.set(setup, elements);
      return elements.enter(source, target, converted, found, row);
    }
    let changes = this.bySetup.get(setup);
    if (!changes) {
      changes = {
        roles: new RoleChanges(builder, setup, target.document, this.cut),
        fields: new FieldChanges(builder, setup, target.document),
      };
      this.bySetup.set(setup, changes);
    }
    changes.roles.enter(stated, withPayDay(found, target), target, row);
    changes.fields.enter(source, target, converted, row);
    const payDay = converted.wanted.date;
    if (target.document.layout.payDay && found.date !== payDay && withPayDay(found, target).date === payDay)
      builder.about({ name: 'processingDay', label: word('processing-day') })('rewritten', row, payDay, found.date);
    // The bank's type of payment decides its speed and its price, and the user did not choose it.
    const [was, now] = [titleOfVariant(source), titleOfVariant(target)];
    if (!now || now === was) return;
    const name = `variant ${target.variant}`;
    (this.byVariant[name] ??= builder.about({ name, label: word('sent-as', { variant: phrase(now) }) }))('derived', row, was, now);
  }
}
