import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { identifier, text } from '../../../../rules/types';
import { inRole, SUPPLIER, TRADER } from '../examples';
import { ACCOUNT, asTaxCode, bankOf, heldAt, MFO, mfoUnlessIban, fitForSep } from '../fields';
import { IBANS_ASSUMED, importFile } from '../system';

// prettier-ignore
const row = {
  payeeTaxCode: required('Payee’s tax code', 'RCPT_INN', identifier(14), asTaxCode('creditor.taxId')),
  payeeName:    required('Payee’s name', 'RCPT_NAME', text(40), { role: 'creditor.name' }),
  payeeAccount: required('Payee’s account', 'RCPT_ACCOUNT', ACCOUNT, heldAt('payeeMfo', 'creditor.account')),
  payeeMfo:     optional('Payee’s MFO', 'RCPT_BANK_BIC', MFO, bankOf('payeeAccount', 'creditor.bank')),
  purpose:      optional('Purpose', 'PAYMENT_DETAILS', text(220), { role: 'message' }),
  note:         optional('Note', 'NOTE', text(210), { role: 'note' }),
};

export const recipients: Layout = {
  id: 'ua.ibank2.recipients',
  kind: 'beneficiaries',
  title: 'Directory of domestic payees',
  assumptions: [IBANS_ASSUMED],

  ...importFile({
    contentTypes: { 'ref/recipient': 'A client’s directory', 'ref/ua_mrecipient': 'A managing client’s directory' },
    row: fitForSep(row),
  }),
  rules: mfoUnlessIban({ payeeMfo: 'payeeAccount' }),

  example: () => [
    { ...inRole('creditor', SUPPLIER), message: 'За пшеницю, договір №31' },
    { ...inRole('creditor', TRADER), note: 'Обслуговує ваги' },
  ],
};
