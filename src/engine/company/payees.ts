// Payees as the rows of a document state them, and how they enter a company's list.
import { bare } from '../../formats/table/headings';
import { keyAt } from '../../formats/table/rival-columns';
import { PAYEE_ACCOUNT_FACTS, PAYEE_FACTS, type Payee } from '../../model/company';
import { partyRole, type Payment } from '../../model/payment';
import { accountForms } from '../../rules/account-forms';
import type { BankDocument } from '../document/document';
import type { RecordView } from '../document/view';
import { accountOf, nameOf, paymentOf } from '../payment/payment';
import { accountKey, formsOf, isPossibleAccount } from './accounts';
import { offersFor, PayeeList } from './payee-list';

export function payeeIn(payment: Payment, home: string | undefined): Payee {
  const facts: Partial<Payee> = Object.fromEntries(PAYEE_FACTS.map((fact) => [fact, payment[partyRole('counterparty', fact)]]));
  const account = accountOf(payment, 'counterparty');
  const isNational = account !== undefined && /^\d/.test(account) && !facts.bic;
  const payee: Payee = {
    ...facts,
    name: nameOf(payment, 'counterparty')?.replaceAll('\n', ' ') ?? '',
    account,
    bankCountry: isNational ? accountForms(payment, 'counterparty', home).bankCountry : facts.bankCountry,
    currency: payment.currency,
  };
  return { name: '', ...Object.fromEntries(Object.entries(payee).filter(([, value]) => value)) };
}

/** A made row's format may have cut the name or left out the tax number, so those are its source's. */
export function payeeOf(row: RecordView): Payee {
  const payee = payeeIn(paymentOf(row), row.document.layout.country);
  const original = row.document.provenance?.originalOf(row.record);
  return original ? { ...payee, name: original.digest().name || payee.name, taxId: payee.taxId ?? original.taxId?.() } : payee;
}

export const paymentTo = (payee: Partial<Payee>): Payment =>
  Object.fromEntries(PAYEE_FACTS.flatMap((fact) => (payee[fact] ? [[partyRole('counterparty', fact), payee[fact]]] : [])));

const TAX_HEADING = /^((company|business|registration|reg|vat|tax) (id|no|number|reg no)|dic|ic dph|ust ?id ?(nr)?|uid)$/;
const CONFIRMED_HEADING = /^(confirmed|verified) name$|^(overeny|potvrzeny) nazev$/;

/** The key of a column that has no role, by its heading. */
export function columnHeaded({ layout }: BankDocument, heading: RegExp): string | undefined {
  const at = layout.table?.reading?.columns.findIndex((column) => !column.role && heading.test(bare(column.heading))) ?? -1;
  return at < 0 ? undefined : keyAt(at);
}

export interface FoundPayees {
  payees: Payee[];
  /** The rows with no name, or with an error in the account. */
  skipped: number[];
}

/** From a table, a bank's list of beneficiaries or a batch. */
export function payeesIn(document: BankDocument): FoundPayees {
  const [taxKey, confirmedKey] = [columnHeaded(document, TAX_HEADING), columnHeaded(document, CONFIRMED_HEADING)];
  const found: FoundPayees = { payees: [], skipped: [] };
  for (const record of document.rowsIn(document.root)) {
    const row = document.view(record);
    const payee = payeeOf(row);
    const isSpoilt = document.findings
      .ownOf(record)
      .some(
        ({ severity, field = '', masksFields }) =>
          severity === 'error' &&
          (masksFields ||
            (row.has(field) &&
              document.schema.rolesOf(field).some((role) => /^(creditor|counterparty)\.(account|iban|number|bank)$/.test(role)))),
      );
    if (taxKey && row.has(taxKey)) payee.taxId ??= row.value(taxKey);
    if (confirmedKey && row.has(confirmedKey)) payee.confirmedName = row.value(confirmedKey);
    if (!payee.name || isSpoilt || (payee.account && !isPossibleAccount(payee.account))) found.skipped.push(document.numberOf(record));
    else found.payees.push(payee);
  }
  return found;
}

/** An account goes with its bank, and an address with all its parts. */
const gapsIn = (listed: Payee, found: Payee): Partial<Payee>[] => [
  ...offersFor(listed, { standing: 'known', entries: [], meant: { ...found, confirmedName: undefined } }),
  ...(found.taxId && !listed.taxId ? [{ taxId: found.taxId }] : []),
  ...(found.confirmedName ? [{ confirmedName: found.confirmedName }] : []),
];

const withoutAccount = ({ confirmedName: _confirmed, ...payee }: Payee): Payee => ({
  ...payee,
  ...Object.fromEntries(PAYEE_ACCOUNT_FACTS.map((fact) => [fact, undefined])),
});

export interface Merged {
  payees: Payee[];
  added: number;
  /** Those who are listed with another account, and were left as they are. */
  changed: Payee[];
}

/**
 * Adds the new payees, and fills the gaps in the known ones. Another account enters only where `isConfirmed`. It then takes the place of
 * the payee's others, but for those that came with it or are for another currency.
 */
export function mergePayees(listed: readonly Payee[], found: readonly Payee[], isConfirmed: (payee: Payee) => boolean): Merged {
  const payees = listed.map((payee) => ({ ...payee }));
  const [list, old] = [new PayeeList(payees), new Set(payees)];
  const [stated, replaced, changed] = [new Set<Payee>(), new Set<Payee>(), new Map<string, Payee>()];
  for (const payee of found) {
    const { standing, entries, meant } = list.match(payee);
    const earlier = entries.filter((entry) => old.has(entry));
    if (standing === 'known') {
      if (meant && payee.account) stated.add(meant);
      if (meant) Object.assign(meant, ...gapsIn(meant, payee));
    } else if (earlier.length > 0 && !isConfirmed(payee)) changed.set(`${payee.name} ${accountKey(formsOf(payee))}`, payee);
    else {
      // Only the account is news: the payee stays who they were.
      const [known] = earlier;
      const entry = known ? Object.assign({ ...payee, name: known.name }, ...gapsIn(payee, withoutAccount(known))) : { ...payee };
      for (const other of earlier) if (!other.currency || !payee.currency || other.currency === payee.currency) replaced.add(other);
      payees.push(entry);
      list.add(entry);
    }
  }
  return {
    payees: payees.filter((payee) => stated.has(payee) || !replaced.has(payee)),
    added: payees.length - listed.length,
    changed: [...changed.values()],
  };
}
