import { defineRule } from '../../../messages/define-rule';
import { expected, numberedKeys, optional, required } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import { fieldRule } from '../../../model/rule';
import { inLines, wrapLines } from '../../../rules/codecs';
import { numericNumber, placeInFile } from '../../../rules/document-numbers';
import { amount, constant, digits, isBic, text } from '../../../rules/types';
import { ANY_LETTERS } from './alphabets';
import { byPosition, CITI, debitAccount, purposeLines, SHARED_ASSUMPTIONS, tenge, valueDate } from './common';
import { confidential, eknp, recogniseOrders } from './payment-order';
import { bankCode, payeeAccount, rnn } from './types';

const WIDTH = 80;

const BUDGET_CODE_NEEDLESS = defineRule('budget-code-needless', {
  title: 'Budget code outside a budget payment',
  sentence: 'The budget code is only for payments to the budget, whose purpose code starts with 9. Check the EKNP, or clear the code.',
  concern: 'form',
});

const onlyToBudget = fieldRule(BUDGET_CODE_NEEDLESS, 'warning', (_code, order) => /^\d{4}KZT[0-8]\d\d$/.test(order.value('eknp')));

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
  payeeName:    required('Payee’s name', 'Т1', text(35), { at: 45, ...ANY_LETTERS }),
  payeeAddress: optional('Payee’s address', 'Т2', text(35), { at: 47, ...ANY_LETTERS }),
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

const NAME_WIDTH = 35;
const ADDRESS_SIGNS =
  /(?<!\p{L})((г|гор|ул|пр|просп|мкр|обл|пос|д|st|str)\.|(город|улица|проспект|мкр|қаласы|көшесі|street)(?!\p{L}))|, ?\d|\d{6}/iu;

/**
 * A long name runs on into the field for the address, and takes its place. Nothing marks that, so the field is read as the rest of the
 * name where its first word had no room in the name's and it does not look like an address.
 */
const nameAndAddress: RoleCodec = {
  roles: ['creditor.name', 'creditor.address'],
  keys: ['payeeName', 'payeeAddress'],
  read(order) {
    const [name, next] = [order.value('payeeName'), order.value('payeeAddress')];
    const runsOn = next !== '' && `${name} ${next.split(' ')[0]}`.length > NAME_WIDTH && !ADDRESS_SIGNS.test(next);
    return runsOn ? { 'creditor.name': `${name} ${next}` } : { 'creditor.name': name, 'creditor.address': next };
  },
  write({ 'creditor.name': name = '', 'creditor.address': address }) {
    const whole = name.replaceAll('\n', ' ');
    if (whole.length <= NAME_WIDTH) return { payeeName: whole, payeeAddress: address?.replaceAll('\n', ', ') };
    const [payeeName, ...rest] = wrapLines(whole, NAME_WIDTH, whole.length);
    return { payeeName, payeeAddress: rest.join(' ') };
  },
};

export const citiDft: Layout = {
  ...CITI,
  id: 'kz.citi.dft',
  kind: 'payments',
  title: 'Tenge payments (DFT)',
  assumptions: [
    ...SHARED_ASSUMPTIONS,
    'The printed pattern has lost separators; the positions follow the field table and the foreign currency file.',
    'A name that is too long goes on in the field for the address, which is read as its rest unless it looks like an address.',
    'The payer’s account and the payment number are not marked: the first is required, the second expected.',
  ],

  ...byPosition(row, WIDTH),
  recognise: recogniseOrders('DFT', WIDTH),

  records: { row },
  maxRows: 30_000,
  implies: { type: 'transfer' },
  codecs: [numericNumber('number', 10), bikOrBic, nameAndAddress, inLines('message', numberedKeys('purpose', 4), 64)],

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
