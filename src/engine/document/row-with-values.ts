import { roleInKey, type Values } from '../../model/record';
import { RecordView } from './view';

/** A row that reads as the given neutral values, those of its groups included, in the place of another. */
export class RowWithValues extends RecordView {
  constructor(
    { document, record }: RecordView,
    readonly values: Values,
  ) {
    super(document, record);
  }

  override text(key: string): string {
    const role = roleInKey(key);
    return role ? this.role(role) : (this.values[key] ?? '');
  }

  override reading(key: string): string {
    return this.text(key);
  }
}
