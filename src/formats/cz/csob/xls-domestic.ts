import { defineRule } from '../../../messages/define-rule';
import { numbered, numberedKeys, optional, required } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import type { Role } from '../../../model/payment';
import type { Row } from '../../../model/row';
import { fieldRule, onlyWhen, type FieldRule } from '../../../model/rule';
import { CZECHIA } from '../../../rules/calendars';
import { replacedByBank } from '../../../rules/characters';
import { inLines } from '../../../rules/codecs';
import { ignoredByBank } from '../../../rules/common';
import { notPast, onBankingDay, pastIsMoved } from '../../../rules/dates';
import { knownBank } from '../../../rules/iban';
import { code, text } from '../../../rules/types';
import { accountChecksum, bankCode, CERTIS, constantSymbol, czechAccount, domesticExample, symbol } from '../domestic';
import { ACCOUNT_CELL, AMOUNT_CELL, CSOB_CODE, DATE_CELL, orderTypes, ownAccount, ownAccountChecksum } from './bank';
import { SHEET_SOURCE, sheetAmount, sheetDate } from './bank';
import { paymentSheet } from './sheet';

const ORDER_TYPES = { '11': 'Payment', '01': 'Priority payment', '02': 'Instant payment', '32': 'Direct debit' };

const isPriority = (row: Row): boolean => row.value('orderType') === '01';
const standsIn = (row: Row, key: string): boolean => row.value('orderType') === '32' && !row.value(key);

const CSOB_PRIORITY_WITHIN_BANK = defineRule('csob-priority-within-bank', {
  title: 'Priority payment within ČSOB',
  sentence: 'Only a payment to another bank can be a priority payment. Make it a standard one.',
  concern: 'form',
});

const dateRules = [
  ...onlyWhen((_day, row) => isPriority(row), [notPast(CZECHIA)]),
  ...onlyWhen((_day, row) => !isPriority(row), [pastIsMoved(CZECHIA)]),
  onBankingDay(CZECHIA),
];
const priorityLeavesBank = fieldRule(CSOB_PRIORITY_WITHIN_BANK, 'error', (_type, row) => {
  return isPriority(row) && row.value('bank') === CSOB_CODE && { fix: { safe: false, value: '11' } };
});
const onlyInsteadOf = (key: string): FieldRule[] => onlyWhen((_symbol, row) => !standsIn(row, key), [ignoredByBank]);

// prettier-ignore
const row = {
  orderType:        required('Order type', 'Order type', code(ORDER_TYPES), { rules: [priorityLeavesBank] }),
  clientAccount:    required('Own account', 'Instructing party account number', ownAccount(), { role: 'client.number', rules: [ownAccountChecksum] }),
  dueDate:          required('Due date', 'Requested execution date', sheetDate, { role: 'date', rules: dateRules }),
  amount:           required('Amount', 'Amount', sheetAmount, { role: 'amount' }),
  account:          required('Counterparty’s account', 'Counterparty account number', czechAccount(), { role: 'counterparty.number', rules: [accountChecksum] }),
  bank:             required('Counterparty’s bank code', 'Counterparty bank code', bankCode(3), { role: 'counterparty.bank', rules: [knownBank('CZ')] }),
  constantSymbol:   optional('Constant symbol', 'Constant code', constantSymbol(4), { role: 'symbol.constant' }),
  variableSymbol:   optional('Variable symbol', 'Variable code', symbol()),
  ownVariable:      optional('Own variable symbol', 'Instructing party variable code', symbol(), { rules: onlyInsteadOf('variableSymbol') }),
  specificSymbol:   optional('Specific symbol', 'Specific code', symbol()),
  ownSpecific:      optional('Own specific symbol', 'Instructing party specific code', symbol(), { rules: onlyInsteadOf('specificSymbol') }),
  ...numbered('message', 4, (part) => optional(`Message ${part}`, `Message to the beneficiary, part ${part}`, text(35))),
  note:             optional('Own note', 'Message for the instructing party', text(35), { role: 'note' }),
  counterpartyName: optional('Counterparty’s name', 'Counterparty name', text(35), { role: 'counterparty.name' }),
};

/** In a direct debit the client's own symbol stands in for a missing one. */
const eitherSymbol = (role: Role, key: string, ownKey: string): RoleCodec => ({
  roles: [role],
  keys: [key, ownKey],
  read: (order) => ({ [role]: order.value(standsIn(order, key) ? ownKey : key) }),
  write: (payment) => ({ [key]: payment[role] }),
});

export const csobXlsDomestic: Layout = {
  id: 'cz.csob.xls-domestic',
  kind: 'payments',
  direction: 'upload',
  bank: 'ČSOB',
  title: 'Domestic payments and direct debits (Excel)',
  country: 'CZ',
  source: SHEET_SOURCE,
  assumptions: ['An own account that fails the modulo 11 check only warns, since an IBIS number cannot be told by sight.'],

  ...paymentSheet({ 0: /^(0?[12]|11|32)$/, 1: ACCOUNT_CELL, 2: DATE_CELL, 3: AMOUNT_CELL, 4: ACCOUNT_CELL, 5: /^\d{3,4}$/ }, 'CZK'),
  extension: '.xlsx',

  records: { row },
  characters: replacedByBank({ ...CERTIS, refused: new RegExp(`${CERTIS.refused.source}|[<>]`, 'u') }),
  implies: { currency: 'CZK', 'client.bank': CSOB_CODE },
  codecs: [
    orderTypes({ normal: '11', urgent: '01', instant: '02', debit: '32' }),
    eitherSymbol('symbol.variable', 'variableSymbol', 'ownVariable'),
    eitherSymbol('symbol.specific', 'specificSymbol', 'ownSpecific'),
    inLines('message', numberedKeys('message', 4), 35),
  ],
  example: (today) => domesticExample(today, '625726952'),
};
