// Options that hold for many files may not suit each one's payer.
import { accountInWords, formsOf, isOneAccount } from '../engine/company/accounts';
import { nameKey } from '../engine/company/names';
import type { BankDocument } from '../engine/document/document';
import { nameOf, paymentOf } from '../engine/payment/payment';
import { holdsPayments } from '../engine/screen/duplicates';
import type { Company } from '../model/company';
import type { NeutralRow } from '../model/layout';
import { accountForms, type AccountForms } from '../rules/account-forms';
import { say } from './say';

export interface Payer {
  name: string;
  forms: AccountForms;
}

export function payersOf(documents: readonly BankDocument[]): Payer[] {
  return documents.filter(holdsPayments).flatMap((document) => {
    const rows = document.rowsIn(document.root).map((row) => document.view(row));
    const firsts = new Map(rows.map((row) => [`${row.role('client.account')} ${row.role('client.name')}`, row]));
    return Array.from(firsts.values(), (row) => paymentOf(row)).map((payment) => ({
      name: nameOf(payment, 'client') ?? '',
      forms: accountForms(payment, 'client', document.layout.country),
    }));
  });
}

const inWords = ({ forms }: Payer): string => accountInWords(forms);

/** What `--set` has put in the place of the names and accounts that were `stated`. A conversion may shorten a name, which is not that. */
export function replacedPayers(stated: readonly Payer[], now: readonly Payer[], set: NeutralRow): string[] {
  const given = new Set(Object.values(set).map((value) => nameKey(value ?? '')));
  if (given.size === 0) return [];
  const [name, account] = [now.find((payer) => payer.name && given.has(nameKey(payer.name))), now.find(({ forms }) => forms.account)];
  const changes = stated.flatMap((old) => [
    name && old.name && !now.some((payer) => nameKey(payer.name) === nameKey(old.name)) && { old: old.name, now: name.name },
    account &&
      old.forms.account &&
      !now.some(({ forms }) => isOneAccount(forms, old.forms)) && { old: inWords(old), now: inWords(account) },
  ]);
  return [...new Set(changes.flatMap((change) => (change ? say('payer-replaced', change) : [])))];
}

export function foreignPayers(payers: readonly Payer[], company: Company | undefined): string[] {
  if (!company || company.accounts.length === 0) return [];
  const foreign = payers.filter(({ forms }) => forms.account && !company.accounts.some((own) => isOneAccount(formsOf(own), forms)));
  return [...new Set(foreign.map((payer) => say('payer-foreign', { account: inWords(payer), name: company.name })))];
}
