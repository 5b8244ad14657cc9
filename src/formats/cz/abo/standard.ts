import { defineRule } from '../../../messages/define-rule';
import { expected, numbered, optional, required, type FieldType } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import type { Row } from '../../../model/row';
import { fieldRule, rowRule } from '../../../model/rule';
import { bankWithCode } from '../../../rules/banks';
import { CZECHIA } from '../../../rules/calendars';
import { replacedByBank } from '../../../rules/characters';
import { inCodes, inLines } from '../../../rules/codecs';
import { totalOfRows } from '../../../rules/controls';
import { onBankingDay, pastIsUnusual } from '../../../rules/dates';
import { knownBank, UNKNOWN_BANK } from '../../../rules/iban';
import { code, constant, date, digits, hundredths, identifier, text } from '../../../rules/types';
import { accountChecksum, bankCode, CERTIS, constantSymbol, czechAccount, domesticExample, symbol } from '../domestic';
import { DIRECT_DEBITS, MESSAGE_KEYS } from './item';
import { aboFile, recogniseAbo } from './syntax';

export const ORDER_TYPES = { 1501: 'Payments', 1502: 'Direct debits' };

export const isDirectDebit = (row: Row): boolean => row.value('orderType') === DIRECT_DEBITS;

const countryOf = (row: Row): string => {
  const bank = row.value('clientBank');
  return !bankWithCode('CZ', bank) && bankWithCode('SK', bank) ? 'SK' : 'CZ';
};

/** Takes leading zeros beyond the field's length, as the banks' own examples have them. */
const freelyPadded = (type: FieldType): FieldType => ({ ...type, check: (found, row) => type.check(found.replace(/^0+(?=\d)/, ''), row) });

export const ABO_MESSAGE_PARTS = defineRule('abo-message-parts', {
  title: 'Too many parts',
  sentence: 'The message has more than four parts, and {{bank}} takes only four. Shorten it.',
  concern: 'form',
});

const listedBank = fieldRule(UNKNOWN_BANK, 'warning', (bank, row) => knownBank(countryOf(row)).test(bank, row));
export const fifthPart = fieldRule(ABO_MESSAGE_PARTS, 'warning', (part) => part.includes('|') && { marks: part.indexOf('|') });

// prettier-ignore
const records = {
  file: {
    marker:         constant('File marker', 'UHL1', 'UHL1'),
    created:        optional('Date created', 'Datum vytvoření', date('DDMMYY'), { initial: (file) => file.today }),
    clientName:     optional('Own name', 'Název klienta', text(20), { role: 'client.name' }),
    clientCodes:    optional('Client number and codes', 'Číslo klienta, interval, kódy', identifier(28), { initial: '0000000000001999000000000000' }),
  },
  section: {
    orderType:      required('Order type', 'DRUH', code(ORDER_TYPES)),
    fileNumber:     required('File and branch number', 'FFFGGG', identifier(6), { initial: '001000' }),
    clientBank:     required('Own bank code', 'Kód banky příkazce', digits(4, { exact: true }), { role: 'client.bank', rules: [listedBank] }),
  },
  group: {
    clientAccount:  optional('Own account', 'PŘÍKAZCE', czechAccount(), { rules: [accountChecksum] }),
    total:          required('Group total', 'SUMA', freelyPadded(hundredths(14, { sign: 'zero-or-more' })), { control: totalOfRows('warning') }),
    dueDate:        expected('Due date', 'Datum splatnosti', date('DDMMYY', 'YYYYMMDD'), { role: 'date', rules: [pastIsUnusual(CZECHIA), onBankingDay(CZECHIA)] }),
  },
  row: {
    itemAccount:    optional('Own account in the item', 'ÚČETDEBET / ÚČETKREDIT', czechAccount(), { rules: [accountChecksum] }),
    account:        required('Counterparty’s account', 'PROTISTRANA', czechAccount(), { role: 'counterparty.number', rules: [accountChecksum] }),
    amount:         required('Amount', 'ČÁSTKA', freelyPadded(hundredths(14)), { role: 'amount' }),
    variableSymbol: optional('Variable symbol', 'VSYMBOL', freelyPadded(symbol({ blank: '0' })), { role: 'symbol.variable' }),
    bank:           required('Counterparty’s bank code', 'BANK', bankCode(6), { role: 'counterparty.bank', rules: [listedBank] }),
    constantSymbol: optional('Constant symbol', 'KSYM', constantSymbol(4, { zeros: 'demanded', blank: '0000' }), { role: 'symbol.constant' }),
    specificSymbol: optional('Specific symbol', 'SSYMBOL', freelyPadded(symbol()), { role: 'symbol.specific' }),
    ...numbered('message', 4, (part) => optional(`Message ${part}`, `AV${part}`, text(35, { cutByBank: true }), { rules: part === 4 ? [fifthPart] : [] })),
  },
} satisfies Layout['records'];

/** Every bank takes the client's account in the group's header, so that is where it is written. */
const clientAccount: RoleCodec = {
  roles: ['client.number'],
  keys: ['clientAccount', 'itemAccount'],
  read: (row) => ({ 'client.number': row.value('clientAccount') || row.value('itemAccount') }),
  write: (payment) => ({ clientAccount: payment['client.number'] ?? payment['client.account'], itemAccount: '' }),
};

export const ABO_CODECS = [clientAccount, inLines('message', MESSAGE_KEYS, 35)];

export const orderType = inCodes('type', 'orderType', [
  ['1501', 'transfer'],
  [DIRECT_DEBITS, 'debit'],
]);

/** The format names neither country nor currency. */
const homeOfBank: RoleCodec = {
  roles: ['currency', 'client.bankCountry', 'counterparty.bankCountry'],
  keys: [],
  read(row) {
    const country = countryOf(row);
    return { currency: country === 'SK' ? 'EUR' : 'CZK', 'client.bankCountry': country, 'counterparty.bankCountry': country };
  },
  write: () => ({}),
};

/** For a Czech bank's dialect: a file that names a Slovak bank is in euros all the same. */
export const unlessSlovak: RoleCodec = { ...homeOfBank, read: (row) => (countryOf(row) === 'SK' ? homeOfBank.read(row) : {}) };

const ABO_OWN_ACCOUNT_TWICE = defineRule('abo-own-account-twice', {
  title: 'Own account given twice',
  sentence:
    'Your account is given both for the group and in this row, so the bank would read the one in the row as the counterparty’s. Clear one of them.',
});

export const abo: Layout = {
  id: 'cz.abo',
  kind: 'payments',
  direction: 'upload',
  bank: 'ABO',
  title: 'Czech and Slovak orders of any bank',
  country: 'CZ',
  takenBy: { countries: ['CZ', 'SK'] },
  source: { document: 'What ČSOB’s and PPF banka’s descriptions of the ABO format have in common' },
  assumptions: [
    'Amounts are in euros where the client’s bank code is Slovak and not Czech, and in Czech crowns otherwise.',
    'An amount may have leading zeros beyond its 14 digits, since other programs write it with 15.',
    'A wrong group total and a long message only warn, since some banks take them.',
  ],

  syntax: aboFile({ marksMessage: true }),
  extension: '.kpc',
  recognise: (sample) => recogniseAbo(sample, () => 0.7),

  records,
  characters: replacedByBank(CERTIS),
  rules: [
    rowRule('required', 'error', 'clientAccount', (row) => !row.has('clientAccount') && !row.has('itemAccount')),
    rowRule(ABO_OWN_ACCOUNT_TWICE, 'error', 'itemAccount', (row) => {
      const agree = row.value('clientAccount') === row.value('itemAccount');
      return row.has('clientAccount') && row.has('itemAccount') && { fix: { safe: agree, value: '' } };
    }),
  ],
  codecs: [...ABO_CODECS, orderType, homeOfBank],
  example: (today) => domesticExample(today, '5873414774/2010'),
};
