import { defineRule } from '../../../messages/define-rule';
import { optional } from '../../../model/field';
import { offeredFix } from '../../../model/finding';
import type { Layout, RoleCodec } from '../../../model/layout';
import { fieldRule, onlyWhen, rowRule } from '../../../model/rule';
import { bankingDayFrom, CZECHIA } from '../../../rules/calendars';
import { atMostAhead, NOT_A_BANKING_DAY, notPast, onBankingDay, PAST_DATE_UNUSUAL, pastIsMoved } from '../../../rules/dates';
import { knownBank, UNKNOWN_BANK } from '../../../rules/iban';
import { code, hundredths, identifier, text } from '../../../rules/types';
import { derive } from '../../derive';
import { isBank } from '../abo/item';
import { abo, ABO_CODECS, isDirectDebit, ORDER_TYPES, unlessSlovak } from '../abo/standard';
import { aboFile, recogniseAbo } from '../abo/syntax';
import { ACCOUNT_AT_OTHER_BANK, accountChecksum, customary, domesticExample } from '../domestic';
import { CSOB_CODE, orderTypes, ownAccount, ownAccountChecksum } from './bank';

const dateRules = [
  ...onlyWhen((_day, row) => !isDirectDebit(row), [atMostAhead({ months: 12 }), pastIsMoved(CZECHIA)]),
  ...onlyWhen((_day, row) => isDirectDebit(row), [atMostAhead({ months: 1 }), notPast(CZECHIA)]),
  onBankingDay(CZECHIA),
];

const CSOB_DEBIT_TOO_EARLY = defineRule('csob-debit-too-early', {
  title: 'Too early for another bank',
  sentence: 'A direct debit from another bank cannot be due today. Choose {{next, day}} or later.',
  concern: 'form',
});

const collectedTooEarly = rowRule(CSOB_DEBIT_TOO_EARLY, 'error', 'dueDate', (row) => {
  if (!isDirectDebit(row) || row.value('dueDate') !== row.today || ['', CSOB_CODE].includes(row.value('bank'))) return false;
  const next = bankingDayFrom(row.today, CZECHIA, 1);
  return { params: { next }, fix: offeredFix(next) };
});

const atOtherBank = fieldRule(ACCOUNT_AT_OTHER_BANK, 'warning', (bank) => bank !== CSOB_CODE && isBank(bank));

/** The bank does not read the code, so it may be a filler. That of a real bank says where the account is. */
const statedBank: RoleCodec = {
  roles: ['client.bank'],
  keys: ['clientBank'],
  read: (row) => ({ 'client.bank': isBank(row.value('clientBank')) ? row.value('clientBank') : undefined }),
  write: () => ({ clientBank: CSOB_CODE }),
};

export const csobAbo: Layout = derive(abo, {
  id: 'cz.csob.abo',
  bank: 'ČSOB',
  title: 'Domestic payments and direct debits (ABO)',
  source: { document: 'Dávky tuzemských plateb ve formátu ABO' },
  assumptions: [
    'The encoding is Windows-1250, and the header line is as in the bank’s examples.',
    'An own account that fails the modulo 11 check only warns, since an IBIS number cannot be told by sight.',
  ],

  syntax: aboFile({ marksMessage: true, hasName: true }),
  // Only this bank knows priority and instant orders and the counterparty's name.
  recognise: (sample) =>
    recogniseAbo(sample, (banks) => (banks.includes(CSOB_CODE) ? 0.95 : /^1 150[34] | NP:/m.test(sample.text) ? 0.75 : 0.4)),

  without: ['czech-account-checksum', UNKNOWN_BANK, PAST_DATE_UNUSUAL, NOT_A_BANKING_DAY],
  // prettier-ignore
  fields: {
    orderType:     { type: code({ ...ORDER_TYPES, 1503: 'Priority payments', 1504: 'Instant payments' }) },
    fileNumber:    { initial: '000000', technical: true },
    clientBank:    { type: identifier(4), role: undefined, initial: CSOB_CODE, technical: true, rules: [atOtherBank, customary(CSOB_CODE)] },
    clientAccount: { type: ownAccount(), rules: [ownAccountChecksum] },
    dueDate:       { rules: dateRules },
    itemAccount:   { type: ownAccount(), rules: [ownAccountChecksum] },
    account:       { rules: [accountChecksum] },
    amount:        { type: hundredths(14) },
    bank:          { rules: [knownBank('CZ')] },
  },
  records: {
    row: { counterpartyName: optional('Counterparty’s name', 'NP', text(35, { cutByBank: true }), { role: 'counterparty.name' }) },
  },
  uniform: { section: ['dueDate'] },
  rules: [collectedTooEarly],

  implies: { currency: 'CZK', 'client.bank': CSOB_CODE },
  codecs: [...ABO_CODECS, statedBank, unlessSlovak, orderTypes({ normal: '1501', debit: '1502', urgent: '1503', instant: '1504' })],
  example: (today) => domesticExample(today, '625726952'),
});
