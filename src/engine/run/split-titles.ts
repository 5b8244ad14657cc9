// The title that makes a list's invoice a split payment.
import { tidyNip } from '../../formats/pl/domestic';
import { elixir } from '../../formats/pl/elixir/elixir';
import { packedTitle } from '../../formats/pl/elixir/syntax';
import { toUnits } from '../../model/money';
import { lazy } from '../../speed/lazy';
import { feedsOf } from '../convert/columns';
import type { BankDocument } from '../document/document';
import { schemaOf } from '../document/schema';
import type { RecordView } from '../document/view';

/** VAT at 23% is under 19% of an invoice. More than that belongs to a larger sum than is being paid. */
const MOST_VAT_PERCENT = 19n;

interface Invoice {
  number: string;
  units: bigint | undefined;
  taxId?: string;
  message?: string;
}

/** Gives nothing where the list lacks a part of it. */
export function splitTitleReader(list: BankDocument): (row: RecordView, invoice: Invoice) => string | undefined {
  const feeds = lazy(() => feedsOf(list, schemaOf(elixir), {}).fields);
  return (row, { number, units = 0n, taxId = '', message = '' }) => {
    const stated = (key: string): string | undefined =>
      feeds()
        .find(({ to }) => to === key)
        ?.read(row) || undefined;
    const [vat = '', supplierNip = taxId, invoice = number] = ['vat', 'supplierNip', 'invoice'].map(stated);
    const vatUnits = toUnits(vat) ?? 0n;
    if (vatUnits <= 0n || vatUnits * 100n > units * MOST_VAT_PERCENT || !supplierNip || !invoice) return undefined;
    return packedTitle({
      vat: vat.replace('.', ','),
      supplierNip: tidyNip(supplierNip),
      invoice,
      title: message === invoice ? '' : message,
    });
  };
}
