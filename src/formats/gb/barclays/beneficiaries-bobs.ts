import { optional, required } from '../../../model/field';
import type { Layout, NeutralRow, RoleCodec } from '../../../model/layout';
import { code, digits, text } from '../../../rules/types';
import { delimited } from '../../../syntax/delimited';
import { accountNumber, BACS, modulus, sortCode } from '../domestic';
import { BENEFICIARIES, BENEFICIARY_FILE, fitsList } from './beneficiaries';

// prettier-ignore
const row = {
  name:        required('Name', 'Name', text(30), { role: 'counterparty.name' }),
  side:        optional('Beneficiary or debtor', 'Beneficiary/Debtor', code({ B: 'Beneficiary', D: 'Debtor' })),
  sterling:    optional('Sterling flag', 'Currency', code({ S: 'Sterling' }), { initial: 'S' }),
  reference:   optional('Reference', 'Storeref', text(18)),
  accountName: required('Account name', 'Accname', text(18), { characters: BACS, initial: (record) => record.value('name').toUpperCase() }),
  sortCode:    required('Sort code', 'Sort code', sortCode(), { role: 'counterparty.bank' }),
  account:     required('Account number', 'Accnum', accountNumber(), { role: 'counterparty.number', rules: [modulus('sortCode')] }),
  accountType: optional('Account type', 'Acctype', digits(1)),
  keyword:     optional('Keyword', 'Keyword', text(10)),
};

/** A debtor's reference is that of the direct debit instruction. */
const sideAndReference: RoleCodec = {
  roles: ['type', 'reference', 'mandate.id'],
  keys: ['side', 'reference'],
  read(record) {
    const reference = record.value('reference');
    return record.value('side') === 'D' ? { type: 'debit', 'mandate.id': reference } : { type: 'transfer', reference };
  },
  write: ({ type, reference, 'mandate.id': mandate }) =>
    type === 'debit' || mandate ? { side: 'D', reference: mandate } : { side: 'B', reference },
};

export const barclaysBobsBeneficiaries: Layout = {
  ...BENEFICIARIES,
  id: 'gb.barclays.beneficiaries-bobs',
  title: 'Three Day beneficiaries and debtors (BOBS)',

  syntax: delimited(BENEFICIARY_FILE),
  extension: '.txt',
  recognise: fitsList(9, { 0: /[a-z]{2}/i, 1: /^[BD]?$/i, 2: /^S?$/i, 5: /^(\d{5,6}|\d\d-\d\d-\d\d)$/, 6: /^\d{6,8}$/ }),

  records: { row },
  maxRows: 1700,
  implies: { currency: 'GBP' },
  codecs: [sideAndReference],

  // prettier-ignore
  example: (): NeutralRow[] => [
    { keyword: 'STAFF', 'creditor.name': 'MS R ADEYEMI', 'creditor.bank': '089999', 'creditor.account': '66374958', reference: 'WAGES' },
    { keyword: 'BOXES', 'creditor.name': 'CALDER PACKAGING', 'creditor.bank': '107999', 'creditor.account': '88837491' },
  ],
};
