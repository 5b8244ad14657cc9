import type { Day } from '../../model/day';
import { fromUnits, type Amount } from '../../model/money';
import { partyRole, twinOf, type Party, type PartyFact, type Role } from '../../model/payment';
import { roleInKey, type FileRecord, type Level } from '../../model/record';
import type { Row, RowText, TextCount } from '../../model/row';
import { likeRowFinder, type LikeRows } from '../../speed/like-rows';
import type { BankDocument } from './document';
import type { RoleSources } from './schema';
import type { Totals } from './totals';

/** A record as a layout's functions see it. */
export class RecordView implements Row {
  private variantName: string | undefined | null = null;

  constructor(
    readonly document: BankDocument,
    readonly record: FileRecord,
    readonly likeRows?: LikeRows,
  ) {}

  text(key: string): string {
    const { record } = this;
    const start = record.level === 'row' ? record : (this.document.rowsIn(record)[0] ?? record);
    for (let holder: FileRecord | undefined = start; holder; holder = holder.parent) {
      const text = holder.values[key];
      if (text === undefined) continue;
      if (!holder.parent) this.document.headerReads.note(key);
      return text;
    }
    const role = roleInKey(key);
    return role ? this.role(role) : this.textOfEmpty(key);
  }

  protected textOfEmpty(_key: string): string {
    return '';
  }

  protected viewOf(record: FileRecord): RecordView {
    return new RecordView(this.document, record);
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

  keysUnder(start: string): string[] {
    const { values } = this.record;
    const keys: string[] = [];
    for (const key in values) if (key.startsWith(start) && values[key]) keys.push(key);
    return keys;
  }

  has(key: string): boolean {
    return this.reading(key) !== '';
  }

  role(role: Role): string {
    const sources = this.document.schema.sourcesOf(role);
    if (!sources.ofParty) return this.statedBy(sources);
    const [party, fact] = sources.ofParty;
    return this.statedOf(party, fact) || this.statedOf(twinOf(party, this.clientIsCredited), fact);
  }

  private statedOf(party: Party, fact: PartyFact): string {
    const value = this.stated(partyRole(party, fact));
    return value || fact !== 'account' ? value : this.stated(partyRole(party, 'iban')) || this.stated(partyRole(party, 'number'));
  }

  private stated(role: Role): string {
    return this.statedBy(this.document.schema.sourcesOf(role));
  }

  private statedBy({ role, codecs, fields, implied }: RoleSources): string {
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
    return this.document.within(this.record, level).map((record) => this.viewOf(record));
  }

  looseLines(): { line: number; text: string }[] {
    return this.record.children.flatMap(({ level, source }) =>
      level === 'loose' && source ? { line: source.line, text: source.text } : [],
    );
  }

  countBy(textOf: RowText): TextCount {
    return this.document.textCountsBy(textOf).of(this.document.rowsIn(this.record));
  }

  *rowsBy(textOf: RowText, isWanted: (text: string, count: number) => boolean = () => true): Iterable<RecordView> {
    const { document } = this;
    for (const row of document.textCountsBy(textOf).where(document.rowsIn(this.record), isWanted)) yield this.viewOf(row);
  }

  sumBy(amountOf: RowText): Amount | undefined {
    return this.sumIn(this.document.totalsBy(amountOf));
  }

  private sumIn(totals: Totals): Amount | undefined {
    const units = totals.within(this.record);
    return units === undefined ? undefined : fromUnits(units);
  }

  get rowCount(): number {
    return this.document.rowsIn(this.record).length;
  }

  get total(): Amount | undefined {
    return this.sumIn(this.document.totals);
  }

  get position(): number {
    return this.document.outline.positionOf(this.record);
  }

  get variant(): string | undefined {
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

/** A record as a bank's rules see it: a key that the layout lacks is a mistake in the rule. */
export class RuleView extends RecordView {
  protected override textOfEmpty(key: string): string {
    this.document.schema.demand(key);
    return '';
  }

  protected override viewOf(record: FileRecord): RuleView {
    return new RuleView(this.document, record);
  }
}

/** Gives views that read many rows sooner, for use while none of them is edited. A view of another class stays as it is. */
export function likeRowViewer(): (row: RecordView) => RecordView {
  const runOf = likeRowFinder();
  return (row) => (row.constructor === RecordView ? new RecordView(row.document, row.record, runOf(row.record)) : row);
}
