// The worker's side of keeping companies and their payees. The page stores what these give.
import { formsOf, isOneAccount } from '../engine/company/accounts';
import { checkedCompany, paysOut, readCompany, writeCompany } from '../engine/company/file';
import { withBatch } from '../engine/company/from-batch';
import { paymentsSaved, withSave } from '../engine/company/history';
import { PayeeList } from '../engine/company/payee-list';
import { mergePayees, payeesIn } from '../engine/company/payees';
import type { BankDocument } from '../engine/document/document';
import { openDocument } from '../engine/open/open';
import { holdsPayments } from '../engine/screen/duplicates';
import { confirming, standingsIn } from '../engine/screen/payees';
import { columnsKnownTo, type CompanySave } from '../model/company';
import { localClock } from '../model/day';
import { newId } from '../model/new-id';
import type { Origin, PayeesAdded, StoredCompany } from '../protocol';
import { catalogue } from './catalogue';
import { chooseCompany, companyOf, companyOfExport, setCompanies } from './companies';
import type { DeskFile } from './desk-file';
import { onDeskFile } from './desk-files';
import { documentsShown } from './exporting';
import { cardOf } from './layout-cards';
import { blobsOf, bytesOf, contextOf } from './opening';
import type { StoredExport } from './screening';
import { checkedAsTyped } from './typed-company';

type PickedFile = Origin['files'][number];

const ROWS_NAMED = 12;

const opened = async (file: PickedFile): Promise<BankDocument> => openDocument([await bytesOf(file)], { catalogue, ...contextOf() });

function withPayees(company: StoredCompany, document: BankDocument): PayeesAdded {
  const { payees: found, skipped } = payeesIn(document);
  const { payees, added, changed } = mergePayees(company.payees, found, () => false);
  return { company: { ...company, payees }, added, changed: changed.map(({ name }) => name), skipped };
}

/** How many of a batch's rows have each standing, with the first few. */
function standingsOf(deskFile: DeskFile): { standing: 'known' | 'new' | 'changed'; count: number; rows: number[] }[] {
  const company = companyOf(deskFile);
  const standings = company && holdsPayments(deskFile.document) ? standingsIn(deskFile.document, company.payees) : [];
  return (['changed', 'new', 'known'] as const)
    .map((standing) => {
      const rows = standings.flatMap((own, index) => (own === standing ? index + 1 : []));
      return { standing, count: rows.length, rows: rows.slice(0, ROWS_NAMED) };
    })
    .filter(({ count }) => count > 0);
}

/** The batch's company, once the export that was last shown is saved and in its history as `id`. */
function afterExport(deskFile: DeskFile, name: string, confirmed: readonly string[], id: string): StoredCompany | undefined {
  const documents = documentsShown(deskFile);
  const company = companyOfExport(deskFile, documents);
  if (!company || documents.length === 0) return undefined;
  const list = new PayeeList(company.payees);
  const listed = documents.flatMap((document) => payeesIn(document).payees).filter((payee) => list.match(payee).standing !== 'new');
  const { payees } = confirmed.length > 0 ? mergePayees(company.payees, listed, confirming(confirmed)) : company;
  const save = { id, name, day: localClock().today, batch: deskFile.id, payments: [...paymentsSaved(documents)] };
  return withSave({ ...company, payees }, save);
}

/** The company with those files of the browser's own history that were paid from its accounts. */
async function withOwnExports(company: StoredCompany, exports: readonly StoredExport[]): Promise<StoredCompany> {
  const isOwn = (payer: string): boolean => {
    const [account, bank] = payer.split('/');
    return company.accounts.some((own) => [{ account: payer }, { account, bank }].some((one) => isOneAccount(formsOf(own), formsOf(one))));
  };
  const history = [...company.history];
  for (const { id = newId(), documentId, name, day, payments: stored } of exports) {
    const payments = JSON.parse(await stored.text()) as CompanySave['payments'];
    const isThere = history.some((past) => past.batch === documentId && past.day === day && past.name === name);
    if (!isThere && isOwn(payments[0]?.payer ?? '')) history.push({ id, name, day, batch: documentId, payments });
  }
  return { ...company, history: history.sort((one, other) => one.day.localeCompare(other.day)) };
}

export const companyDesk = {
  setCompanies,
  /** Gives the company's own column matches, where the table was read by others. */
  chooseCompany: onDeskFile((deskFile, id: string | undefined) => {
    chooseCompany(deskFile.id, id);
    const [company, reading] = [companyOf(deskFile), deskFile.document.layout.table?.reading];
    const known = company && reading && columnsKnownTo(company, reading);
    const differs = reading?.columns.some(({ heading, role = '' }) => (known?.roles?.[heading] ?? role) !== role);
    return known && (differs || Boolean(known.minorUnits) !== Boolean(reading?.minorUnits)) ? known : undefined;
  }),
  paymentFormats: () => catalogue.layouts.filter(paysOut).map(cardOf),
  checkCompany: (company: StoredCompany): StoredCompany => ({ ...checkedAsTyped(company), id: company.id }),
  readCompany: async (file: PickedFile): Promise<StoredCompany> => ({
    ...readCompany((await bytesOf(file)).bytes, catalogue),
    id: newId(),
  }),
  companyFiles: (company: StoredCompany) =>
    blobsOf([{ name: `${company.name.replace(/[\\/:.]/g, '')}.json`, bytes: writeCompany(checkedCompany(company, catalogue)) }]),
  withBankFile: async (company: StoredCompany, file: PickedFile): Promise<StoredCompany> => ({
    ...withBatch(await opened(file), company),
    id: company.id,
  }),
  withPayeesFrom: async (company: StoredCompany, file: PickedFile) => withPayees(company, await opened(file)),
  withPayeesOf: onDeskFile((deskFile) => {
    const company = companyOf(deskFile);
    return company && withPayees(company, deskFile.document);
  }),
  withOwnExports,
  standings: onDeskFile(standingsOf),
  companyAfterExport: onDeskFile(afterExport),
};
