import { columnsKnownTo, type Company } from '../../model/company';
import type { NamedBytes } from '../../model/syntax';
import type { BankDocument } from '../document/document';
import { openDocument, type OpenOptions } from '../open/open';

/** A table with headings that the company knows is read by the company's column matches, but for those that the options give. */
export async function openForCompany(files: readonly NamedBytes[], options: OpenOptions, company?: Company): Promise<BankDocument> {
  const document = await openDocument(files, options);
  const reading = document.layout.table?.reading;
  const known = company && reading && columnsKnownTo(company, reading);
  if (!known) return document;
  const { roles: given = {}, minorUnits = known.minorUnits } = options.table ?? {};
  const kept = Object.entries(known.roles ?? {}).map(
    ([heading, role]) => [heading, Object.values(given).includes(role) ? '' : role] as const,
  );
  return openDocument(files, { ...options, table: { ...options.table, minorUnits, roles: { ...Object.fromEntries(kept), ...given } } });
}
