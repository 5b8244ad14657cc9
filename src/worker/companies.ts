// The page's companies, and which of them each open file belongs to.
import { ownerOf } from '../engine/company/accounts';
import { sentSince } from '../engine/company/sent-since';
import type { BankDocument } from '../engine/document/document';
import type { StoredCompany } from '../protocol';
import type { DeskFile } from './desk-file';

let companies: readonly StoredCompany[] = [];
/** The user's word, by the file's id. */
const chosen = new Map<string, string | undefined>();
export let companiesVersion = 0;

export function setCompanies(all: readonly StoredCompany[]): void {
  companies = all;
  companiesVersion++;
}

export function chooseCompany(file: string, company: string | undefined): void {
  chosen.set(file, company);
  companiesVersion++;
}

/** The one that the user chose for it, else the one whose account it pays from, else that of what it was made from. */
export function companyOf({ id, document, sources }: Pick<DeskFile, 'id' | 'document' | 'sources'>): StoredCompany | undefined {
  const chosenFor = (file: string): StoredCompany | undefined => companies.find((company) => company.id === chosen.get(file));
  if (document.readOnly) return undefined;
  return chosenFor(id) ?? ownerOf(companies, document) ?? sources.map((source) => chosenFor(source.id)).find(Boolean);
}

export const sentSinceOf = (deskFile: Pick<DeskFile, 'id' | 'document' | 'sources'>): ReturnType<typeof sentSince> =>
  sentSince(deskFile.document, companyOf(deskFile)?.history, deskFile.id);

/** An export of a file that has no company is that of the company whose account the user gave as the payer's. */
export const companyOfExport = (deskFile: DeskFile, [first]: readonly BankDocument[]): StoredCompany | undefined =>
  companyOf(deskFile) ?? (first && !first.readOnly ? ownerOf(companies, first) : undefined);
