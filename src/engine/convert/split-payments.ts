// A Polish split payment (MPP) sends its VAT to an account of its own. The law can demand that, so none may become an ordinary one in silence.
import { anyWord, bare } from '../../formats/table/headings';
import { keyAt } from '../../formats/table/rival-columns';
import { isNo } from '../../formats/table/stop-words';
import { warning } from '../../model/finding';
import { MONEY_ORDERS, type Layout } from '../../model/layout';
import { perSchema } from '../document/schema';
import type { RecordView } from '../document/view';
import { markOn } from './added-findings';

const SPLIT = anyWord(
  'mpp|split pay*|splitpayment|podzielona płatność|podzielonej płatności|płatność podzielona|przelew podzielony|przelew split',
);
const DENIAL = /^(brak|nd|n d|n a)?$|^nie dotyczy|\b(bez|nie|no|not|non) (mpp|split|podziel)|\bmpp nie$/;

const namesSplit = (text: string): boolean => /mpp|split|podziel/i.test(text) && bare(text).search(SPLIT()) >= 0;
const denies = (cell: string): boolean => isNo(cell) || (DENIAL.test(bare(cell)) && !/[✓✔☑✅+*]/u.test(cell));

/** The columns of the user's own table that are headed so, and those whose cells may say so. */
const columnsOf = perSchema(({ layout }) =>
  (layout.table?.reading?.columns ?? []).flatMap(({ heading, role }, index) => {
    const isHeaded = namesSplit(heading) || bare(heading) === 'split';
    return isHeaded || !role || role === 'note' || role === 'message' ? { key: keyAt(index), isHeaded } : [];
  }),
);

export const hasSplitPayments = ({ variants }: Layout): boolean => variants?.split !== undefined;

export const isSplitPayment = (row: RecordView): boolean => hasSplitPayments(row.document.layout) && row.variant === 'split';

export const isMarkedSplit = (row: RecordView): boolean =>
  isSplitPayment(row) ||
  columnsOf(row.document.schema).some(({ key, isHeaded }) => (isHeaded || namesSplit(row.text(key))) && !denies(row.text(key)));

export function markLostSplit(source: RecordView, target: RecordView): void {
  if (!MONEY_ORDERS.includes(target.document.layout.kind) || !isMarkedSplit(source) || isSplitPayment(target)) return;
  const isInMessage = /\/VAT\/.+\/IDC\/.+\/INV\//.test(target.role('message').replaceAll('\n', ''));
  markOn(target, undefined, warning(isInMessage ? 'split-payment-in-message' : 'split-payment-lost'));
}
