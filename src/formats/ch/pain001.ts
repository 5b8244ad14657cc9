import type { Amendment } from '../../model/edition';
import type { RoleCodec } from '../../model/layout';
import type { Payment } from '../../model/payment';
import { bankingDayFrom, TARGET } from '../../rules/calendars';
import { characterSet, SEPA_LATIN } from '../../rules/characters';
import { isQrIban } from '../../rules/structured-references';
import { BESIDE_REFERENCE, QR_IBAN_MISSING, QR_REFERENCE_MISSING, qrValues } from '../iso/creditor-reference';
import { groupKey, purposeCodec } from '../iso/initiation';
import { pain001v09, placeInVersion9, termsCodec } from '../iso/pain001';
import { accountCodec, BANK_NOT_STATED, SIDES } from '../iso/parties';
import { addressInTwoLines, addressKeysOf, noSlashAtAll, profileOf, withAddressesInParts, withoutKeys } from '../iso/profile';
import { symbolsIntoMessage } from '../iso/profile-fitting';
import { remittanceCodec } from '../iso/remittance';
import { ADDRESS_IN_LINES, ID_KEYS } from '../iso/sepa';
import { sameChange } from '../iso/sepa-dialect';
import { TRANSFER_OUTSIDE_EEA } from '../iso/sepa-usage';
import { DOMESTIC, FOREIGN, isSwiss, notBesideBic, ordinaryIban, payersBankIn, SWISS_RULES, typeOfPayment } from './rules';
import { SWISS_LETTERS, SWISS_SUBSET, SWISS_TEXTS } from './subset';

const LACKS = [
  ...addressKeysOf('initiator'),
  ...['BankId', 'BankName', 'BankCountry', 'BankAddress1', 'BankAddress2', 'Address3', 'TaxId'].map((part) => `debtor${part}`),
  ...['creditorAddress3', 'creditorTaxId', 'message2', 'message3'],
];

const { fields: sepaFields, rules: sepaRules = [] } = pain001v09.variants?.sepa ?? {};

const [payer, payee] = [accountCodec('debtor'), accountCodec('creditor')];

const payerCodec: RoleCodec = {
  ...payer,
  write: (payment) => ({ ...payer.write(payment), ...(!payment['debtor.bic'] && payersBankIn(payment['debtor.iban'] ?? '')) }),
};

const payeeCodec: RoleCodec = {
  ...payee,
  write: (payment) => payee.write(payment['creditor.bic'] ? { ...payment, 'creditor.bank': undefined } : payment),
};

const staysAtHome = (payment: Payment): boolean => isSwiss(payment['creditor.iban'] ?? '') && /^(?:CHF|EUR)$/.test(payment.currency ?? '');

/** Euros within Switzerland go as a domestic payment, which can have a QR reference. */
const swissTerms: RoleCodec = {
  ...termsCodec,
  write(payment) {
    if (!staysAtHome(payment)) return termsCodec.write(payment);
    const isInstant = payment.priority === 'instant' && payment.currency === 'CHF';
    const terms = termsCodec.write({ ...payment, currency: 'CHF', priority: isInstant ? undefined : payment.priority });
    return { ...terms, groupLocalInstrument: isInstant ? 'INST' : undefined };
  },
};

const namePayersBank: Amendment = (values) => {
  if (!values.debtorBic && !values.debtorBank) Object.assign(values, payersBankIn(values.debtorIban ?? ''));
};

/** The older Swiss messages named their types of payment, as CH01 to CH03. */
const dropOlderTypes: Amendment = (values) => {
  for (const key of ['row+PmtTpInf/LclInstrm/Prtry', 'group+PmtTpInf/LclInstrm/Prtry'])
    if (/^CH0\d$/.test(values[key] ?? '')) values[key] = '';
};

const stateQrReference: Amendment = (values) => {
  if (!isQrIban(values.creditorIban ?? '') || [values.serviceLevel, values[groupKey('serviceLevel')]].includes('SEPA')) return;
  if (!values[BESIDE_REFERENCE]) Object.assign(values, qrValues(values.creditorReference ?? '', values.message ?? ''));
};

export const swissTransfers = profileOf(pain001v09, {
  id: 'ch.pain001.09',
  bank: 'Swiss Payment Standards',
  country: 'CH',
  title: 'Swiss transfers (pain.001.001.09)',
  source: { document: 'SIX, Swiss Implementation Guidelines for Credit Transfer, with the schema pain.001.001.09.ch.03', edition: '2.2' },
  assumptions: [
    'This is the standard of the Swiss banks. No single bank has confirmed it.',
    'A new payment in francs or euros to a Swiss or Liechtenstein IBAN is a domestic one, and never SEPA.',
    'An address needs its town and its country, as in the guidelines’ structured and hybrid forms.',
    'Czech and Slovak payment symbols are written at the start of the message, since no id may start with a slash.',
    'The cantons’ holidays differ, so only a SEPA payment is checked for a banking day.',
  ],

  subset: SWISS_SUBSET,
  everywhere: SWISS_TEXTS,
  xml: { placeOf: placeInVersion9, bom: 'refused' },
  lacks: LACKS,
  characters: characterSet('the Swiss banks’ character set', SWISS_LETTERS),
  without: [BANK_NOT_STATED, QR_REFERENCE_MISSING, QR_IBAN_MISSING],
  fields: {
    ...sameChange(ID_KEYS, { characters: SEPA_LATIN, rules: [noSlashAtAll] }),
    ...sameChange(['creditorBank', 'creditorBankName'], { rules: notBesideBic }),
    debtorIban: { rules: [ordinaryIban] },
  },
  rules: [...SWISS_RULES, ...withAddressesInParts(sepaRules.filter(({ id }) => id === ADDRESS_IN_LINES))],
  variantOf: typeOfPayment,
  variants: {
    domestic: DOMESTIC,
    // The banks respell for SEPA what their own set has beyond it, and add the payer's address from their books.
    sepa: {
      title: 'a SEPA payment',
      fields: withoutKeys(sepaFields, [...LACKS, ...ID_KEYS, 'transferCurrency']),
      rules: sepaRules.filter(({ id }) => id !== ADDRESS_IN_LINES && id !== TRANSFER_OUTSIDE_EEA),
    },
    foreign: FOREIGN,
  },

  codecs: [
    payerCodec,
    payeeCodec,
    ...SIDES.map(addressInTwoLines),
    remittanceCodec({ oneMessage: true, takesQr: () => true, endToEndHolds: () => 'reference' }),
    swissTerms,
    purposeCodec,
  ],
  amendments: [namePayersBank, dropOlderTypes, stateQrReference, symbolsIntoMessage],

  example(today) {
    // prettier-ignore
    const shared = {
      date: bankingDayFrom(today, TARGET, 1), 'debtor.name': 'Arve Möbel AG', 'debtor.account': 'CH2900700110004827391',
    };
    // prettier-ignore
    return [
      { ...shared, amount: '1840.50', currency: 'CHF', message: '000000000000000000000402182', 'creditor.name': 'Gämse Druck AG',
        'creditor.account': 'CH9630700110004826193',
        'creditor.street': 'Seeweg', 'creditor.building': '4', 'creditor.postcode': '8004', 'creditor.town': 'Zürich', 'creditor.country': 'CH' },
      { ...shared, amount: '315.00', currency: 'EUR', reference: 'HUUR-12', message: 'Huur opslag december', 'creditor.name': 'Reiger Opslag BV',
        'creditor.account': 'NL76ABNA0572918343', 'creditor.bic': 'ABNANL2A',
        'creditor.street': 'Kadeweg', 'creditor.building': '3', 'creditor.postcode': '3511 AB', 'creditor.town': 'Utrecht', 'creditor.country': 'NL' },
    ];
  },
});
