// A run sets off the credit notes that a table cannot pay.
import { creditedFigure } from '../../formats/table/cells';
import { negate, type Amount } from '../../model/money';
import type { RecordView } from '../document/view';

/** A table does not take a ledger's credit for an amount to pay. */
export function creditInLedgerForm(row: RecordView): Amount | undefined {
  const field = row.document.schema.field(row.document.schema.keysOf('amount')[0] ?? '');
  const figure = creditedFigure(row.text(field?.key ?? ''));
  const amount = figure === undefined ? undefined : field?.type.read(figure, row);
  return amount === undefined || amount.startsWith('-') ? undefined : negate(amount);
}
