import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { countryNumber } from '../../../../rules/numeric-codes';
import { account, identifier, text } from '../../../../rules/types';
import { bankByCode, bankIdentifier, bankOfPayee, countryNamedAfter, countryOfBic, payeeBankAddress } from '../abroad';
import { LABORATORY, MILL_WORKS } from '../examples';
import { importFile } from '../system';

// prettier-ignore
const row = {
  payeeName:            required('Payee’s name', 'RCPT_NAME', text(160), { role: 'creditor.name' }),
  payeeAccount:         required('Payee’s account', 'RCPT_ACCOUNT', account(50), { role: 'creditor.account' }),
  viaBankName:          optional('Intermediary bank', 'INTERMED_BNK_NAME', text(140)),
  viaBankCode:          optional('Intermediary’s code', 'INTERMED_BNK_BIC', bankIdentifier('viaBankCodeKind')),
  viaBankCodeKind:      optional('Kind of the intermediary’s code', 'INTERMED_BNK_BIC_TYPE', identifier(8)),
  viaBankCountry:       optional('Intermediary’s country code', 'INTERMED_BNK_COUNTRY_CODE', countryNumber(), countryOfBic('viaBankCode')),
  viaBankCountryName:   optional('Intermediary’s country', 'INTERMED_BNK_COUNTRY', text(40)),
  viaBankTown:          optional('Intermediary’s town', 'INTERMED_BNK_CITY', text(60)),
  viaBankAddress:       optional('Intermediary’s address', 'INTERMED_BNK_ADDR', text(255)),
  payeeBankName:        required('Payee’s bank', 'RCPT_BNK_NAME', text(140), { role: 'creditor.bankName' }),
  payeeBankAccount:     optional('Account of the payee’s bank', 'RCPT_BNK_ACCOUNT', account(50)),
  payeeBankCode:        optional('Payee’s bank code', 'RCPT_BNK_BIC', bankIdentifier('payeeBankCodeKind'), bankOfPayee),
  payeeBankCodeKind:    optional('Kind of the payee’s bank code', 'RCPT_BNK_BIC_TYPE', identifier(8)),
  payeeBankCountry:     required('Country code of the payee’s bank', 'RCPT_BNK_COUNTRY_CODE', countryNumber(), { role: 'creditor.bankCountry', ...countryOfBic('payeeBankCode') }),
  payeeBankCountryName: required('Country of the payee’s bank', 'RCPT_BNK_COUNTRY', text(40), countryNamedAfter('payeeBankCountry')),
  payeeBankTown:        required('Town of the payee’s bank', 'RCPT_BNK_CITY', text(60)),
  payeeBankAddress:     optional('Address of the payee’s bank', 'RCPT_BNK_ADDR', text(255)),
  payeeCountry:         required('Payee’s country code', 'RCPT_COUNTRY_CODE', countryNumber(), { role: 'creditor.country' }),
  payeeCountryName:     required('Payee’s country', 'RCPT_COUNTRY', text(40), countryNamedAfter('payeeCountry')),
  payeeTown:            required('Payee’s town', 'RCPT_CITY', text(60), { role: 'creditor.town' }),
  payeeAddress:         required('Payee’s address', 'RCPT_ADDR', text(255), { role: 'creditor.address' }),
};

export const beneficiaries: Layout = {
  id: 'ua.ibank2.beneficiaries',
  kind: 'beneficiaries',
  title: 'Directory of foreign payees',

  ...importFile({ contentTypes: { 'ref/beneficiar': 'A client’s directory', 'ref/mbeneficiar': 'A managing client’s directory' }, row }),
  codecs: [bankByCode('creditor', 'payeeBankCode', 'payeeBankCodeKind'), payeeBankAddress],

  example: () => [MILL_WORKS, LABORATORY],
};
