import { warning, type Fault } from '../../model/finding';
import type { Values } from '../../model/record';
import { EURO_RATES, isCurrency } from '../../rules/currencies';
import type { RecordState } from '../document/history';
import { setsGroupApart } from '../document/schema';
import { RecordView } from '../document/view';
import { keyHolding } from '../payment/supposed-row';

/** For a row whose currency changed while its amount stayed: 100 leva are not 100 euros. */
export function currencyChange(was: string, now: string, row: RecordView): Fault | undefined {
  const field = was !== now && isCurrency(was) && isCurrency(now) ? keyHolding(row, 'amount') : undefined;
  const fix = now === 'EUR' && EURO_RATES[was] ? { safe: false, toEuroFrom: was } : undefined;
  return field ? warning('currency-changed', { field, params: { was, now, amount: row.role('amount') }, fix }) : undefined;
}

/** A row as it was before the first edit. */
class OpenedRow extends RecordView {
  private readonly opened: Values[] = [];

  constructor({ document, record }: RecordView) {
    super(document, record);
    const { history } = document;
    for (let state: RecordState | undefined = history.originalOf(record); state; state = state.parent && history.originalOf(state.parent))
      this.opened.push(state.values);
  }

  override text(key: string): string {
    return this.opened.find((values) => key in values)?.[key] ?? '';
  }
}

export function currencyChangeIn(row: RecordView): Fault | undefined {
  const { schema, history } = row.document;
  // A row can join a group in another currency without a change to any field.
  if (!schema.keysOf('currency').some((key) => history.editedKeys.has(key) || setsGroupApart(schema, key))) return undefined;
  const opened = new OpenedRow(row);
  const [was, now] = [opened.role('currency'), row.role('currency')];
  return was !== now && opened.role('amount') === row.role('amount') ? currencyChange(was, now, row) : undefined;
}
