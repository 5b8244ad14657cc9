import { defineRule } from '../../../messages/define-rule';
import type { Layout, RoleCodec } from '../../../model/layout';
import type { Row, RowText } from '../../../model/row';
import { rowRule } from '../../../model/rule';
import { BUDGET_RULES } from '../budget';
import { duplicateOrders } from '../raiffeisen/rules';
import { document, EXCHANGE, header, listing, textsIn } from './fields';
import { isExchange, isStatement, ordersSyntax } from './syntax';

/** In a demand for payment or a collection order the client is the payee. */
const collects = (order: Row): boolean => /требование|инкассов/i.test(order.text('documentKind'));
const ownAccount: RowText = (order) => order.text(collects(order) ? 'payeeAccount' : 'payerAccount');
const dayOf: RowText = (order) => order.value('documentDate');

const orderRoles: RoleCodec = {
  roles: ['type', 'number', 'message', 'priority'],
  keys: ['documentKind', 'documentNumber', 'purpose', 'delivery'],
  read: (order) => ({
    type: collects(order) ? 'debit' : 'transfer',
    number: order.value('documentNumber'),
    message: order.value('purpose'),
    priority: /^(срочно|бэсп)$/i.test(order.value('delivery')) ? 'urgent' : undefined,
  }),
  write: ({ number = '', message, reference, priority }) => ({
    documentNumber: /^\d{1,6}$/.test(number) ? number : undefined,
    purpose: (message ?? reference)?.replaceAll('\n', ' '),
    delivery: priority === 'urgent' || priority === 'instant' ? 'срочно' : undefined,
  }),
};

/** Digits 6 to 8 of an account are its currency. */
const OTHER_CURRENCY = defineRule('1c-other-currency', {
  title: 'Not a rouble account',
  sentence: 'The {{field}} is not in roubles, as its digits 6 to 8 show, but the amount is read as roubles. Check both.',
});

const OTHER_DOCUMENT = defineRule('1c-other-document', {
  title: 'Not a payment order',
  sentence:
    'This document is a “{{value}}”, so only the fields that it shares with a payment order are checked. Check the rest where it was made.',
});

const inRoubles = (key: string): ReturnType<typeof rowRule> =>
  rowRule(OTHER_CURRENCY, 'warning', key, (order) => /^4\d{4}(?!810|643)\d{15}$/.test(order.text(key)));

const isToBudget = (order: Row): boolean =>
  order.has('payerStatus') || /[1-9]/.test(order.text('budgetCode')) || order.text('payeeAccount').startsWith('03100');

const EXPECTED = { need: 'expected' } as const;

export const exchangeOrders: Layout = {
  ...EXCHANGE,
  id: 'ru.1c',
  kind: 'payments',
  direction: 'upload',
  title: 'Rouble payment orders of any bank (1CClientBankExchange)',
  assumptions: [
    'A party is given twice in a document, in one line and in parts, and so may the purpose. An edit changes both, and two that disagree are a finding.',
    'Keys that have no field here are kept as they are. A new file has version 1.03.',
    'Banks find a bank’s name and correspondent account by its BIK, so those are optional.',
    'A file in UTF-8 opens with a warning, since the format can only say Windows or DOS.',
  ],

  syntax: ordersSyntax,
  recognise: (sample) => (isExchange(sample) && !isStatement(sample) ? 0.95 : 0),

  records: {
    file: header(
      listing((file) => textsIn(file, ownAccount)),
      (file) => textsIn(file, dayOf),
    ),
    row: document,
  },
  rules: [
    ...BUDGET_RULES,
    duplicateOrders,
    inRoubles('payerAccount'),
    inRoubles('payeeAccount'),
    rowRule(
      OTHER_DOCUMENT,
      'warning',
      'documentKind',
      (order) => order.has('documentKind') && !/^плат[её]жное поручение$/i.test(order.value('documentKind')),
    ),
  ],
  variantOf: (order) => (isToBudget(order) ? 'budget' : undefined),
  variants: {
    budget: {
      title: 'a payment to the budget',
      fields: {
        payerStatus: { need: 'required' },
        payeeInn: EXPECTED,
        budgetCode: EXPECTED,
        territory: EXPECTED,
        taxReason: EXPECTED,
        taxPeriod: EXPECTED,
        taxDocument: EXPECTED,
        taxDate: EXPECTED,
      },
    },
  },
  implies: { currency: 'RUB' },
  codecs: [orderRoles],

  example(today) {
    const payer = {
      date: today,
      'debtor.name': 'ООО Волжский переплёт',
      'debtor.account': '40702810500000637914',
      'debtor.bank': '044525700',
      'debtor.taxId': '7725816342',
      payerKpp: '772501001',
    };
    return [
      {
        ...payer,
        amount: '73480.20',
        'creditor.name': 'АО Картонная фабрика',
        'creditor.account': '40702810902600041782',
        'creditor.bank': '044525593',
        'creditor.taxId': '3702649183',
        payeeKpp: '370201001',
        message: 'Оплата по счёту № 305 за картон. НДС не облагается',
      },
      {
        ...payer,
        amount: '51200.00',
        'creditor.name': 'Казначейство России (ФНС России)',
        'creditor.account': '03100643000000018500',
        'creditor.bank': '017003983',
        'creditor.taxId': '7727406020',
        payeeKpp: '770701001',
        message: 'ЕНП',
        payerStatus: '01',
        'budget.code': '18201061201010000510',
        ...Object.fromEntries(['paymentId', 'territory', 'taxReason', 'taxPeriod', 'taxDocument', 'taxDate'].map((key) => [key, '0'])),
      },
    ];
  },
};
