import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { countryNumber } from '../../../../rules/numeric-codes';
import { identifier, text } from '../../../../rules/types';
import { CLIENT, inRole, SUPPLIER, TRADER } from '../examples';
import { ACCOUNT, asTaxCode, bankOf, documentNumber, heldAt, MFO, mfoUnlessIban, money, onlyDate, numberAs } from '../fields';
import { IBANS_ASSUMED, importFile } from '../system';

// prettier-ignore
const row = {
  documentDate:  onlyDate,
  number:        documentNumber,
  amount:        required('Amount', 'AMOUNT', money(12, 2), { role: 'amount' }),
  payerName:     required('Payer’s name', 'PAYER_NAME', text(40), { role: 'debtor.name' }),
  payerTaxCode:  required('Payer’s tax code', 'PAYER_OKPO', identifier(10), asTaxCode('debtor.taxId')),
  payerAccount:  required('Payer’s account', 'PAYER_ACCOUNT', ACCOUNT, heldAt('payerMfo', 'debtor.account')),
  payerBankName: optional('Payer’s bank', 'PAYER_BANK_NAME', text(45), { role: 'debtor.bankName' }),
  payerMfo:      optional('Payer’s MFO', 'PAYER_BANK_MFO', MFO, bankOf('payerAccount', 'debtor.bank')),
  payerCountry:  optional('Payer’s country', 'PAYER_COUNTRY_CODE', countryNumber(), { role: 'debtor.country' }),
  payeeName:     required('Payee’s name', 'CLN_NAME', text(40), { role: 'creditor.name' }),
  payeeTaxCode:  required('Payee’s tax code', 'CLN_OKPO', identifier(10), asTaxCode('creditor.taxId')),
  payeeAccount:  required('Payee’s account', 'CLN_ACCOUNT', ACCOUNT, heldAt('payeeMfo', 'creditor.account')),
  payeeBankName: optional('Payee’s bank', 'CLN_BANK_NAME', text(45), { role: 'creditor.bankName' }),
  payeeMfo:      optional('Payee’s MFO', 'CLN_BANK_MFO', MFO, bankOf('payeeAccount', 'creditor.bank')),
  payeeCountry:  optional('Payee’s country', 'CLN_COUNTRY_CODE', countryNumber(), { role: 'creditor.country' }),
  purpose:       required('Purpose', 'PAYMENT_DETAILS', text(160), { role: 'message' }),
};

export const paymentRequest: Layout = {
  id: 'ua.ibank2.payment-request',
  kind: 'debits',
  title: 'Outgoing payment requests',
  assumptions: [IBANS_ASSUMED],

  ...importFile({ contentTypes: { 'doc/ua_payment_request': 'Outgoing payment request' }, row }),
  rules: mfoUnlessIban({ payerMfo: 'payerAccount', payeeMfo: 'payeeAccount' }),
  implies: { type: 'debit', currency: 'UAH' },
  codecs: [numberAs('number')],

  example(today) {
    const shared = { date: today, ...inRole('creditor', CLIENT) };
    return [
      { ...shared, amount: '14900.00', ...inRole('debtor', SUPPLIER), message: 'За зберігання зерна, договір №31' },
      { ...shared, amount: '2675.80', ...inRole('debtor', TRADER), message: 'За борошно, накладна №508' },
    ];
  },
};
