import type { Company, CompanySave } from '../../model/company';
import { addMonths } from '../../model/day';
import type { BankDocument } from '../document/document';
import { digestsOf } from '../payment/digest';

const MONTHS_KEPT = 12;

export const paymentsSaved = (documents: readonly BankDocument[]): CompanySave['payments'] =>
  documents.flatMap((document) =>
    document.rowsIn(document.root).map((row) => {
      const [saved, was] = digestsOf(document.view(row));
      return { ...saved, was };
    }),
  );

/** A batch that is saved again on the same day replaces its earlier entry. */
export function withSave<Kept extends Company>(company: Kept, save: CompanySave): Kept {
  const oldest = addMonths(save.day, -MONTHS_KEPT);
  const isReplaced = ({ batch, day, name }: CompanySave): boolean =>
    batch !== undefined && batch === save.batch && day === save.day && name === save.name;
  return { ...company, history: [...company.history.filter((past) => past.day >= oldest && !isReplaced(past)), save] };
}
