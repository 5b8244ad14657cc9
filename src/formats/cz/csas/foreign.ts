import { defineRule } from '../../../messages/define-rule';
import { numbered, numberedKeys, optional, required, type FieldType } from '../../../model/field';
import { warning } from '../../../model/finding';
import type { Layout, RoleCodec } from '../../../model/layout';
import { CZECHIA } from '../../../rules/calendars';
import { inCodes, inLines } from '../../../rules/codecs';
import { onBankingDay, pastIsUnusual } from '../../../rules/dates';
import { bicMatchesIban } from '../../../rules/iban';
import { shareOf } from '../../../rules/recognition';
import { account, bic, code, country, currency, date, decimal, hundredths, identifier, text, unused } from '../../../rules/types';
import { delimited, sampleCells } from '../../../syntax/delimited';
import { inStreetAndTown } from '../../addresses';
import { clearingCode } from '../../codes';
import { accountChecksum, czechAccount } from '../domestic';
import { foreignExample } from '../foreign';
import { bareCode, CHARGES, CONDITIONS, isSepa, priorityRules } from './conditions';

const CELLS = { separator: ';', quotes: 'never' } as const;

const fullAccount = czechAccount(({ prefix, number }) => `${prefix.padStart(6, '0')}-${number.padStart(10, '0')}`);
const anyDate = date('DD.MM.YYYY', 'DDMMYYYY', 'DDMMYY', 'DD.MM.YY', 'DD/MM/YYYY', 'DD/MM/YY');
const idType = code({ OthrId: 'Other id of a person', BIC: 'BIC', BEI: 'BEI', PrtryId: 'Other id of a company' }, { anyCase: true });

/** A code of one digit in a numeric field of three, which may be filled with zeros. */
function numericCode(codes: Readonly<Record<string, string>>): FieldType {
  const type = code(codes);
  return {
    ...type,
    max: 3,
    read: (found, order) => type.read(bareCode(found), order),
    check: (found, order) => type.check(bareCode(found), order),
  };
}

// prettier-ignore
const row = {
  debitAccount:   required('Payer’s account', 'Payer account number', fullAccount, { role: 'debtor.number', rules: [accountChecksum] }),
  debtorName:     optional('Payer’s name', 'Payer account name', text(35), { role: 'debtor.name' }),
  debtorStreet:   optional('Payer’s street', 'Payer street', text(35)),
  debtorTown:     optional('Payer’s town', 'Payer town', text(35)),
  contact:        optional('Contact person', 'Contact person', text(20)),
  agreedRate:     optional('At an agreed rate', 'By a contractual exchange rate', numericCode({ 0: 'No', 1: 'Yes' })),
  rate:           optional('Agreed rate', 'Level of contractual exchange rate', decimal({ separator: '.', max: 15 })),
  amount:         required('Amount', 'Amount', hundredths(24), { role: 'amount' }),
  field9:         unused('Field 9', 50),
  field10:        unused('Field 10', 50),
  currency:       required('Currency', 'Currency', currency(), { role: 'currency' }),
  dueDate:        optional('Due date', 'Due date', anyDate, { role: 'date', rules: [pastIsUnusual(CZECHIA), onBankingDay(CZECHIA)] }),
  priority:       optional('Priority', 'Priority', numericCode({ 0: 'Standard', 1: 'Urgent', 2: 'Express', 3: 'Prieuro' }), { rules: priorityRules }),
  title:          unused('Payment title', 3),
  field15:        unused('Field 15', 7),
  partnerCode:    unused('Contractual partner code', 1),
  charges:        optional('Charges', 'Bank fees and expenses', numericCode({ 0: 'The payee pays all', 1: 'The payer pays all', 2: 'Shared' })),
  bankCountry:    required('Bank’s country', 'Country of payee bank', country(), { role: 'creditor.bankCountry' }),
  resident:       unused('Resident order', 3),
  field20:        unused('Field 20', 10),
  phone:          optional('Telephone', 'Telephone', identifier(15), { role: 'debtor.phone' }),
  account:        required('Payee’s account', 'Payee account number', account(), { role: 'creditor.account' }),
  creditorName:   required('Payee’s name', 'Payee account name', text(70), { role: 'creditor.name' }),
  street:         optional('Payee’s street', 'Payee street', text(35)),
  town:           optional('Payee’s town', 'Payee town', text(35)),
  field26:        unused('Field 26', 35),
  bankName:       optional('Payee’s bank', 'Payee bank name', text(35), { role: 'creditor.bankName' }),
  bankStreet:     optional('Bank’s street', 'Payee bank street', text(35)),
  bankTown:       optional('Bank’s town', 'Payee bank town', text(35)),
  bankOther:      optional('Rest of the bank’s address', 'Other', text(35)),
  bic:            optional('Payee’s BIC', 'BIC payee bank code', bic(), { role: 'creditor.bic', rules: [bicMatchesIban('account')] }),
  clearingCode:   optional('Clearing code', 'Clearing code', identifier(35)),
  adviceEmail:    optional('E-mail for advice', 'Advice by e-mail', identifier(35)),
  adviceFax:      optional('Fax for advice', 'Advice by fax', identifier(35)),
  ...numbered('message', 4, (part) => (part === 1 ? required : optional)(`Message ${part}`, `Payment purpose, field ${part}`, text(35))),
  ...numbered('confirmation', 3, (number) => unused(`Confirmation by fax ${number}`)),
  field42:        unused('Field 42', 35),
  reference:      optional('End-to-end reference', 'Payment Reference', text(35)),
  debtorIdType:   optional('Type of the payer’s code', 'Payer code type', idType),
  debtorId:       optional('Payer’s code', 'Payer Code', identifier(35)),
  creditorIdType: optional('Type of the payee’s code', 'Payee code type', idType),
  creditorId:     optional('Payee’s code', 'Payee Code', identifier(35)),
};

const SEPA_COLUMNS = Object.keys(row);
const FOREIGN_COLUMNS = SEPA_COLUMNS.slice(0, 42);
const SEPA_ONLY = SEPA_COLUMNS.slice(42);

/** The bank takes an empty field for charges that the payee pays, so a payment that names none is written as shared. */
const charges: RoleCodec = {
  roles: ['charges'],
  keys: ['charges'],
  read: (order) => ({ charges: Object.entries(CHARGES).find(([, own]) => own === (order.value('charges') || CHARGES.payee))?.[0] }),
  write: ({ charges: who }) => ({ charges: CHARGES[who === 'payer' || who === 'payee' ? who : 'shared'] }),
};

// prettier-ignore
const speeds = inCodes('priority', 'priority', [['0', 'normal'], ['2', 'urgent'], ['1', 'instant'], ['3', 'instant']]);

/** The newer edition has withdrawn the two fastest codes. Express is written instead, which the report shows. */
const priority: RoleCodec = {
  ...speeds,
  write: (payment) => speeds.write({ priority: payment.priority === 'instant' ? 'urgent' : payment.priority }),
};

/** Only a SEPA payment has the field. */
const reference: RoleCodec = {
  roles: ['reference'],
  keys: ['reference'],
  read: (order) => ({ reference: order.value('reference') }),
  write(payment) {
    const texts: Record<string, string | undefined> = {
      ...charges.write(payment),
      currency: payment.currency,
      account: payment['creditor.account'],
    };
    return { reference: isSepa((key) => texts[key] ?? '') ? payment.reference : undefined };
  },
};

/**
 * A rate counts only where the order says that it was agreed. One that comes from another file was not agreed with this bank, so that is
 * left for the client to say, and the conversion warns until then.
 */
const agreedRate: RoleCodec = {
  roles: ['exchange.rate'],
  keys: ['rate'],
  read: (order) => (order.value('agreedRate') === '1' && /[1-9]/.test(order.value('rate')) ? { 'exchange.rate': order.value('rate') } : {}),
  write: (payment) => ({ rate: payment['exchange.rate'] }),
};

const CSAS_NOT_SEPA = defineRule('csas-not-sepa', {
  title: 'Not a SEPA payment',
  sentence:
    'The line has the 47 fields of a SEPA payment, but is not in euros to a SEPA IBAN with shared charges and standard or express priority. The bank will send it as a foreign payment: check that you want this.',
  concern: 'form',
});

const CSAS_SEPA_FIELDS = defineRule('csas-sepa-fields', {
  title: 'SEPA payment with too few fields',
  sentence:
    'This is a SEPA payment, for which {{bank}} requires 47 fields, but the line has 42, like a foreign payment. Add the five empty fields.',
  concern: 'form',
});

export const csasForeign: Layout = {
  id: 'cz.csas.foreign',
  kind: 'payments',
  direction: 'upload',
  bank: 'Česká spořitelna',
  title: 'BUSINESS 24 foreign and SEPA payments (CSV)',
  country: 'CZ',
  source: { document: 'Format for import of foreign payments', edition: 'English and Czech editions' },
  assumptions: [
    'The Czech edition is taken for the newer: the priorities and charges that only the English one allows only warn.',
    'The code types are spelt OthrId and PrtryId, as in ISO 20022.',
  ],

  syntax: delimited({
    ...CELLS,
    encodings: ['windows-1250'],
    lineEnd: '\r\n',
    exactCells: true,
    classify: (cells) => (cells.some((cell) => /\d{2}/.test(cell)) && cells.length > 1 ? 'row' : 'unknown'),
    columns(textOf, count) {
      const at = (key: string): string => textOf(key, SEPA_COLUMNS.indexOf(key));
      const long = count === undefined ? isSepa(at) || SEPA_ONLY.some(at) : count > FOREIGN_COLUMNS.length + 1 || SEPA_ONLY.some(at);
      return long ? SEPA_COLUMNS : FOREIGN_COLUMNS;
    },
    lineFaults({ values, count }) {
      const goesBySepa = isSepa((key) => values[key] ?? '');
      if (count === FOREIGN_COLUMNS.length && goesBySepa)
        return [warning(CSAS_SEPA_FIELDS, { fix: { safe: true, action: 'rewrite-record' } })];
      if (count !== SEPA_COLUMNS.length || goesBySepa) return [];
      return [warning(CSAS_NOT_SEPA, { fix: SEPA_ONLY.some((key) => values[key]) ? undefined : { safe: true, action: 'rewrite-record' } })];
    },
  }),
  extension: '.csv',
  recognise({ lines }) {
    const share = shareOf(sampleCells(lines, CELLS, FOREIGN_COLUMNS.length), (cells) => {
      const signs = [
        /^[\d-]{2,17}$/.test(cells[0] ?? ''),
        /^\d+$/.test(cells[7] ?? ''),
        /^[A-Z]{3}$/.test(cells[10] ?? ''),
        /^[A-Z]{2}$/.test(cells[17] ?? ''),
      ];
      return cells.length >= 35 && cells.length <= 50 && signs.filter(Boolean).length >= 3;
    });
    return share >= 0.5 ? 0.6 + 0.35 * share : 0;
  },

  records: { row },
  maxRows: 500,
  rules: CONDITIONS,
  variantOf: (order) => (isSepa((key) => order.text(key)) ? 'sepa' : 'foreign'),
  variants: {
    sepa: { title: 'a SEPA payment' },
    foreign: {
      title: 'a foreign payment',
      fields: { creditorName: { type: text(66) }, street: { type: text(33) }, town: { type: text(30) } },
    },
  },

  implies: { type: 'transfer', 'debtor.bank': '0800' },
  codecs: [
    charges,
    reference,
    priority,
    agreedRate,
    inStreetAndTown('debtor', ['debtorStreet', 'debtorTown'], 35),
    inStreetAndTown('creditor', ['street', 'town'], 33),
    clearingCode('clearingCode'),
    inLines('creditor.bankAddress', ['bankStreet', 'bankTown', 'bankOther'], 35),
    inLines('message', numberedKeys('message', 4), 35),
  ],
  example: (today) => [
    ...foreignExample(today, '19-9807964469'),
    {
      ...foreignExample(today, '19-9807964469')[0],
      currency: 'EUR',
      'creditor.name': 'Falken Druck GmbH',
      'creditor.address': 'Ahornweg 12\n50667 Koeln',
      'creditor.account': 'DE89370400440532013000',
      'creditor.bic': 'COBADEFFXXX',
      'creditor.bankName': 'Commerzbank',
      reference: 'RE-3310',
      message: 'Rechnung 3310',
    },
  ],
};
