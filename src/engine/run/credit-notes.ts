// A table warns of its credit notes as of any row that is not to be paid. A run sets them off instead.
import { creditedFigure } from '../../formats/table/cells';
import { anyWord, bare } from '../../formats/table/headings';
import { headingSays, saysOnly, stopsPayment } from '../../formats/table/stop-words';
import { negate, type Amount } from '../../model/money';
import type { Finding } from '../document/findings';
import type { RecordView } from '../document/view';

const CREDIT_NOTE = anyWord('credit note|credit memo|cn|crn|cm|dobropis*|gutschrift|notă de credit|кредитно известие|кредит нота');
/** These may add to a debt as well. */
const CORRECTION = anyWord('korekta|korygując*|storno');

export const holdsBack = ({ fix }: Finding): boolean => fix !== undefined && 'action' in fix && fix.action === 'hold-back';

/** Whether a cell says that its row is a credit note, and nothing else against it. A less certain word needs a minus to agree. */
export function namesCredit(cell: string, units = 0n): boolean {
  const text = bare(cell);
  if (stopsPayment(text.replace(CREDIT_NOTE(), '').replace(CORRECTION(), ''))) return false;
  const isLikely = (): boolean =>
    text.search(CORRECTION()) >= 0 || (['creditNote', 'credit', 'debit'] as const).some((kind) => saysOnly(cell, kind));
  return text.search(CREDIT_NOTE()) >= 0 || (units < 0n && isLikely());
}

/** A row has one such warning, which may hide that another column calls the credit note settled. */
export function otherObjection(row: RecordView, credit: Finding): Finding | undefined {
  const other = row.document.schema.fields.find(
    ({ key, label, role }) => !role && headingSays(label, 'status') && stopsPayment(row.text(key)) && !namesCredit(row.text(key), -1n),
  );
  return other && { ...credit, field: other.key, params: { heading: other.label } };
}

/** A table does not take a ledger's credit for an amount to pay. */
export function creditInLedgerForm(row: RecordView): Amount | undefined {
  const field = row.document.schema.field(row.document.schema.keysOf('amount')[0] ?? '');
  const figure = creditedFigure(row.text(field?.key ?? ''));
  const amount = figure === undefined ? undefined : field?.type.read(figure, row);
  return amount === undefined || amount.startsWith('-') ? undefined : negate(amount);
}
