import { defineRule } from '../../../messages/define-rule';
import { addDays } from '../../../model/day';
import { optional, required, type Fields, type FieldSpec } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import { negate } from '../../../model/money';
import type { Row } from '../../../model/row';
import { rowRule } from '../../../model/rule';
import { balancesAgree } from '../../../rules/balances';
import { currencyNumber } from '../../../rules/numeric-codes';
import { identifier, text } from '../../../rules/types';
import { printedAmount, turnover } from '../../cz/statements';
import { day, document, EXCHANGE, header, listing } from './fields';
import { sideOf, statementSyntax } from './statement-syntax';
import { isExchange, isStatement } from './syntax';

const sideIn = (entry: Row): ReturnType<typeof sideOf> => sideOf(entry.text('account'), (key) => entry.text(key));
const money = { ...printedAmount(), write: document.amount.type.write, pattern: document.amount.type.pattern };

// prettier-ignore
const group = {
  from:           optional('Opening date', 'ДатаНачала', day, { role: 'balance.openingDate' }),
  to:             optional('Closing date', 'ДатаКонца', day, { role: 'balance.closingDate' }),
  account:        optional('Own account', 'РасчСчет', identifier(34), { role: 'client.account' }),
  opening:        optional('Opening balance', 'НачальныйОстаток', money, { role: 'balance.opening' }),
  creditTurnover: optional('Total of credits', 'ВсегоПоступило', money, { control: turnover('credit', (entry) => sideIn(entry) === 'payee') }),
  debitTurnover:  optional('Total of debits', 'ВсегоСписано', money, { control: turnover('debit', (entry) => sideIn(entry) === 'payer') }),
  closing:        optional('Closing balance', 'КонечныйОстаток', money, { role: 'balance.closing' }),
};

/** A bank's own documents bend the rules of an order, and nobody can mend them. */
const asStated = ({ label, name, type, role }: FieldSpec): FieldSpec =>
  optional(label, name, type.kind === 'text' ? text() : identifier(Infinity), {
    role: role?.replace(/\.number$/, '.account') as FieldSpec['role'],
  });

const row: Fields = {
  ...Object.fromEntries(Object.entries(document).map(([key, field]) => [key, asStated(field)])),
  documentKind: { ...document.documentKind },
  documentNumber: optional('Document number', 'Номер', identifier(Infinity), { role: 'number' }),
  documentDate: optional('Document date', 'Дата', day),
  amount: required('Amount', 'Сумма', money),
  debited: optional('Debited on', 'ДатаСписано', day),
  credited: optional('Credited on', 'ДатаПоступило', day),
};

const entryRoles: RoleCodec = {
  roles: ['amount', 'date', 'message'],
  keys: ['amount', 'debited', 'credited', 'documentDate', 'purpose'],
  read(entry) {
    const [side, sum] = [sideIn(entry), entry.value('amount')];
    const days = [side === 'payer' ? 'debited' : 'credited', 'debited', 'credited', 'documentDate'].map((key) => entry.value(key));
    return { amount: side && sum && (side === 'payer' ? negate(sum) : sum), date: days.find(Boolean), message: entry.value('purpose') };
  },
  write: ({ amount, date, message }) => ({
    amount: amount?.replace('-', ''),
    documentDate: date,
    [amount?.startsWith('-') ? 'debited' : 'credited']: date,
    purpose: message?.replaceAll('\n', ' '),
  }),
};

const currency = currencyNumber();

/** The format states no currency. Digits 6 to 8 of a Russian account are its number, with 810 for the rouble. */
const accountCurrency: RoleCodec = {
  roles: ['currency'],
  keys: [],
  read(entry) {
    const number = /^[1-9]\d{4}(\d{3})\d{12}$/.exec(entry.text('account'))?.[1];
    return { currency: (number && number !== '810' && currency.read(number, entry)) || 'RUB' };
  },
  write: () => ({}),
};

const DIRECTION_UNKNOWN = defineRule('1c-direction-unknown', {
  title: 'Neither paid nor received',
  sentence:
    'Neither the accounts nor the dates of this document show whether the money came or went. It is left out of the totals; ask the bank.',
});

const inGroups = (file: Row, ...keys: string[]): string[] =>
  [...new Set(file.within('group').flatMap((own) => keys.map((key) => own.value(key))))].filter(Boolean);

export const exchangeStatement: Layout = {
  ...EXCHANGE,
  id: 'ru.1c-statement',
  kind: 'statement',
  direction: 'download',
  title: 'Russian statement of any bank (1CClientBankExchange)',
  assumptions: [
    'A file is a statement if it has balances, or a day on which a document was booked.',
    'A document is listed under the balances of its account and day. The accounts say whether it was paid or received, or else the dates do.',
    'The currency is read from the account’s number, and is the rouble where that names none.',
  ],

  syntax: statementSyntax,
  recognise: (sample) => (isExchange(sample) && isStatement(sample) ? 0.95 : 0),

  records: {
    file: header({ ...listing((file) => inGroups(file, 'account')), customary: true }, (file) => inGroups(file, 'from', 'to')),
    group,
    row,
  },
  rules: [balancesAgree('group', 'closing'), rowRule(DIRECTION_UNKNOWN, 'error', 'amount', (entry) => !sideIn(entry))],
  codecs: [entryRoles, accountCurrency],

  example(today) {
    const date = addDays(today, -1);
    const statement = {
      date,
      'client.account': '40702810500000637914',
      'client.name': 'ООО Волжский переплёт',
      'balance.opening': '412000.00',
      'balance.openingDate': date,
      'balance.closing': '464519.80',
      'balance.closingDate': date,
    };
    return [
      {
        ...statement,
        amount: '126000.00',
        number: '81',
        'counterparty.name': 'ООО Книжный двор',
        'counterparty.account': '40702810138000052761',
        message: 'Оплата по счёту № 112 за переплёт',
      },
      {
        ...statement,
        amount: '-73480.20',
        number: '305',
        'counterparty.name': 'АО Картонная фабрика',
        'counterparty.account': '40702810902600041782',
        message: 'Оплата по счёту № 305 за картон',
      },
    ];
  },
};
