import type { Day } from '../model/day';
import { fromUnits, type Amount } from '../model/money';
import { partyRole, twinOf, type Party, type PartyFact, type Role } from '../model/payment';
import { roleInKey, type FileRecord, type Level } from '../model/record';
import type { Row, RowText, TextCount } from '../model/row';
import type { BankDocument } from './document';
import type { RoleStatement } from './schema';
import type { Totals } from './totals';

/** A record as a layout's functions see it. */
export class RecordView implements Row {
  /** Set whenever something is asked that can differ from one record to the next. */
  wasConsulted = false;
  /** Set whenever the answer could differ for the next row of the same group that fills the same fields. */
  gaveItsOwn = false;
  private variantName: string | undefined | null = null;

  constructor(
    readonly document: BankDocument,
    readonly record: FileRecord,
  ) {}

  text(key: string): string {
    const { record } = this;
    this.wasConsulted = true;
    const start = record.level === 'row' ? record : (this.document.rowsIn(record)[0] ?? record);
    for (let holder: FileRecord | undefined = start; holder; holder = holder.parent) {
      const text = holder.values[key];
      if (text === undefined) continue;
      if (holder === start) this.gaveItsOwn = true;
      return text;
    }
    const role = roleInKey(key);
    return role ? this.role(role) : '';
  }

  /** The neutral value, or nothing where the text is unreadable. */
  reading(key: string): string | undefined {
    const text = this.text(key);
    const field = text === '' ? undefined : this.document.schema.field(key);
    return field ? field.type.read(text, this) : text;
  }

  value(key: string): string {
    return this.reading(key) ?? '';
  }

  has(key: string): boolean {
    return this.reading(key) !== '';
  }

  role(role: Role): string {
    const statement = this.document.schema.statementOf(role);
    if (!statement.ofParty) return this.statedBy(statement);
    const [party, fact] = statement.ofParty;
    return this.statedOf(party, fact) || this.statedOf(twinOf(party, this.clientIsCredited), fact);
  }

  private statedOf(party: Party, fact: PartyFact): string {
    const value = this.stated(partyRole(party, fact));
    return value || fact !== 'account' ? value : this.stated(partyRole(party, 'iban')) || this.stated(partyRole(party, 'number'));
  }

  private stated(role: Role): string {
    return this.statedBy(this.document.schema.statementOf(role));
  }

  private statedBy({ role, codecs, fields, implied }: RoleStatement): string {
    for (const codec of codecs) {
      const value = codec.read(this)[role];
      if (value) return value;
    }
    for (const field of fields) {
      const value = this.reading(field.key);
      // What the layout implies does not stand in for a value that is there and unreadable.
      if (value !== '') return value ?? '';
    }
    return implied;
  }

  get clientIsCredited(): boolean {
    return this.document.layout.kind === 'statement' ? !this.stated('amount').startsWith('-') : this.stated('type') === 'debit';
  }

  setting(key: string): string {
    const { context, layout } = this.document;
    return context.settings?.[key] ?? Object.keys(layout.settings?.[key]?.choices ?? {})[0] ?? '';
  }

  within(level: Level): RecordView[] {
    this.wasConsulted = this.gaveItsOwn = true;
    return this.document.within(this.record, level).map((record) => new RecordView(this.document, record));
  }

  countBy(textOf: RowText): TextCount {
    this.wasConsulted = this.gaveItsOwn = true;
    return this.document.censusBy(textOf).of(this.document.rowsIn(this.record));
  }

  *rowsBy(textOf: RowText, isWanted: (text: string, count: number) => boolean = () => true): Iterable<RecordView> {
    const { document } = this;
    this.wasConsulted = this.gaveItsOwn = true;
    for (const row of document.censusBy(textOf).where(document.rowsIn(this.record), isWanted)) yield new RecordView(document, row);
  }

  sumBy(amountOf: RowText): Amount | undefined {
    return this.sumIn(this.document.totalsBy(amountOf));
  }

  private sumIn(totals: Totals): Amount | undefined {
    this.wasConsulted = this.gaveItsOwn = true;
    const units = totals.within(this.record);
    return units === undefined ? undefined : fromUnits(units);
  }

  get rowCount(): number {
    this.wasConsulted = this.gaveItsOwn = true;
    return this.document.rowsIn(this.record).length;
  }

  get total(): Amount | undefined {
    return this.sumIn(this.document.totals);
  }

  get position(): number {
    this.wasConsulted = this.gaveItsOwn = true;
    return this.document.outline.positionOf(this.record);
  }

  get variant(): string | undefined {
    this.wasConsulted = this.gaveItsOwn = true;
    if (this.variantName === null) this.variantName = this.document.layout.variantOf?.(this);
    return this.variantName;
  }

  get fileName(): string {
    return this.document.storage.name;
  }

  get country(): string | undefined {
    return this.document.layout.country;
  }

  get today(): Day {
    return this.document.context.clock.today;
  }

  get time(): string {
    return this.document.context.clock.time;
  }
}
