import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { currency, text } from '../../../../rules/types';
import { CLIENT, inRole, SUPPLIER, TRADER } from '../examples';
import { DAY } from '../fields';
import { CODE, dayOfMoment, debitOrCredit, FIGURE, HRYVNIAS, MOMENT, oneSideOnly, report } from './report';

/** Banks now translate the headings, each in its own way; one has a Latin i in them. */
// prettier-ignore
const row = {
  ownTaxCode:    optional('Client’s tax code', 'ЕГРПОУ', CODE, { role: 'client.taxId', at: ['ЄДРПОУ'] }),
  ownMfo:        optional('Client’s MFO', 'МФО', CODE, { role: 'client.bank', at: ['Код ID НБУ'] }),
  account:       required('Account', 'Счет', CODE, { role: 'client.account', at: ['Счёт', 'Рахунок'] }),
  currency:      required('Currency', 'Валюта', currency(), { role: 'currency' }),
  moment:        required('Time of booking', 'Дата операции', MOMENT, { at: ['Дата операції', 'Дата операцiї'] }),
  operationCode: optional('Operation code', 'Код операции', CODE, { at: ['Код операції', 'Код операцiї'] }),
  otherMfo:      optional('Counterparty’s MFO', 'МФО банка', CODE, { role: 'counterparty.bank', at: ['МФО банку', 'Код ID НБУ', 'Код ID НБУ банку'] }),
  otherBankName: optional('Counterparty’s bank', 'Название банка', text(), { role: 'counterparty.bankName', at: ['Назва банку', 'Назва банка'] }),
  otherAccount:  optional('Counterparty’s account', 'Счет корреспондента', CODE, { role: 'counterparty.account', at: ['Счёт корреспондента', 'Рахунок кореспондента'] }),
  otherTaxCode:  optional('Counterparty’s tax code', 'ЕГРПОУ корреспондента', CODE, { role: 'counterparty.taxId', at: ['ЄДРПОУ кореспондента'] }),
  otherName:     optional('Counterparty’s name', 'Корреспондент', text(), { role: 'counterparty.name', at: ['Кореспондент'] }),
  number:        optional('Document number', 'Номер документа', CODE, { role: 'number', at: ['Номер документу', 'Документ'] }),
  documentDate:  optional('Document date', 'Дата документа', DAY, { at: ['Дата документу'] }),
  debit:         optional('Debit', 'Дебет', FIGURE),
  credit:        optional('Credit', 'Кредит', FIGURE),
  purpose:       optional('Purpose', 'Назначение платежа', text(), { role: 'message', at: ['Призначення платежу'] }),
  inHryvnias:    optional('Hryvnia equivalent', 'Гривневое покрытие', HRYVNIAS, { at: ['Гривневе покриття'] }),
};

export const statementCsv: Layout = {
  id: 'ua.ibank2.statement-csv',
  kind: 'statement',
  title: 'Company statement (CSV)',
  assumptions: [
    'The Ukrainian headings of today’s exports are not in the document. A column with a heading that we do not know is read by its position.',
  ],

  ...report(row),
  rules: [oneSideOnly],
  codecs: [dayOfMoment, debitOrCredit],

  example(today) {
    const shared = {
      date: today,
      currency: 'UAH',
      'client.account': CLIENT.account,
      'client.bank': CLIENT.bank,
      'client.taxId': CLIENT.taxId,
    };
    return [
      { ...shared, amount: '-86400.00', ...inRole('counterparty', SUPPLIER), number: '1', message: 'За пшеницю, рахунок №284, у т.ч. ПДВ' },
      { ...shared, amount: '2675.80', ...inRole('counterparty', TRADER), number: '73', message: 'За борошно; накладна №508' },
    ];
  },
};
