import { emptyCompany, type Company, type CompanyAccount } from '../../model/company';
import type { NeutralRow } from '../../model/layout';
import { Refusal } from '../../model/refusal';
import type { BankDocument } from '../document/document';
import { accountOf, nameOf, paymentOf } from '../payment/payment';
import { accountInWords, accountKey, formsOf } from './accounts';
import { paysOut } from './file';
import { mergePayees, payeesIn } from './payees';

const OWN_FACT = /^(debtor|client)\.(?!name$|account$|iban$|number$)|^batch\.transitAccount$/;

/** What else the format demands of the payer, such as a tax number, by the names under which an export asks for it. */
function answersIn(document: BankDocument): NeutralRow {
  const row = document.view(document.rows[0] ?? document.root);
  return Object.fromEntries(
    document.schema.fields.flatMap(({ key, role, need, initial }) =>
      role && OWN_FACT.test(role) && need === 'required' && !initial && row.value(key) ? [[role, row.value(key)]] : [],
    ),
  );
}

/** A company with what a file that its bank accepted tells of it: its name, its accounts with the format, and its payees. */
export function withBatch(document: BankDocument, company: Company = emptyCompany()): Company {
  const { layout } = document;
  if (!paysOut(layout)) throw new Refusal('tells-no-company', { name: document.storage.name });
  const accounts = new Map<string, CompanyAccount>(company.accounts.map((account) => [accountKey(formsOf(account)), account]));
  let { name } = company;
  for (const row of document.rows) {
    const payment = paymentOf(document.view(row));
    // Where the format leaves the account out, the user is to fill it in.
    const [number, bank] = [accountOf(payment, 'client') ?? '', payment['client.bank']];
    name ||= nameOf(payment, 'client') ?? '';
    const isCzech = /^\d{4}$/.test(bank ?? '');
    const stated = {
      account: isCzech ? accountInWords({ account: number, bank }) : number,
      bank: isCzech ? undefined : bank,
      bic: payment['client.bic'],
    };
    const key = accountKey(formsOf(stated));
    const account = accounts.get(key) ?? { ...stated, currency: payment.currency ?? '', formats: [] };
    accounts.set(key, { ...account, formats: [...new Set([...account.formats, layout.id])] });
  }
  const { payees } = mergePayees(company.payees, payeesIn(document).payees, () => false);
  const told = answersIn(document);
  const answers =
    Object.keys(told).length > 0 ? { ...company.answers, [layout.id]: { ...told, ...company.answers[layout.id] } } : company.answers;
  return { ...company, name, accounts: [...accounts.values()], payees, answers };
}
