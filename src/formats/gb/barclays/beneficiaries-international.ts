import { numbered, numberedKeys, optional, required } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import { asWarning, type RecordRule } from '../../../model/rule';
import { inLines } from '../../../rules/codecs';
import { onlyCurrency } from '../../../rules/common';
import { bicMatchesIban } from '../../../rules/iban';
import { shiftedByComma } from '../../../rules/shifted-cells';
import { account, bic, code, currency, iban, identifier, isBic, text } from '../../../rules/types';
import { delimited } from '../../../syntax/delimited';
import { debitAccount } from './batch';
import { BENEFICIARIES, BENEFICIARY_FILE, countryCode, fitsList } from './beneficiaries';
import {
  bankIdentified,
  bicInEurope,
  clearingSystem,
  ibanInEurope,
  payeeAccount,
  payeeModulus,
  routingCode,
  sortCodeForm,
} from './payee-bank';
import { asksForSepa, paymentDetails, sepaMarkInPlace } from './sepa';

const INSTRUCTIONS = { A: 'Notify and pay', B: 'Advise and credit', C: 'Pay on application and identification' };

// prettier-ignore
const row = {
  keyword:      optional('Keyword', 'Beneficiary Keyword', text(10)),
  name:         required('Name', 'Beneficiary Name', text(35), { role: 'creditor.name' }),
  account:      required('Account', 'Beneficiary Account Number', account(), { rules: [ibanInEurope, payeeModulus] }),
  routingCode:  optional('Routing code', 'Beneficiary Bank Routing Code', routingCode(33), { rules: [sortCodeForm, asWarning(clearingSystem)] }),
  bic:          optional('BIC', 'Beneficiary Bank SWIFT BIC', bic(), { rules: [bicMatchesIban('account')] }),
  country:      optional('Country', 'Beneficiary Country Code', countryCode(), { role: 'creditor.country' }),
  ...numbered('address', 3, (line) => optional(`Address ${line}`, `Beneficiary Address ${line}`, text(35))),
  howToPay:     required('Payment instruction', 'Payment Instructions', code(INSTRUCTIONS), { initial: 'B' }),
  bankName:     optional('Bank', 'Beneficiary Bank Name', text(35)),
  ...numbered('bankAddress', 2, (line) => optional(`Bank’s address ${line}`, `Beneficiary Bank Address ${line}`, text(35))),
  bankCountry:  optional('Bank’s country', 'Beneficiary Bank Country Code', countryCode()),
  debitBank:    optional('Payer’s BIC or sort code', 'Debit Account SWIFT ID or Sort Code', identifier(11)),
  debitAccount: optional('Debit account', 'Debit Account Number', account()),
  remitterName: optional('Payer’s name', 'Remitter Name', text(35), { role: 'debtor.name' }),
  ...numbered('details', 4, (line) => optional(`Payment details ${line}`, `Payment Details ${line}`, text(35))),
  currency:     optional('Currency', 'Beneficiary Currency', currency(), { role: 'currency' }),
};

/** The guide spells out the combinations for payments only, so here it is an error only where nothing at all names the bank. */
const bankNamed: RecordRule = { ...bankIdentified, test: (record) => !['bic', 'routingCode', 'bankName'].some((key) => record.has(key)) };

const payerBank: RoleCodec = {
  roles: ['debtor.bank', 'debtor.bic'],
  keys: ['debitBank'],
  read: (record) => ({ [isBic(record.value('debitBank')) ? 'debtor.bic' : 'debtor.bank']: record.value('debitBank') }),
  write: (payment) => ({ debitBank: (payment['debtor.bankCountry'] === 'GB' && payment['debtor.bank']) || payment['debtor.bic'] }),
};

export const barclaysInternationalBeneficiaries: Layout = {
  ...BENEFICIARIES,
  id: 'gb.barclays.beneficiaries-international',
  title: 'International and SEPA beneficiaries (CSV)',
  assumptions: [
    'The comma that ends the guide’s example line is accepted and not written.',
    'Country codes are checked for length only. Whether a BIC and an IBAN are needed goes by the country of the bank, or else by the beneficiary’s.',
  ],

  syntax: delimited({ ...BENEFICIARY_FILE, lineFaults: shiftedByComma(row, 'howToPay', /^[ABC]$/) }),
  extension: '.csv',
  recognise: fitsList(22, { 1: /[a-z]{2}/i, 2: /^(?=.*\d{4})[A-Z\d ]*$/, 4: /^[A-Z]{6}\w{2,5}$/, 5: /^[A-Z]{2,3}$/, 9: /^[ABC]$/i }),

  records: { row },
  rules: [bicInEurope, bankNamed, asWarning(bankIdentified), sepaMarkInPlace],
  variantOf: (record) => (asksForSepa(record) ? 'sepa' : undefined),
  variants: {
    sepa: {
      title: 'a SEPA beneficiary',
      fields: { account: { type: iban() }, bic: { need: 'required' }, currency: { rules: [onlyCurrency('EUR')] } },
    },
  },
  implies: { type: 'transfer' },
  codecs: [
    payeeAccount((country) => country),
    paymentDetails,
    debitAccount,
    payerBank,
    inLines('creditor.address', numberedKeys('address', 3), 35),
  ],

  // prettier-ignore
  example: () => [
    { keyword: 'DYES', 'creditor.name': 'BLUE HERON DYES INC', 'creditor.bic': 'BOFAUS3N', 'creditor.account': '3810442276', 'creditor.country': 'US', currency: 'USD' },
    { keyword: 'SPINDLES', 'creditor.name': 'SPINDELWERK AUE GMBH', 'creditor.bic': 'COBADEFF', 'creditor.account': 'DE89370400440532013000', 'creditor.country': 'DE', currency: 'EUR' },
  ],
};
