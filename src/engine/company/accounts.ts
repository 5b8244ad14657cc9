import type { Company, CompanyAccount, Payee } from '../../model/company';
import type { Layout, NeutralRow } from '../../model/layout';
import { accountForms, isSameAccount, type AccountForms } from '../../rules/account-forms';
import { isIban, looksLikeIban } from '../../rules/iban';
import { compact } from '../../rules/types';
import type { BankDocument } from '../document/document';
import { paymentOf } from '../payment/payment';

/** A company's account or a payee's, as it is listed. */
export type ListedAccount = Pick<Payee, 'account' | 'bank' | 'bic' | 'bankCountry'>;

export const formsOf = ({ account, bank, bic, bankCountry }: ListedAccount): AccountForms =>
  accountForms(
    {
      'counterparty.account': compact(account ?? '') || undefined,
      'counterparty.bank': bank?.replace(/[\s-]/g, '') || undefined,
      'counterparty.bic': compact(bic ?? '') || undefined,
      'counterparty.bankCountry': bankCountry,
    },
    'counterparty',
    undefined,
  );

const withoutZeros = (number: string): string => number.replace(/^0+/, '');

/** Many countries' IBANs are the bank's code and the national number, padded. */
const isIbanOf = ({ iban }: AccountForms, { bank, number }: AccountForms): boolean =>
  Boolean(iban && bank && number && iban.startsWith(bank, 4) && withoutZeros(iban.slice(4 + bank.length)) === withoutZeros(number));

export function isOneAccount(one: AccountForms, other: AccountForms): boolean {
  if (!one.account || !other.account) return false;
  if (one.iban && other.iban) return one.iban === other.iban;
  // The same number at another bank is someone else's.
  if (one.bic && other.bic && one.bic.slice(0, 6) !== other.bic.slice(0, 6)) return false;
  return isSameAccount(one, other) || isIbanOf(one, other) || isIbanOf(other, one);
}

/** The same for two spellings of an account, though not always for its IBAN and its national number. */
export const accountKey = ({ iban, number, bank, bic = '' }: AccountForms): string =>
  iban ?? (number ? `${withoutZeros(number)}/${bank ?? bic.slice(0, 6)}` : '');

export const isPossibleAccount = (account: string): boolean =>
  /\d/.test(account) && (!looksLikeIban(compact(account)) || isIban(compact(account)));

/** With its bank's code, where that is not in it. */
export const accountInWords = ({ account = '', bank }: ListedAccount): string =>
  bank && account && !account.includes('/') && !looksLikeIban(account) ? `${account}/${bank}` : account;

/** A payment is made from an account in its currency, else from the first. */
export function accountsFor({ accounts }: Company, currency: string): readonly CompanyAccount[] {
  const own = accounts.filter((account) => account.currency === currency);
  return own.length > 0 ? own : accounts.slice(0, 1);
}

/** The answers that make a file the company's. */
export function payerAnswers({ name }: Company, { account, bank, bic }: CompanyAccount): NeutralRow {
  return {
    'debtor.name': name,
    'debtor.account': compact(account),
    ...(bank && { 'debtor.bank': bank }),
    ...(bic && { 'debtor.bic': bic }),
  };
}

/** What a company would reply to an export's questions. The account is left to be asked where the rows call for several. */
export function repliesOf(company: Company, source: BankDocument, target: Layout): NeutralRow {
  const taking = company.accounts.filter(({ formats }) => formats.includes(target.id));
  const among = taking.length > 0 ? { ...company, accounts: taking } : company;
  const currencies = new Set(source.rowsIn(source.root).map((row) => source.tallyOf(row).currency || (target.implies?.currency ?? '')));
  const [account, ...others] = new Set([...currencies].flatMap((currency) => accountsFor(among, currency)));
  const own = Object.entries(account && others.length === 0 ? payerAnswers(company, account) : { 'debtor.name': company.name });
  const remembered = company.answers[target.id];
  const known = Object.fromEntries([...own, ...own.map(([role, value]) => [role.replace('debtor.', 'client.'), value])]) as NeutralRow;
  return taking.length > 0 ? { ...remembered, ...known } : { ...known, ...remembered };
}

/** A bank file finds its company by the payer's account. */
export function ownerOf<Owner extends Company>(companies: readonly Owner[], document: BankDocument): Owner | undefined {
  const [row] = document.rows;
  if (!row || companies.length === 0) return undefined;
  const payer = accountForms(paymentOf(document.view(row)), 'client', document.layout.country);
  const owners = companies.filter(({ accounts }) => accounts.some((account) => isOneAccount(formsOf(account), payer)));
  return owners.length === 1 ? owners[0] : undefined;
}
