import { defineRule } from '../../../messages/define-rule';
import { numbered, numberedKeys, optional, required, type Fields } from '../../../model/field';
import { safeFix } from '../../../model/finding';
import type { RoleCodec } from '../../../model/layout';
import type { Row } from '../../../model/row';
import { fieldRule, onlyWhen, type FieldRule } from '../../../model/rule';
import { hasBankList } from '../../../rules/banks';
import { inLines } from '../../../rules/codecs';
import { ignoredByBank } from '../../../rules/common';
import { notInFuture } from '../../../rules/dates';
import { bicMatchesIban, knownBank, looksLikeIban, NOT_AN_IBAN, UNKNOWN_BANK } from '../../../rules/iban';
import { account, bic, code, country, date, digits, text } from '../../../rules/types';
import { DATE_SPELLING } from '../../../rules/types/date';

/** The first letter says whether it is a person's or an organisation's. */
// prettier-ignore
const DOCUMENTS = {
  PIDCRDNR: 'Identity card', PTAXIDNR: 'Tax id of a person', PBRTHDTP: 'Date and place of birth', PPASSPNR: 'Passport',
  PCUSTMNR: 'Customer number', PDRVLICN: 'Driving licence', PSOCSECN: 'Social security number', PALNREGN: 'Alien registration number',
  PEMPYIDN: 'Employer’s id', POTHERID: 'Other id of a person',
  OTAXIDNR: 'Tax id of an organisation', OBIC: 'BIC', OBNKPYID: 'Bank party id', OIBEI: 'IBEI', OBEI: 'BEI', OEANGLN: 'EAN GLN',
  OCHIPSUN: 'CHIPS universal id', ODUNS: 'DUNS', OPROPYID: 'Proprietary id',
};

const UNICREDIT_DOCUMENT_TYPE = defineRule('unicredit-document-type', {
  title: 'Type of id does not fit',
  sentence: 'A person’s type of id starts with P and an organisation’s with O. Change the {{field}} or the legal form.',
  concern: 'form',
});

/** How the payer or the payee is identified in a SEPA payment. */
export function identification(side: 'Creditor' | 'Debtor', whose: string): Fields {
  const key = side.toLowerCase();
  const usedOnlyBy = (...documents: readonly string[]): FieldRule[] =>
    onlyWhen(
      (_value, row) => {
        const document = row.value(`${key}IdType`);
        return !documents.includes(document) && (document === '' || document in DOCUMENTS);
      },
      [ignoredByBank],
    );
  const fitsParty = fieldRule(UNICREDIT_DOCUMENT_TYPE, 'error', (document, row) => {
    const party = row.value(`${key}Kind`);
    return ['P', 'O'].includes(party) && !document.startsWith(party);
  });
  // The bank's own example has the Czech spelling, against its table.
  const yearFirst = fieldRule(DATE_SPELLING, 'warning', (day, row) => {
    return day !== row.text(`${key}Born`) && { params: { pattern: 'YYYY-MM-DD', wanted: day }, fix: safeFix(day) };
  });
  // prettier-ignore
  return {
    [`${key}Kind`]:   required(`${whose} legal form`, `${side} SEPA organization type`, code({ O: 'Organisation', P: 'Person' }), { initial: 'O' }),
    [`${key}IdType`]: optional(`${whose} type of id`, `${side} SEPA ID type`, code(DOCUMENTS), { rules: [fitsParty] }),
    [`${key}Id1`]:    optional(`${whose} id or region of birth`, `${side} SEPA ID text 1`, text(35)),
    [`${key}Id2`]:    optional(`${whose} id issuer or town of birth`, `${side} SEPA ID text 2`, text(35), { rules: usedOnlyBy('PBRTHDTP', 'POTHERID', 'OPROPYID') }),
    [`${key}Id3`]:    optional(`${whose} country of birth`, `${side} SEPA ID text 3`, text(35), { rules: usedOnlyBy('PBRTHDTP') }),
    [`${key}Born`]:   optional(`${whose} date of birth`, `${side} SEPA ID date`, date('YYYY-MM-DD', 'D.M.YYYY'), { rules: [notInFuture, yearFirst, ...usedOnlyBy('PBRTHDTP')] }),
  };
}

const flagged = (row: Row, flag: string): boolean => row.value('isIban') === flag;

const UNICREDIT_IBAN_NOT_FLAGGED = defineRule('unicredit-iban-not-flagged', {
  title: 'IBAN not flagged',
  sentence: 'The {{field}} is an IBAN, while the IBAN flag says that it is not. Set the flag to true.',
  concern: 'form',
});

const accountRules = [
  fieldRule(NOT_AN_IBAN, 'error', (number, row) => flagged(row, 'true') && !looksLikeIban(number)),
  fieldRule(UNICREDIT_IBAN_NOT_FLAGGED, 'warning', (number, row) => {
    return flagged(row, 'false') && looksLikeIban(number) && { fix: { safe: false, values: { isIban: 'true' } } };
  }),
];

const listedBank = fieldRule(UNKNOWN_BANK, 'warning', (bank, row) => {
  const home = row.value('bankCountry');
  return hasBankList(home) && knownBank(home).test(bank, row);
});

// prettier-ignore
export const foreignPayee: Fields = {
  ...numbered('name', 2, (line) => optional(`Payee’s name ${line}`, `Beneficiary name ${line}`, text(35))),
  ...numbered('address', 4, (line) => optional(`Payee’s address ${line}`, `Beneficiary address ${line}`, text(35))),
  residence:   optional('Payee’s country', 'Beneficiary resident of', country(), { role: 'creditor.country' }),
  isIban:      required('IBAN flag', 'Is IBAN', code({ true: 'The account is an IBAN', false: 'The account is not an IBAN' }), { initial: (row) => String(looksLikeIban(row.value('account'))) }),
  account:     optional('Payee’s account', 'Beneficiary account', account(), { role: 'creditor.account', rules: accountRules }),
  bic:         optional('Payee’s BIC', 'Beneficiary SWIFT', bic(), { role: 'creditor.bic', rules: [bicMatchesIban('account')] }),
  bankCode:    optional('Payee’s bank code', 'Beneficiary bank code', digits(4, { exact: true }), { rules: [listedBank] }),
  ...numbered('bankName', 2, (line) => optional(`Payee’s bank ${line}`, `Beneficiary bank name ${line}`, text(35))),
  ...numbered('bankAddress', 2, (line) => optional(`Bank’s address ${line}`, `Beneficiary bank address ${line}`, text(35))),
  bankCountry: optional('Bank’s country', 'Beneficiary country code', country(), { role: 'creditor.bankCountry' }),
  ...identification('Creditor', 'Payee’s'),
};

/** An IBAN holds its bank's code, so the field is written only beside a national number. */
const bankOfNumber: RoleCodec = {
  roles: ['creditor.bank'],
  keys: ['bankCode'],
  read: (row) => ({ 'creditor.bank': row.value('bankCode') }),
  write: (payment) => ({ bankCode: payment['creditor.iban'] ? undefined : payment['creditor.bank'] }),
};

export const FOREIGN_PAYEE_CODECS: readonly RoleCodec[] = [
  inLines('creditor.name', numberedKeys('name', 2), 35),
  inLines('creditor.address', numberedKeys('address', 4), 35),
  inLines('creditor.bankName', numberedKeys('bankName', 2), 35),
  inLines('creditor.bankAddress', numberedKeys('bankAddress', 2), 35),
  bankOfNumber,
];

export const FOREIGN_ASSUMPTIONS = [
  'The account may have 34 letters and digits: the table says 10 digits, and the bank’s examples hold IBANs.',
  'A new entry is taken for an organisation’s.',
];
