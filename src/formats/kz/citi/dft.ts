import { expected, numberedKeys, optional, required } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import { fieldRule } from '../../../model/rule';
import { inLines } from '../../../rules/codecs';
import { numericNumber, placeInFile } from '../../../rules/document-numbers';
import { amount, constant, digits, isBic, text } from '../../../rules/types';
import { ANY_LETTERS } from './alphabets';
import { byPosition, CITI, debitAccount, purposeLines, SHARED_ASSUMPTIONS, tenge, valueDate } from './common';
import { confidential, eknp, recogniseOrders } from './payment-order';
import { bankCode, payeeAccount, rnn } from './types';

const WIDTH = 80;

const onlyToBudget = fieldRule('budget-code-needless', 'warning', (_code, order) => /^\d{4}KZT[0-8]\d\d$/.test(order.value('eknp')));

// prettier-ignore
const row = {
  country:      constant('Country', 'П1', 'KZ', { at: 2 }),
  format:       constant('Format', 'П1', 'DFT', { at: 3 }),
  date:         valueDate('YYYYMMDD', 4),
  currency:     tenge('П2', 9),
  amount:       required('Amount', 'С1', amount({ separator: '.', wholeDigits: 11 }), { at: 10, role: 'amount' }),
  debitAccount: debitAccount('Ц1', 12),
  number:       expected('Payment number', 'Ц2', digits(10), { at: 25, initial: placeInFile }),
  confidential: confidential('О1'),
  payeeAccount: required('Payee’s account', 'Ц3', payeeAccount(), { at: 44, role: 'creditor.account' }),
  payeeName:    required('Payee’s name', 'Т1', text(35), { at: 45, role: 'creditor.name', ...ANY_LETTERS }),
  payeeAddress: optional('Payee’s address', 'Т2', text(35), { at: 47, role: 'creditor.address', ...ANY_LETTERS }),
  payeeBank:    required('Payee’s bank code (BIK)', 'Ц4', bankCode(), { at: 51 }),
  ...purposeLines('Т3 Т4 Т5 Т6', 64, ANY_LETTERS, 72),
  budgetCode:   optional('Budget code', 'Ц5', digits(6, { exact: true }), { at: 76, role: 'budget.code', rules: [onlyToBudget] }),
  eknp:         eknp('Т7'),
  payeeRnn:     required('Payee’s RNN', 'Ц6', rnn(), { at: 80, role: 'creditor.taxId' }),
};

const bikOrBic: RoleCodec = {
  roles: ['creditor.bank', 'creditor.bic'],
  keys: ['payeeBank'],
  read: (order) => ({ [isBic(order.value('payeeBank')) ? 'creditor.bic' : 'creditor.bank']: order.value('payeeBank') }),
  write: ({ 'creditor.bank': bank, 'creditor.bic': bic }) => ({ payeeBank: bank?.length === 9 ? bank : (bic ?? bank) }),
};

export const citiDft: Layout = {
  ...CITI,
  id: 'kz.citi.dft',
  kind: 'payments',
  title: 'Tenge payments (DFT)',
  assumptions: [
    ...SHARED_ASSUMPTIONS,
    'The printed pattern has lost separators; the positions follow the field table and the foreign currency file.',
    'The payer’s account and the payment number are not marked: the first is required, the second expected.',
  ],

  ...byPosition(row, WIDTH),
  recognise: recogniseOrders('DFT', WIDTH),

  records: { row },
  maxRows: 30_000,
  implies: { type: 'transfer' },
  codecs: [numericNumber('number', 10), bikOrBic, inLines('message', numberedKeys('purpose', 4), 64)],

  example(today) {
    const shared = { date: today, currency: 'KZT', 'debtor.account': '300562014', 'creditor.bank': '190501856' };
    return [
      {
        ...shared,
        amount: '486300.00',
        'creditor.name': 'ТОО Көкжиек Қағаз',
        'creditor.account': '004467129',
        'creditor.taxId': '620300284169',
        message: 'Оплата за бумагу по счету 238',
        eknp: '1717KZT710',
      },
      {
        ...shared,
        amount: '72500.50',
        'creditor.name': 'ИП Нұрғалиева',
        'creditor.account': '118715402',
        'creditor.taxId': '581800943728',
        message: 'Ремонт оргтехники',
        eknp: '1719KZT859',
      },
    ];
  },
};
