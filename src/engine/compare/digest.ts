import type { Digest } from '../../model/digest';
import type { Payment } from '../../model/payment';
import { accountForms } from '../../rules/account-forms';
import { nameOf, paymentOf } from '../payment';
import type { RecordView } from '../view';

/** A text without what a layout may do to it: case, accents, punctuation and line breaks. */
export const essenceOf = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();

function accountIn(payment: Payment, party: 'client' | 'counterparty', home: string | undefined): string {
  const { iban, number, bank } = accountForms(payment, party, home);
  // A British or Ukrainian IBAN does not follow from the national number, so the national form is the one that all layouts share.
  return number && bank ? `${number.replace(/^0+/, '')}/${bank}` : (iban ?? number ?? '');
}

export function digestOf(row: RecordView): Digest {
  const payment = paymentOf(row);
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
