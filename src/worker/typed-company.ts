import { isPossibleAccount } from '../engine/company/accounts';
import { checkedCompany } from '../engine/company/file';
import type { Company } from '../model/company';
import { Refusal } from '../model/refusal';
import { isCurrency } from '../rules/currencies';
import { catalogue } from './catalogue';

/** A company's file is refused by a place in its JSON. What can be mistyped on the page is refused in the page's words first. */
export function checkedAsTyped(company: Company): Company {
  const { accounts, payees } = company;
  for (const { account } of [...accounts, ...payees])
    if (account && !isPossibleAccount(account)) throw new Refusal('not-an-account', { value: account });
  for (const { currency } of accounts) if (!isCurrency(currency)) throw new Refusal('not-a-currency', { value: currency });
  if (payees.some(({ name }) => !name.trim())) throw new Refusal('payee-unnamed');
  return checkedCompany(company, catalogue);
}
