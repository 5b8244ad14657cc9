import { defineRule } from '../../../messages/define-rule';
import { numbered, numberedKeys, optional, required, type FieldSpec, type FieldType } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import { fieldRule, rowRule } from '../../../model/rule';
import { CZECHIA } from '../../../rules/calendars';
import { replacedByBank, SWIFT } from '../../../rules/characters';
import { inCodes, inLines, SWIFT_CHARGES } from '../../../rules/codecs';
import { ignoredByBank } from '../../../rules/common';
import { onBankingDay, pastIsMoved } from '../../../rules/dates';
import { bankCodeIn, bicMatchesIban, ibanFrom, looksLikeIban } from '../../../rules/iban';
import { account, bic, code, country, currency, identifier, text, unused } from '../../../rules/types';
import { clearingCode } from '../../codes';
import { payersBank } from '../../own-bank';
import { ACCOUNT_AT_OTHER_BANK } from '../domestic';
import { BANK_NOT_IDENTIFIED, foreignExample } from '../foreign';
import { ACCOUNT_CELL, AMOUNT_CELL, CSOB_CODE, DATE_CELL, ownAccount, ownAccountChecksum } from './bank';
import { inJoinedParts } from './joined-parts';
import { SHEET_SOURCE, sheetAmount, sheetDate } from './bank';
import { paymentSheet } from './sheet';

const MESSAGE_KEYS = numberedKeys('message', 4);
const BANK_ADDRESS_KEYS = numberedKeys('bankAddress', 3);

const [anyAccount, national] = [account(24), ownAccount()];
const ownAccountOrIban: FieldType = {
  ...anyAccount,
  check: (found, order) => (looksLikeIban(found) ? anyAccount : national).check(found, order),
};
const atOwnBank = fieldRule(ACCOUNT_AT_OTHER_BANK, 'error', (iban) => iban.startsWith('CZ') && bankCodeIn(iban) !== CSOB_CODE);

const CSOB_MEANINGLESS_NAME = defineRule('csob-meaningless-name', {
  title: 'Name too short',
  sentence: 'The {{field}} needs at least three letters or digits, not all the same. Give it in full.',
  concern: 'form',
});

const CSOB_MEANINGLESS_MESSAGE = defineRule('csob-meaningless-message', {
  title: 'Message too short',
  sentence: 'The message needs at least three characters, not all the same. Say what the payment is for.',
  concern: 'form',
});

const saysNothing = (characters: readonly string[]): boolean => characters.length < 3 || new Set(characters).size === 1;
const meaningfulName = fieldRule(CSOB_MEANINGLESS_NAME, 'error', (name) => saysNothing(name.match(/[\p{L}\d]/gu) ?? []));
const meaningfulMessage = fieldRule(CSOB_MEANINGLESS_MESSAGE, 'error', (_part, order) =>
  saysNothing([...MESSAGE_KEYS.map((key) => order.value(key)).join('')]),
);

const notProcessed = (label: string, name: string, max: number): FieldSpec =>
  optional(label, name, identifier(max), { rules: [ignoredByBank] });

// prettier-ignore
const row = {
  clientAccount: required('Own account', 'Instructing party account number', ownAccountOrIban, { role: 'debtor.account', rules: [ibanFrom('CZ'), atOwnBank, ownAccountChecksum] }),
  amountType:    unused('Amount type', 1),
  paymentType:   unused('Transaction type', 1),
  number:        optional('Own reference', 'Reference', text(16), { role: 'number' }),
  dueDate:       required('Due date', 'Value date', sheetDate, { role: 'date', rules: [pastIsMoved(CZECHIA), onBankingDay(CZECHIA)] }),
  amount:        required('Amount', 'Amount', sheetAmount, { role: 'amount' }),
  ownAmount:     unused('Amount in the account currency', 15),
  currency:      required('Currency', 'Currency', currency(), { role: 'currency' }),
  account:       required('Payee’s account', 'Beneficiary account number', account(), { role: 'creditor.account' }),
  accountName:   notProcessed('Name of the payee’s account', 'Beneficiary account name', 34),
  nationalCode:  notProcessed('National code of the payee’s bank', 'National code of the beneficiary’s bank', 34),
  bic:           optional('Payee’s BIC', 'SWIFT code', bic(), { role: 'creditor.bic', rules: [bicMatchesIban('account')] }),
  bankName:      optional('Payee’s bank', 'Beneficiary’s bank name', text(140)),
  ...numbered('bankAddress', 3, (part) => optional(`Bank’s address ${part}`, `Beneficiary’s bank address, part ${part}`, text(35))),
  bankCountry:   optional('Bank’s country', 'Beneficiary’s bank country', country(), { role: 'creditor.bankCountry' }),
  creditorName:  required('Payee’s name', 'Beneficiary name', text(140), { role: 'creditor.name', rules: [meaningfulName] }),
  ...numbered('address', 3, (part) => optional(`Payee’s address ${part}`, `Beneficiary address, part ${part}`, text(35))),
  country:       optional('Payee’s country', 'Beneficiary country', country(), { role: 'creditor.country' }),
  reference:     optional('End-to-end reference', 'Identification', text(35), { role: 'reference' }),
  charges:       required('Charges', 'Fees', code({ ...SWIFT_CHARGES, BN1: 'Shared, as SHA', BN2: 'The payee pays all, as BEN' }), { initial: 'SHA' }),
  message1:      required('Message 1', 'Purpose of payment, part 1', text(35), { rules: [meaningfulMessage] }),
  message2:      optional('Message 2', 'Purpose of payment, part 2', text(35)),
  message3:      optional('Message 3', 'Purpose of payment, part 3', text(35)),
  message4:      optional('Message 4', 'Purpose of payment, part 4', text(35)),
  ...numbered('instruction', 2, (part) => optional(`Instruction ${part}`, `Instruction to the bank, part ${part}`, text(35))),
  instruction3:  notProcessed('Instruction 3', 'Instruction to the bank, part 3', 35),
  instruction4:  notProcessed('Instruction 4', 'Instruction to the bank, part 4', 35),
  feeAccount:    notProcessed('Account for charges', 'Fee account', 24),
  contact:       unused('Contact person, phone number', 35),
};

const bankAddress = inLines('creditor.bankAddress', BANK_ADDRESS_KEYS, 35);

/** The bank is named only where there is no BIC. */
const namedBank: RoleCodec = {
  roles: ['creditor.bankName', 'creditor.bankAddress'],
  keys: ['bankName', ...BANK_ADDRESS_KEYS],
  read: (order) => ({ 'creditor.bankName': order.value('bankName'), ...bankAddress.read(order) }),
  write: (payment) => (payment['creditor.bic'] ? {} : { bankName: payment['creditor.bankName'], ...bankAddress.write(payment) }),
};

const bankIdentified = rowRule(BANK_NOT_IDENTIFIED, 'error', 'bic', (order) => {
  return !order.has('bic') && !(order.has('bankName') && order.has('bankCountry') && BANK_ADDRESS_KEYS.some((key) => order.has(key)));
});

export const csobXlsForeign: Layout = {
  id: 'cz.csob.xls-foreign',
  kind: 'payments',
  direction: 'upload',
  bank: 'ČSOB',
  title: 'Cross-border payments (Excel)',
  country: 'CZ',
  source: SHEET_SOURCE,
  assumptions: ['The name, the charges and the purpose are required: the document marks every other column that may be empty as optional.'],

  ...paymentSheet({ 0: ACCOUNT_CELL, 4: DATE_CELL, 5: AMOUNT_CELL, 7: /^[a-z]{3}$/i, 23: /^(SHA|OUR|BEN|BN\d)$/i }),
  extension: '.xlsx',

  records: { row },
  characters: replacedByBank(SWIFT),
  rules: [bankIdentified],
  implies: { type: 'transfer', 'debtor.bank': CSOB_CODE },
  codecs: [
    payersBank('clientAccount', { bank: CSOB_CODE }),
    namedBank,
    clearingCode('nationalCode'),
    inLines('creditor.address', numberedKeys('address', 3), 35),
    inJoinedParts('message', MESSAGE_KEYS),
    inLines('instruction', numberedKeys('instruction', 2), 35),
    // prettier-ignore
    inCodes('charges', 'charges', [['SHA', 'shared'], ['OUR', 'payer'], ['BEN', 'payee'], ['BN1', 'shared'], ['BN2', 'payee']]),
  ],
  example: (today) => foreignExample(today, '625726952'),
};
