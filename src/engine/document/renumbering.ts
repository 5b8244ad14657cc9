import type { FileRecord, Values } from '../../model/record';
import { RecordMap } from '../../speed/record-map';

/** The rows of which an edit changed only the sequence number. That may be most of a file, so nothing but their values is kept. */
export class Renumbering {
  readonly rows: FileRecord[] = [];
  private readonly others = new RecordMap<Values>();

  /** A row's values on the other side of the edit, if it is one of these. */
  valuesOf(row: FileRecord): Values | undefined {
    return this.others.get(row);
  }

  add(row: FileRecord, values: Values): void {
    this.rows.push(row);
    this.others.set(row, values);
  }

  /** Gives the rows those values, and keeps their present ones. */
  swap(): void {
    for (const row of this.rows) {
      const { values } = row;
      row.values = this.others.get(row) ?? values;
      this.others.set(row, values);
    }
  }
}

/** For objects of so many shapes, this is quicker than a spread. */
export function withNumber(values: Values, key: string, text: string): Values {
  const copy: Record<string, string> = Object.assign({}, values);
  copy[key] = text;
  return copy;
}
