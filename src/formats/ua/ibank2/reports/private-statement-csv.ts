import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { text } from '../../../../rules/types';
import { CLIENT, inRole, STAFF, TRADER } from '../examples';
import { DAY } from '../fields';
import { CODE, dayOfMoment, debitOrCredit, FIGURE, MOMENT, oneSideOnly, report } from './report';

// prettier-ignore
const row = {
  account:       required('Account', 'Счет', CODE, { role: 'client.account', at: ['Счёт'] }),
  moment:        required('Time of booking', 'Дата операции', MOMENT),
  operationCode: optional('Operation code', 'Код операции', CODE),
  otherMfo:      optional('Counterparty’s MFO', 'МФО банка', CODE, { role: 'counterparty.bank' }),
  otherBankName: optional('Counterparty’s bank', 'Название банка', text(), { role: 'counterparty.bankName' }),
  otherTaxCode:  optional('Counterparty’s tax code', 'ИНН Корреспондента', CODE, { role: 'counterparty.taxId' }),
  otherAccount:  optional('Counterparty’s account', 'Счет корреспондента', CODE, { role: 'counterparty.account', at: ['Счёт корреспондента'] }),
  otherName:     optional('Counterparty’s name', 'Корреспондент', text(), { role: 'counterparty.name' }),
  number:        optional('Document number', 'Номер документа', CODE, { role: 'number' }),
  documentDate:  optional('Document date', 'Дата документа', DAY),
  debit:         optional('Debit', 'Дебет', FIGURE),
  credit:        optional('Credit', 'Кредит', FIGURE),
  purpose:       optional('Purpose', 'Примечание', text(), { role: 'message' }),
};

export const privateStatementCsv: Layout = {
  id: 'ua.ibank2.private-statement-csv',
  kind: 'statement',
  title: 'Personal statement (CSV)',
  assumptions: ['The file does not state its currency, and none is assumed.'],

  ...report(row),
  rules: [oneSideOnly],
  codecs: [dayOfMoment, debitOrCredit],

  example(today) {
    const shared = { date: today, 'client.account': STAFF[0].account };
    return [
      { ...shared, amount: '24180.00', ...inRole('counterparty', CLIENT), number: '12', message: 'Заробітна плата' },
      { ...shared, amount: '-940.00', ...inRole('counterparty', TRADER), number: '5', message: 'За ремонт велосипеда' },
    ];
  },
};
