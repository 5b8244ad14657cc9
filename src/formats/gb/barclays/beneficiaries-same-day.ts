import { numbered, numberedKeys, optional, required } from '../../../model/field';
import type { Layout, NeutralRow } from '../../../model/layout';
import { inLines } from '../../../rules/codecs';
import { shiftedByComma } from '../../../rules/shifted-cells';
import { code, identifier, text } from '../../../rules/types';
import { delimited } from '../../../syntax/delimited';
import { modulus, sortCode } from '../domestic';
import { eightDigits } from './batch';
import { BENEFICIARIES, BENEFICIARY_FILE, countryCode, fitsList } from './beneficiaries';

// prettier-ignore
const row = {
  keyword:     optional('Keyword', 'Beneficiary Keyword', text(10)),
  name:        required('Name', 'Beneficiary Name', text(35), { role: 'creditor.name' }),
  sortCode:    required('Sort code', 'Beneficiary Sort Code', sortCode(), { role: 'creditor.bank' }),
  account:     required('Account number', 'Beneficiary Account ID', identifier(24), { role: 'creditor.number', rules: [eightDigits, modulus('sortCode')] }),
  sterling:    required('Sterling flag', 'Sterling Flag', code({ S: 'Sterling' }), { initial: 'S' }),
  holder:      required('Type of beneficiary', 'Beneficiary Type', code({ B: 'Bank', C: 'Customer' }), { initial: 'C' }),
  advice:      required('Advice indicator', 'Beneficiary Advice Indicator', code({ T: 'Advise', F: 'Do not advise' }), { initial: 'F' }),
  ...numbered('address', 2, (line) => optional(`Address ${line}`, `Beneficiary Address ${line}`, text(35))),
  country:     optional('Country', 'Beneficiary Country Code', countryCode(), { role: 'creditor.country' }),
  bankName:    optional('Bank', 'Beneficiary Bank Name', text(35), { role: 'creditor.bankName' }),
  ...numbered('bankAddress', 2, (line) => optional(`Bank’s address ${line}`, `Beneficiary Bank Address ${line}`, text(35))),
  bankCountry: optional('Bank’s country', 'Beneficiary Bank Country Code', countryCode(), { role: 'creditor.bankCountry' }),
};

export const barclaysSameDayBeneficiaries: Layout = {
  ...BENEFICIARIES,
  id: 'gb.barclays.beneficiaries-same-day',
  title: 'Same Day Payment beneficiaries (CSV)',
  assumptions: ['The comma that ends the guide’s example line is accepted and not written.', 'Country codes are checked for length only.'],

  syntax: delimited({ ...BENEFICIARY_FILE, lineFaults: shiftedByComma(row, 'sterling', /^S$/) }),
  extension: '.csv',
  recognise: fitsList(14, { 2: /^[\d-]{5,8}$/, 3: /^\d{6}/, 4: /^S$/i, 5: /^[BC]$/i, 6: /^[TF]$/i }),

  records: { row },
  implies: { type: 'transfer', currency: 'GBP' },
  codecs: [
    inLines('creditor.address', numberedKeys('address', 2), 35),
    inLines('creditor.bankAddress', numberedKeys('bankAddress', 2), 35),
  ],

  // prettier-ignore
  example: (): NeutralRow[] => [
    { keyword: 'YARNS', 'creditor.name': 'PENNINE YARNS LTD', 'creditor.bank': '089999', 'creditor.account': '66374958', 'creditor.address': '3 CANAL WHARF\nHALIFAX' },
    { keyword: 'BOXES', 'creditor.name': 'CALDER PACKAGING', 'creditor.bank': '107999', 'creditor.account': '88837491' },
  ],
};
