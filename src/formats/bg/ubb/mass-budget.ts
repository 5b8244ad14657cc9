import { defineRule } from '../../../messages/define-rule';
import { optional, required } from '../../../model/field';
import { safeFix } from '../../../model/finding';
import type { Layout } from '../../../model/layout';
import { rowRule } from '../../../model/rule';
import { bankingDayFrom } from '../../../rules/calendars';
import { constant, digits, text } from '../../../rules/types';
import { accountTypeOf, involvesBudget, paymentCodeRules } from '../budget';
import { BULGARIA } from '../calendar';
import { BUDGET_PAYMENTS, PAYER } from '../examples';
import { liableIdFields, liableNumber, liablePerson } from './common';
import { blankIsToday, ENTRY, HEADER, massPayment, payeeBankName, payeeIban, payerIban, paymentSystem } from './mass-payment';

// prettier-ignore
const file = {
  marker:      constant('Header mark', 'OBP', 'OBP'),
  fileType:    constant('Type of mass payment', 'Type of mass payment', 'BP'),
  prepared:    HEADER.prepared,
  payerBic:    HEADER.payerBic,
  payerIban:   payerIban(),
  payerCode:   optional('Payer’s payment type code', 'Payment type code', digits(6, { exact: true })),
  payerName:   required('Payer’s name', 'Name of payer', text(35), { role: 'debtor.name' }),
  currency:    HEADER.currency,
  total:       HEADER.total,
  count:       HEADER.count,
  controlCode: HEADER.controlCode,
};

// prettier-ignore
const row = {
  entryType:     constant('Type of entry', 'Type of mass payment', 'BP'),
  payeeName:     required('Payee’s name', 'Name of recipient', text(35), { role: 'creditor.name' }),
  payeeBic:      ENTRY.payeeBic,
  payeeIban:     payeeIban(involvesBudget),
  paymentCode:   optional('Payment type code', 'Payment type code', digits(6, { exact: true }), { role: 'budget.code' }),
  payeeBank:     required('Payee’s bank', 'Name of the recipient’s bank', text(35)),
  amount:        ENTRY.amount,
  reason:        required('Reason for payment', 'Reason for payment', text(70), { role: 'message' }),
  documentType:  ENTRY.documentType,
  bulstat:       optional('Liable person’s BULSTAT', 'BULSTAT of the liable entity', { ...liableNumber(13), blank: '0' }),
  egn:           optional('Liable person’s EGN', 'Personal Identity No of the liable person', liableNumber(10)),
  lnc:           optional('Liable person’s LNC', 'PNF of the liable person', liableNumber(10)),
  liableName:    required('Liable person’s name', 'Name of liable person', text(35), { role: 'budget.liableName', initial: (entry) => entry.value('payerName') }),
  system:        ENTRY.system,
  fees:          ENTRY.fees,
  executionDate: ENTRY.executionDate,
};

const BULSTAT_BLANK = defineRule('bulstat-blank', {
  title: 'BULSTAT left empty',
  sentence: '{{bank}} requires a 0 in the BULSTAT field where the liable person has none. Enter 0.',
  concern: 'form',
});

const zeroForNoBulstat = rowRule(BULSTAT_BLANK, 'error', 'bulstat', (entry) => entry.text('bulstat') === '' && { fix: safeFix('0') });

const LIABLE_ID_EXPECTED = defineRule('liable-id-expected', {
  title: 'Liable person not identified',
  sentence: '{{bank}} asks for the liable person’s BULSTAT, EGN or LNC in every budget order. Give one if you have it.',
});

/** UBB asks for an identifier in every entry; the Ministry lets a payment to other than a revenue account do without. */
const idExpected = rowRule(LIABLE_ID_EXPECTED, 'warning', 'bulstat', (entry) => {
  return !entry.role('budget.liableId') && /^[^8]/.test(accountTypeOf(entry.value('payeeIban')));
});

export const ubbMassBudget: Layout = {
  ...massPayment('BP', Object.keys(row).length),
  id: 'bg.ubb.mass-budget',
  title: 'Mass payment: to or from the budget',

  records: { file, row },
  rules: [
    ...liablePerson,
    zeroForNoBulstat,
    idExpected,
    ...paymentCodeRules('paymentCode', 'creditor'),
    ...paymentCodeRules('payerCode', 'debtor', 'file'),
  ],
  codecs: [blankIsToday, paymentSystem, payeeBankName(35), liableIdFields],

  example: (today) => BUDGET_PAYMENTS.map((payment) => ({ ...PAYER, ...payment, date: bankingDayFrom(today, BULGARIA, 1) })),
};
