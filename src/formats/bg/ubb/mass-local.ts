import { required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { bankingDayFrom } from '../../../rules/calendars';
import { constant, text } from '../../../rules/types';
import { outsideBudget } from '../budget';
import { BULGARIA } from '../calendar';
import { LOCAL_PAYMENTS, PAYER } from '../examples';
import { blankIsToday, ENTRY, HEADER, massPayment, payeeBankName, payeeIban, payerIban, paymentSystem } from './mass-payment';

// prettier-ignore
const file = {
  marker:      constant('Header mark', 'OMP', 'OMP'),
  fileType:    constant('Type of mass payment', 'Type of mass payment', 'DP'),
  prepared:    HEADER.prepared,
  payerBic:    HEADER.payerBic,
  payerIban:   payerIban(outsideBudget),
  payerName:   required('Payer’s name', 'Name of payer', text(35), { role: 'debtor.name' }),
  currency:    HEADER.currency,
  total:       HEADER.total,
  count:       HEADER.count,
  controlCode: HEADER.controlCode,
};

// prettier-ignore
const row = {
  entryType:     constant('Type of entry', 'Type of mass payment', 'DP'),
  payeeName:     required('Payee’s name', 'Name of recipient', text(35), { role: 'creditor.name' }),
  payeeBic:      ENTRY.payeeBic,
  payeeIban:     payeeIban(outsideBudget),
  payeeBank:     required('Payee’s bank', 'Name of the recipient’s bank', text(35)),
  amount:        ENTRY.amount,
  reason:        required('Reason for payment', 'Reason for payment', text(70), { role: 'message' }),
  documentType:  ENTRY.documentType,
  system:        ENTRY.system,
  fees:          ENTRY.fees,
  executionDate: ENTRY.executionDate,
};

export const ubbMassLocal: Layout = {
  ...massPayment('DP', Object.keys(row).length),
  id: 'bg.ubb.mass-local',
  title: 'Mass payment: local transfers',

  records: { file, row },
  codecs: [blankIsToday, paymentSystem, payeeBankName(35)],

  example: (today) => LOCAL_PAYMENTS.map((payment) => ({ ...PAYER, ...payment, date: bankingDayFrom(today, BULGARIA, 1) })),
};
