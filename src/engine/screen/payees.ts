// A batch against its company's list of payees.
import type { Payee } from '../../model/company';
import { warning, type Fault } from '../../model/finding';
import { rolesIn } from '../../model/payment';
import type { FileRecord } from '../../model/record';
import { accountInWords, formsOf, isOneAccount } from '../company/accounts';
import { offersFor, PayeeList, type Standing } from '../company/payee-list';
import { payeeOf, paymentTo } from '../company/payees';
import type { BankDocument } from '../document/document';
import type { RecordView } from '../document/view';
import { answeredValues } from '../edit/given-values';
import { digestOf } from '../payment/digest';
import { keyOfRole } from '../sent/faults';
import { forEachInSlices, type Pausable } from './pausable';

/** Gives nothing where the layout has no place for what is offered, or the row has it already. */
function offerIn(row: RecordView, offer: Partial<Payee>): Fault | undefined {
  const payment = paymentTo(offer);
  const values = answeredValues(row.document.schema, row, payment);
  const keys = Object.keys(values).filter((key) => values[key] && values[key] !== row.value(key));
  if (keys.length === 0) return undefined;
  const own = rolesIn(payment).map((role) => keyOfRole(row, role));
  const details = { field: own.find((key) => key && keys.includes(key)) ?? keys[0], fix: { safe: false, values } };
  if (offer.name) return warning('payee-name-confirmed', { ...details, params: { name: offer.name } });
  return warning('payee-details-known', {
    ...details,
    params: { details: accountInWords(offer) || Object.values(offer).join(', ').replaceAll('\n', ', ') },
  });
}

/** Gives the rows whose payees are listed. */
export function* againstPayees(
  batch: BankDocument,
  payees: readonly Payee[],
  warn: (row: FileRecord, fault: Fault) => void,
): Pausable<Set<FileRecord>> {
  const [list, listed] = [new PayeeList(payees), new Set<FileRecord>()];
  yield* forEachInSlices(payees.length > 0 ? batch.rowsIn(batch.root) : [], (record) => {
    const row = batch.view(record);
    const payee = payeeOf(row);
    const match = list.match(payee);
    if (match.entries.some(({ account }) => account)) listed.add(record);
    if (match.standing === 'changed') {
      const params = { name: match.entries[0]?.name ?? '', account: match.entries.map(accountInWords).filter(Boolean).join(', ') };
      warn(record, warning('payee-account-changed', { field: keyOfRole(row, 'counterparty.account'), params }));
    }
    for (const fault of offersFor(payee, match).flatMap((offer) => offerIn(row, offer) ?? [])) warn(record, fault);
  });
  return listed;
}

/** Of each row, with those that are held back. */
export function standingsIn(batch: BankDocument, payees: readonly Payee[]): Standing[] {
  const list = new PayeeList(payees);
  return batch.rows.map((row) => list.match(payeeOf(batch.view(row))).standing);
}

export interface ChangedAccount {
  record: FileRecord;
  name: string;
  account: string;
  /** The listed ones. */
  usual: string;
  isConfirmed: boolean;
}

/** The user's word on changed accounts, each in any of its forms. */
export type ConfirmedAccounts = readonly string[] | 'all';

export function confirming(confirmed: ConfirmedAccounts = []): (payee: Payee) => boolean {
  if (confirmed === 'all') return () => true;
  const [texts, forms] = [new Set(confirmed), confirmed.map((account) => formsOf({ account }))];
  return (payee) => {
    const own = formsOf(payee);
    // This is how a digest spells it, and so how the user was asked.
    return texts.has(`${own.number?.replace(/^0+/, '')}/${own.bank}`) || forms.some((other) => isOneAccount(other, own));
  };
}

/** The rows of a screened batch whose payees are listed with another account. */
export function changedAccountsIn(batch: BankDocument, confirmed?: ConfirmedAccounts): ChangedAccount[] {
  const isConfirmed = confirming(confirmed);
  return batch.findings.noted('screening').flatMap(({ rule, record, params }) => {
    if (rule !== 'payee-account-changed') return [];
    const row = batch.view(record);
    const [name, usual] = [String(params?.name), String(params?.account)];
    return { record, name, account: digestOf(row).account, usual, isConfirmed: isConfirmed(payeeOf(row)) };
  });
}
