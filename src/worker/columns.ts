import { labelOf } from '../engine/check/describe';
import type { BankDocument } from '../engine/document/document';
import type { RecordView } from '../engine/document/view';
import { namesMinorUnit } from '../formats/table/amount-heading';
import { formatAmount } from '../messages/language';
import { t } from '../messages/page-texts';
import { roleLabel } from '../messages/roles';
import type { Field } from '../model/field';
import { PENDING_KEY, roleInDigest } from '../model/layout';
import type { Role } from '../model/payment';
import { parseExtraKey, roleKey } from '../model/record';
import type { Column } from '../protocol';
import { cellOf } from './cells';
import { Prominence } from './column-importance';
import type { EntryDetails } from './entry-details';

const SAMPLED_ROWS = 60;

function widthOf(document: BankDocument, key: string, label: string, field: Field | undefined): number {
  const lengths = document.rows.slice(0, SAMPLED_ROWS).map((row) => {
    const { value, hint = '' } = cellOf(document.view(row), key);
    return value.length * (/\p{Ll}/u.test(value) ? 7.2 : 8.4) + Math.min(hint.length, 14) * 6;
  });
  const least = field?.type.kind === 'amount' ? 124 : field?.type.kind === 'date' ? 112 : field?.type.kind === 'text' ? 140 : 76;
  // A required field's heading ends in a star.
  const heading = label.length * 7.2 + (field?.need === 'required' ? 54 : 44);
  return Math.round(Math.max(least, Math.min(heading, 220), Math.min(Math.max(0, ...lengths) + 26, 330)));
}

const OFTEN_PACKED: readonly Role[] = ['amount', 'counterparty.name', 'counterparty.account', 'symbol.variable', 'message'];

/** What a statement hides within other fields, such as an entry's sign or the payee in an MT940's details, gets a column of its own. */
function unpackedKeys(document: BankDocument, details: EntryDetails): string[] {
  const records = document.rows.slice(0, SAMPLED_ROWS).flatMap((row) => details.withAll(row).slice(0, SAMPLED_ROWS));
  const rows = records.map((row) => document.view(row));
  const isHidden = (row: RecordView, role: Role): boolean =>
    row.role(role) !== '' && !Object.keys(row.record.values).some((key) => row.value(key) === row.role(role));
  return OFTEN_PACKED.filter((role) => rows.some((row) => isHidden(row, role))).map(roleKey);
}

/** Under a heading of the user's own stands what its column is read as. */
function roleShown({ layout, schema }: BankDocument, key: string): string | undefined {
  const column = layout.table?.reading?.columns[schema.fields.findIndex((field) => field.key === key)];
  return column && (column.role ? roleLabel(column.role) : t('column-unused'));
}

/** Whatever the file has, an amount is shown and typed in whole units. A name that speaks of cents would have it paid a hundredfold. */
const unitShown = (field: Field | undefined): string | undefined =>
  field?.type.kind === 'amount' && [field.label, field.name].some(namesMinorUnit)
    ? t('column-whole-units', { example: formatAmount('12.50') })
    : undefined;

export function columnOf(document: BankDocument, key: string): Omit<Column, 'folded' | 'width'> {
  const field = document.schema.field(key);
  const { kind = 'text', max, pattern, codes } = field?.type ?? {};
  const level = document.schema.levelOf(key) ?? 'row';
  return {
    key,
    label: labelOf(document, key),
    name: unitShown(field) ?? roleShown(document, key) ?? field?.name ?? '',
    level,
    kind,
    required: field?.need === 'required',
    max,
    pattern,
    codes,
  };
}

/** The grid's columns. One that has been in sight stays there, so that nothing moves under the user's hands. */
export class Columns {
  private readonly filled = new Set<string>();
  private readonly shown = new Set<string>();
  private readonly measures = new Map<string, { rank: number; width: number }>();

  private readonly unpacked: readonly string[];
  private readonly prominence: Prominence;

  constructor(
    private readonly document: BankDocument,
    details: EntryDetails,
  ) {
    this.unpacked = document.layout.kind === 'statement' && document.readOnly ? unpackedKeys(document, details) : [];
    this.prominence = new Prominence(document);
    this.noteFilled(this.unpacked);
  }

  noteFilled(keys: Iterable<string>): void {
    for (const key of keys) this.filled.add(key);
  }

  noteFaulty(key: string): void {
    this.shown.add(key);
  }

  list(): Column[] {
    const { document } = this;
    const { schema } = document;
    const extras = [...new Set([...this.filled, ...this.shown])].filter((key) => parseExtraKey(key));
    const own = schema.levels.toReversed().flatMap((level) => schema.fieldsAt[level].map(({ key }) => key));
    const columns = [...this.unpacked, ...own, ...extras]
      .filter((key) => schema.levelOf(key) !== 'file')
      .map((key) => {
        const [column, field] = [columnOf(document, key), schema.field(key)];
        const measures = this.measures.get(key) ?? {
          rank: this.prominence.rankOf(key),
          width: widthOf(document, key, column.label, field),
        };
        this.measures.set(key, measures);
        const isUnsigned = this.unpacked.includes(roleKey('amount')) && schema.keysOf('amount').includes(key);
        const isDigest = key === PENDING_KEY || roleInDigest(key) !== undefined;
        const aside =
          (field?.technical && !isDigest) ||
          isUnsigned ||
          (column.level !== 'row' && (field?.control || field?.unique || document.readOnly));
        const wanted = this.filled.has(key) || column.required || (document.rows.length < 2 && this.prominence.isUsual(key));
        if (wanted && !aside) this.shown.add(key);
        return { ...column, ...measures, folded: !this.shown.has(key) };
      });
    return columns.sort((one, other) => one.rank - other.rank).map(({ rank: _rank, ...column }) => column);
  }
}
