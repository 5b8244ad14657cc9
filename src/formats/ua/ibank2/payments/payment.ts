import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { countryNumber } from '../../../../rules/numeric-codes';
import { identifier, text } from '../../../../rules/types';
import { CLIENT, inRole, SUPPLIER, TRADER } from '../examples';
import {
  ACCOUNT,
  asTaxCode,
  bankOf,
  documentDate,
  documentNumber,
  executionDate,
  heldAt,
  MFO,
  mfoUnlessIban,
  money,
  fitForSep,
  numberAs,
  valueDate,
} from '../fields';
import { IBANS_ASSUMED, importFile } from '../system';

// prettier-ignore
const row = {
  documentDate,
  number:        documentNumber,
  amount:        required('Amount', 'AMOUNT', money(12, 2), { role: 'amount' }),
  payerName:     required('Payer’s name', 'CLN_NAME', text(40), { role: 'debtor.name' }),
  payerTaxCode:  required('Payer’s tax code', 'CLN_OKPO', identifier(10), asTaxCode('debtor.taxId')),
  payerAccount:  required('Payer’s account', 'CLN_ACCOUNT', ACCOUNT, heldAt('payerMfo', 'debtor.account')),
  payerBankName: optional('Payer’s bank', 'CLN_BANK_NAME', text(45), { role: 'debtor.bankName' }),
  payerMfo:      optional('Payer’s MFO', 'CLN_BANK_MFO', MFO, bankOf('payerAccount', 'debtor.bank')),
  payerCountry:  optional('Payer’s country', 'CLN_COUNTRY_CODE', countryNumber(), { role: 'debtor.country' }),
  payeeName:     required('Payee’s name', 'RCPT_NAME', text(40), { role: 'creditor.name' }),
  payeeTaxCode:  required('Payee’s tax code', 'RCPT_OKPO', identifier(10), asTaxCode('creditor.taxId')),
  payeeAccount:  required('Payee’s account', 'RCPT_ACCOUNT', ACCOUNT, heldAt('payeeMfo', 'creditor.account')),
  payeeBankName: optional('Payee’s bank', 'RCPT_BANK_NAME', text(45), { role: 'creditor.bankName' }),
  payeeMfo:      optional('Payee’s MFO', 'RCPT_BANK_MFO', MFO, bankOf('payeeAccount', 'creditor.bank')),
  payeeCountry:  optional('Payee’s country', 'RCPT_COUNTRY_CODE', countryNumber(), { role: 'creditor.country' }),
  purpose:       required('Purpose', 'PAYMENT_DETAILS', text(160), { role: 'message' }),
  valueDate:     valueDate('VALUE_DATE'),
};

export const payment: Layout = {
  id: 'ua.ibank2.payment',
  kind: 'payments',
  title: 'Hryvnia payment orders',
  assumptions: [IBANS_ASSUMED],

  ...importFile({ contentTypes: { 'doc/ua_payment': 'Hryvnia payment order' }, row: fitForSep(row) }),
  rules: mfoUnlessIban({ payerMfo: 'payerAccount', payeeMfo: 'payeeAccount' }),
  implies: { type: 'transfer', currency: 'UAH' },
  codecs: [numberAs('number'), executionDate],

  example(today) {
    const shared = { date: today, ...inRole('debtor', CLIENT) };
    return [
      { ...shared, amount: '86400.00', ...inRole('creditor', SUPPLIER), message: 'За пшеницю, рахунок №284, у т.ч. ПДВ' },
      { ...shared, amount: '5130.50', ...inRole('creditor', TRADER), message: 'За ремонт ваг, акт №19, без ПДВ' },
    ];
  },
};
