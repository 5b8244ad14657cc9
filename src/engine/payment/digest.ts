import type { Digest } from '../../model/digest';
import type { Payment } from '../../model/payment';
import { accountForms } from '../../rules/account-forms';
import type { BankDocument } from '../document/document';
import type { RecordView } from '../document/view';
import { nameOf, paymentOf } from './payment';

function accountIn(payment: Payment, party: 'client' | 'counterparty', home: string | undefined): string {
  const { iban, number, bank } = accountForms(payment, party, home);
  // A British or Ukrainian IBAN does not follow from the national number, so the national form is the one that all layouts share.
  return number && bank ? `${number.replace(/^0+/, '')}/${bank}` : (iban ?? number ?? '');
}

export const digestOf = (row: RecordView): Digest => digestFrom(paymentOf(row), row);

/** For a row whose payment has been read already. */
export function digestFrom(payment: Payment, row: RecordView): Digest {
  const { country } = row.document.layout;
  const { amount = '', currency = '', date = '', message = '', reference = '' } = payment;
  return {
    amount,
    currency,
    date,
    name: nameOf(payment, 'counterparty')?.replaceAll('\n', ' ') ?? '',
    account: accountIn(payment, 'counterparty', country),
    payer: accountIn(payment, 'client', country),
    reference: payment['symbol.variable']?.replace(/^0+/, '') || reference,
    message: message.replaceAll('\n', ' '),
  };
}

/** A made row as its source had it, since a format may cut or leave out the name and the texts by which a payment is known. */
function originalDigestOf(row: RecordView, { account, amount }: Digest): Digest | undefined {
  const original = row.document.provenance?.originalOf(row.record);
  return original && { ...original.digest(), account, amount };
}

/** A row as it is, and as its source had it. */
export function digestsOf(row: RecordView): [Digest] | [Digest, Digest] {
  const own = digestOf(row);
  const original = originalDigestOf(row, own);
  return original ? [own, original] : [own];
}

export interface Listed extends Digest {
  row: number;
}

export const listPayments = (document: BankDocument, rows = document.rowsIn(document.root)): Listed[] =>
  rows.map((row) => Object.assign(digestOf(document.view(row)), { row: document.numberOf(row) }));
