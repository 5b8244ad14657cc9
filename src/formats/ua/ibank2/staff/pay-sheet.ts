import { optional, required } from '../../../../model/field';
import type { Layout, RoleCodec } from '../../../../model/layout';
import { totalOfRows } from '../../../../rules/controls';
import { bankCodeIn } from '../../../../rules/iban';
import { digits, identifier, text } from '../../../../rules/types';
import { personalTaxNumberChecksum } from '../../../../rules/ukraine';
import { CLIENT, inRole, STAFF } from '../examples';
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
  percentage,
  valueDate,
  numberAs,
} from '../fields';
import { IBANS_ASSUMED, importFile } from '../system';

// prettier-ignore
const group = {
  documentDate,
  number:         documentNumber,
  payerName:      optional('Payer’s name', 'CLN_NAME', text(40), { role: 'debtor.name' }),
  payerMfo:       optional('Payer’s MFO', 'PAYER_BANK_MFO', MFO, bankOf('payerAccount', 'debtor.bank')),
  payerBankName:  optional('Payer’s bank', 'PAYER_BANK_NAME', text(45), { role: 'debtor.bankName' }),
  payerAccount:   required('Payer’s account', 'PAYER_ACCOUNT', ACCOUNT, heldAt('payerMfo', 'debtor.account')),
  accrualType:    optional('Kind of accrual', 'ONFLOW_TYPE', text(65), { part: 'trailer', role: 'batch.accrualType', offered: true }),
  total:          required('Sheet’s total', 'AMOUNT', money(12, 2), { part: 'trailer', control: totalOfRows() }),
  transitAccount: required('Bank’s transit account', 'PAYER_BANK_ACCOUNT', ACCOUNT, { part: 'trailer', ...heldAt('payerMfo', 'batch.transitAccount') }),
  commission:     required('Commission in per cent', 'COMMISSION_PERCENT', percentage(3), { part: 'trailer', initial: '0.00' }),
  valueDate:      { ...valueDate('VALUE_DATE'), part: 'trailer' as const },
  payerTaxCode:   optional('Payer’s tax code', 'CLN_OKPO', identifier(10), { part: 'trailer', ...asTaxCode('debtor.taxId') }),
};

// prettier-ignore
const row = {
  cardAccount: required('Card account', 'CARD_NUM', ACCOUNT, heldAt('payerMfo', 'creditor.account')),
  holder:      required('Card holder’s name', 'CARD_HOLDER', text(80), { role: 'creditor.name' }),
  taxNumber:   required('Card holder’s tax number', 'CARD_HOLDER_INN', identifier(14), { role: 'creditor.taxId', rules: [personalTaxNumberChecksum] }),
  amount:      required('Amount', 'AMOUNT', money(12, 2), { role: 'amount' }),
  staffId:     optional('Employee’s id at the bank', 'STAFF_ID', identifier(16)),
  isResident:  optional('Residence flag', 'RESIDENT_FLAG', identifier(1)),
  staffNumber: optional('Staff number', 'CARD_HOLDER_TABN', identifier(20), { role: 'creditor.staffNumber' }),
  status:      optional('Status', 'STATUS', digits(5)),
};

/** A sheet names no bank for its card holders, so an old account number is one at the payer's own. */
const holdersBank: RoleCodec = {
  roles: ['creditor.bank'],
  keys: [],
  read(own) {
    const payersBank = own.value('payerMfo') || bankCodeIn(own.value('payerAccount'));
    return { 'creditor.bank': /^\d+$/.test(own.value('cardAccount')) ? payersBank : undefined };
  },
  write: () => ({}),
};

export const payrollList: Layout = {
  id: 'ua.ibank2.pay-sheet',
  kind: 'payroll',
  title: 'Pay sheets',
  assumptions: [
    IBANS_ASSUMED,
    'The total must equal the rows, as it does in the document’s example: the commission is not part of it.',
    'A new sheet states a commission of 0.00. Type the bank’s rate if it charges one.',
  ],

  ...importFile({ contentTypes: { 'doc/pay_sheet': 'Pay sheet' }, list: 'CARD_HOLDERS', group, row }),
  rules: mfoUnlessIban({ payerMfo: 'payerAccount' }, 'group'),
  implies: { type: 'transfer', currency: 'UAH' },
  codecs: [numberAs('batch.id'), executionDate, holdersBank],

  example(today) {
    const sheet = { 'batch.transitAccount': 'UA213003350000000029241000518', 'batch.accrualType': 'Заробітна плата' };
    const shared = { date: today, ...inRole('debtor', CLIENT), ...sheet };
    return [
      { ...shared, ...inRole('creditor', STAFF[0]), amount: '24180.00' },
      { ...shared, ...inRole('creditor', STAFF[1]), amount: '19635.45' },
    ];
  },
};
