import { defineRule } from '../../../messages/define-rule';
import { optional, required } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import { fieldRule, onlyWhen } from '../../../model/rule';
import { numericNumber } from '../../../rules/document-numbers';
import { bicMatchesIban } from '../../../rules/iban';
import { account, code, identifier, isBic } from '../../../rules/types';
import { amongOthers } from '../../codes';
import { accountAlphabet, capitalsAndDigits, CLIENT, freeText, notACard, reserved, routable, SHARED, urgency, vision } from './common';

const ACCOUNT_WIDTH = 21;

const TOO_LONG_FOR_EURO_FILE = defineRule('too-long-for-euro-file', {
  title: 'Account too long',
  sentence: 'The account has {{length}} characters, but a euro payment has room for 21. Send it as a currency transfer.',
  concern: 'shape',
});

const fitsField = fieldRule(TOO_LONG_FOR_EURO_FILE, 'error', ({ length }) => length > ACCOUNT_WIDTH && { params: { length } });

// prettier-ignore
const row = {
  number:       SHARED.number,
  date:         SHARED.date,
  reserved1:    reserved,
  reserved2:    reserved,
  payerAccount: SHARED.payerAccount,
  payeeName:    freeText(required, 'Payee’s name', 'Beneficiary', 70, { role: 'creditor.name' }),
  bankName:     freeText(optional, 'Payee’s bank', 'BeneBank', 70, { role: 'creditor.bankName' }),
  bankCode:     optional('Bank’s code', 'BeneBankCode', identifier(9), { rules: [accountAlphabet, ...onlyWhen(isBic, [bicMatchesIban('payeeAccount')])] }),
  payeeAccount: required('Payee’s account', 'BeneBankCorrAccNo', { ...account(), max: ACCOUNT_WIDTH }, { role: 'creditor.account', rules: [fitsField, accountAlphabet, notACard] }),
  reserved3:    reserved,
  amount:       SHARED.amount,
  reserved4:    reserved,
  details:      SHARED.details,
  reserved5:    reserved,
  testKey:      SHARED.testKey,
  payerName:    freeText(optional, 'Payer’s name', 'ClientName', 60, { role: 'debtor.name' }),
  branch:       optional('Bank’s branch code', 'BeneBankBranch', identifier(3), { rules: [capitalsAndDigits] }),
  payerTaxId:   SHARED.payerTaxId,
  payeeTaxId:   SHARED.payeeTaxId,
  payeeCountry: SHARED.payeeCountry,
  paymentCode:  SHARED.paymentCode,
  urgency:      optional('Urgency', 'PaymentType', amongOthers(code({ S: 'Standard', E: 'Express' }), (found) => found === 'U'), { initial: 'S' }),
};

/** A BIC's branch code has a field of its own. */
const bankAndBranch: RoleCodec = {
  roles: ['creditor.bic', 'creditor.bank'],
  keys: ['bankCode', 'branch'],
  read(payment) {
    const [bank, branch] = [payment.value('bankCode'), payment.value('branch')];
    return isBic(bank) ? { 'creditor.bic': isBic(bank + branch) ? bank + branch : bank } : { 'creditor.bank': bank };
  },
  write: ({ 'creditor.bic': bic, 'creditor.bank': bank }) => ({
    bankCode: bic?.slice(0, 8) ?? bank,
    branch: bic?.slice(8).replace('XXX', ''),
  }),
};

/** Express is this file's only faster code: a same-day transfer, and no SEPA instant one. */
const express: RoleCodec = {
  ...urgency,
  read: (order) => (order.value('urgency') === 'E' ? { priority: 'urgent' } : urgency.read(order)),
  write: ({ priority }) => urgency.write({ priority: priority === 'urgent' ? 'instant' : priority }),
};

export const norvikEur: Layout = {
  ...vision(Object.keys(row).length),
  id: 'lv.norvik.eur',
  kind: 'payments',
  title: 'Euro payments',

  records: { row },
  rules: [routable('bankCode', 'bankName')],
  implies: { type: 'transfer', currency: 'EUR' },
  codecs: [numericNumber('number', 7), bankAndBranch, express],

  example(today) {
    const shared = { ...CLIENT, date: today, currency: 'EUR', 'creditor.country': 'LV' };
    return [
      {
        ...shared,
        amount: '1864.20',
        'creditor.name': 'SIA Talsu Diegi',
        'creditor.bankName': 'Swedbank AS',
        'creditor.account': 'LV33HABA0551047290318',
        message: 'Rekins 264, diegi',
      },
      {
        ...shared,
        amount: '920.00',
        'creditor.name': 'Andris Kalnins',
        'creditor.bankName': 'AS SEB banka',
        'creditor.account': 'LV94UNLA0050019634772',
        message: 'Аванс за перевод',
      },
    ];
  },
};
