import type { FileRecord, Values } from '../../model/record';
import { RecordMap } from '../../speed/record-map';

/** The rows of which an edit changed only the sequence number. That may be most of a file, so each row is looked into only once. */
export class Renumbering {
  readonly rows: FileRecord[] = [];
  /** One for each row. */
  readonly oldNumbers: string[] = [];
  readonly newNumbers: string[] = [];
  /** The rows' groups, and those rows whose lines can be judged otherwise for having another number in them. */
  readonly upset: FileRecord[] = [];
  private readonly others = new RecordMap<Values>();

  /** A row's values on the other side of the edit, if it is one of these. */
  valuesOf(row: FileRecord): Values | undefined {
    return this.others.get(row);
  }

  /** For a row that the edit does not otherwise touch, before or after. */
  renumber(row: FileRecord, key: string, number: string): void {
    const { values, parent, source, uncarried } = row;
    const old = values[key] ?? '';
    if (parent && parent !== this.rows.at(-1)?.parent) this.upset.push(parent);
    if (source?.faults?.length || uncarried?.length || number.length !== old.length) this.upset.push(row);
    this.rows.push(row);
    this.oldNumbers.push(old);
    this.newNumbers.push(number);
    this.others.set(row, values);
    // For objects of so many shapes, this is quicker than a spread.
    const copy: Record<string, string> = Object.assign({}, values);
    copy[key] = number;
    row.values = copy;
  }

  /** Gives the rows their values from the other side, and keeps their present ones. */
  swap(): void {
    for (const row of this.rows) {
      const { values } = row;
      row.values = this.others.get(row) ?? values;
      this.others.set(row, values);
    }
  }
}
