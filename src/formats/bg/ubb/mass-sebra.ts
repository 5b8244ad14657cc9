import { defineRule } from '../../../messages/define-rule';
import { optional, required } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import { bankingDayFrom } from '../../../rules/calendars';
import { matching } from '../../../rules/common';
import { constant, digits, identifier, text } from '../../../rules/types';
import { paymentCodeRules, sebraIdOf, sebraReason, sebraReasonOf } from '../budget';
import { BULGARIA } from '../calendar';
import { SEBRA_PAYMENTS } from '../examples';
import { sebraTypeForm } from './common';
import { blankIsToday, ENTRY, HEADER, massPayment, payeeBankName, payeeIban } from './mass-payment';

const BRANCH_CODE_FORM = defineRule('branch-code-form', {
  title: 'Not a branch code',
  sentence: 'The {{field}} is the bank’s four letters and four digits, as in UBBS8155, or the bank’s BIC. Correct it.',
});

// prettier-ignore
const file = {
  marker:      constant('Header mark', 'OBP', 'OBP'),
  fileType:    constant('Type of mass payment', 'Type of mass payment', 'SP'),
  prepared:    HEADER.prepared,
  payerBranch: required('Payer’s branch code', 'BAU of the payer’s bank', identifier(8, { min: 8 }), { rules: [matching(BRANCH_CODE_FORM, /^[A-Z]{4}(\d{4}|BG[A-Z\d]{2})$/)] }),
  sebraCode:   required('Payer’s SEBRA code', 'Code of the budget administrator', digits(10, { exact: true })),
  payerName:   required('Payer’s name', 'Name of payer', text(22), { role: 'debtor.name' }),
  currency:    HEADER.currency,
  total:       HEADER.total,
  count:       HEADER.count,
  controlCode: HEADER.controlCode,
};

// prettier-ignore
const row = {
  entryType:     constant('Type of entry', 'Type of mass payment', 'SP'),
  payeeName:     required('Payee’s name', 'Name of recipient', text(26), { role: 'creditor.name' }),
  payeeBic:      ENTRY.payeeBic,
  payeeIban:     payeeIban(),
  paymentCode:   optional('Payment type code', 'Payment type code', digits(6, { exact: true }), { role: 'budget.code' }),
  payeeBank:     required('Payee’s bank', 'Name of the recipient’s bank', text(20)),
  amount:        ENTRY.amount,
  reason:        required('Reason for payment', 'Reason for payment', text(70), { rules: sebraReason }),
  sebraType:     required('Payment type in SEBRA', 'Payment type in SEBRA', identifier(6), { role: 'budget.sebraType', rules: [sebraTypeForm] }),
  activityCode:  optional('Activity code', 'Activity Code', identifier(4)),
  executionDate: ENTRY.executionDate,
};

const reasonWithId: RoleCodec = {
  roles: ['message', 'budget.liableId'],
  keys: ['reason'],
  read: (entry) => ({ message: entry.value('reason'), 'budget.liableId': sebraIdOf(entry.value('reason'), entry.value('payeeIban')) }),
  write: (payment) => ({ reason: sebraReasonOf(payment).replaceAll('\n', ' ') }),
};

export const ubbMassSebra: Layout = {
  ...massPayment('SP', Object.keys(row).length),
  id: 'bg.ubb.mass-sebra',
  title: 'Mass payment: SEBRA budget orders',

  records: { file, row },
  rules: paymentCodeRules('paymentCode', 'creditor'),
  codecs: [blankIsToday, payeeBankName(20), reasonWithId],

  example(today) {
    const payer = { payerBranch: 'UBBS8155', sebraCode: '0230419006', 'debtor.name': 'Музей Стара мелница' };
    return SEBRA_PAYMENTS.map((payment) => ({ ...payer, ...payment, date: bankingDayFrom(today, BULGARIA, 1) }));
  },
};
