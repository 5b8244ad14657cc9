import { digestOf } from '../engine/payment/digest';
import type { ListRow, Rows } from '../protocol';
import type { DeskFile } from './desk-file';

export function listRows(deskFile: DeskFile, { top, bottom }: Rows, keys: readonly string[]): ListRow[] {
  const { document, details } = deskFile;
  const records = deskFile.rowsAt({ top, bottom });
  return deskFile.window({ top, bottom }, keys).flatMap((row, index) => {
    const record = records[index];
    if (!record) return [];
    const view = document.view(details.shownAs(record));
    const { name, account, amount, currency, date, message, reference } = digestOf(view);
    // A digest turns an IBAN into the national number, and the user looks for the one on the invoice.
    const stated = view.role('counterparty.iban') || view.role('counterparty.account');
    return {
      ...row,
      facts: {
        name,
        account: /^[A-Z]{2}\d/.test(stated) ? stated : account || stated,
        amount,
        currency,
        date,
        message: message || reference,
      },
    };
  });
}
