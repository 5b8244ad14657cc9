import type { Company, CompanySave } from '../../model/company';
import { addMonths } from '../../model/day';
import type { SavedPayment } from '../../model/saved-payment';
import type { BankDocument } from '../document/document';
import { digestsOf } from '../payment/digest';

const MONTHS_KEPT = 12;

/** For a company's history and the browser's. They come one by one, so that a large batch's need not all be in memory. */
export function* paymentsSaved(documents: readonly BankDocument[]): Generator<SavedPayment> {
  for (const document of documents) {
    for (const row of document.rowsIn(document.root)) {
      const [saved, was] = digestsOf(document.view(row));
      yield { ...saved, was };
    }
  }
}

/** A batch that is saved again on the same day replaces its earlier entry, unless the bank has answered that. */
export function withSave<Kept extends Company>(company: Kept, save: CompanySave): Kept {
  const oldest = addMonths(save.day, -MONTHS_KEPT);
  const isReplaced = ({ batch, day, name, payments }: CompanySave): boolean =>
    batch !== undefined && batch === save.batch && day === save.day && name === save.name && !payments.some(({ outcome }) => outcome);
  return { ...company, history: [...company.history.filter((past) => past.day >= oldest && !isReplaced(past)), save] };
}
