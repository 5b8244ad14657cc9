import type { Day } from '../../model/day';
import { optional, required, type Fields } from '../../model/field';
import type { Layout, NeutralRow, RoleCodec, Variant } from '../../model/layout';
import type { Values } from '../../model/record';
import { onlyWhen } from '../../model/rule';
import { bankingDayFrom, TARGET } from '../../rules/calendars';
import { distinct, leftEmpty } from '../../rules/common';
import { onBankingDay, pastIsUnusual } from '../../rules/dates';
import { code, currency, identifier, text } from '../../rules/types';
import { lazy } from '../../speed/lazy';
import { QR_RULES, REFERENCE_RULES } from './creditor-reference';
import {
  chargeBearerOf,
  chargesIn,
  groupFields,
  groupKey,
  headerFields,
  purposeCodec,
  purposeField,
  SENDER_ID,
  senderIdKeys,
  termFields,
  termOf,
} from './initiation';
import { ISO, messageFit, versionedSyntax, type Message } from './message';
import { otherVersionIn } from './other-versions';
import { accountCodec, accountsGiven, addressCodec, bankStated, partyFields, payeeRoutable, type BicName } from './parties';
import { remittanceCodec, remittanceFields } from './remittance';
import { fitsSepa, SEPA_FIELDS, SEPA_TEXT, sepaRules } from './sepa';
import { TRANSFER_USAGE } from './sepa-usage';
import { isoAmount, isoDay, isoDayOrTime } from './types';

const ELEMENTS = { file: 'CstmrCdtTrfInitn', group: 'PmtInf', row: 'CdtTrfTxInf' };
export const PAIN_001_03: Message = { id: 'pain.001.001.03', type: 'CustomerCreditTransferInitiationV03', elements: ELEMENTS };
const PAIN_001_09: Message = { id: 'pain.001.001.09', type: 'CustomerCreditTransferInitiationV09', elements: ELEMENTS };

const DATE = 'ReqdExctnDt';
const EQUIVALENT = 'Amt/EqvtAmt/Amt';
const terms = termFields({ ultimateDebtor: optional('Paid on behalf of', 'UltmtDbtr/Nm', text(140)) });

// prettier-ignore
const group = (bicName: BicName): Fields => ({
  executionDate: bicName === 'BIC'
    ? required('Execution date', DATE, isoDay, { role: 'date', at: [`${DATE}/Dt`], rules: [pastIsUnusual(TARGET)] })
    : required('Execution date', `${DATE}/Dt`, isoDayOrTime, { role: 'date', at: [`${DATE}/DtTm`, DATE], rules: [pastIsUnusual(TARGET)] }),
  ...partyFields('debtor', bicName),
  debtorCurrency: optional('Currency of the payer’s account', 'DbtrAcct/Ccy', currency()),
  ...groupFields,
  method:         required('Payment method', 'PmtMtd', code({ TRF: 'Transfer', TRA: 'Transfer with advice', CHK: 'Cheque' }), { initial: 'TRF', technical: true }),
  ...terms.group,
});

// prettier-ignore
const row = (bicName: BicName): Fields => ({
  amount:           required('Amount', 'Amt/InstdAmt', isoAmount, { role: 'amount', at: [EQUIVALENT] }),
  currency:         required('Currency', 'Amt/InstdAmt@Ccy', currency(), { role: 'currency', at: [`${EQUIVALENT}@Ccy`] }),
  transferCurrency: optional('Currency that the payee gets', 'Amt/EqvtAmt/CcyOfTrf', currency()),
  ...partyFields('creditor', bicName),
  ...remittanceFields,
  ultimateCreditor: optional('Final payee', 'UltmtCdtr/Nm', text(140)),
  purpose:          purposeField,
  ...terms.row,
  instruction:      optional('Instruction to the bank', 'InstrForDbtrAgt', text(140)),
  debtorTaxId:      optional('Payer’s tax number', 'Tax/Dbtr/TaxId', identifier(35)),
  creditorTaxId:    optional('Payee’s tax number', 'Tax/Cdtr/TaxId', identifier(35)),
});

/** An amount that is to be changed into another currency has an element of its own. */
export function amountPlace(key: string, values: Values): string | undefined {
  const place = key === 'amount' ? EQUIVALENT : key === 'currency' ? `${EQUIVALENT}@Ccy` : undefined;
  return place && values.transferCurrency ? place : undefined;
}

export const placeInVersion9 = (key: string, values: Values): string | undefined =>
  key === 'executionDate' ? `${DATE}/${/T\d\d:/.test(values[key] ?? '') ? 'DtTm' : 'Dt'}` : amountPlace(key, values);

const WRITTEN_TERMS = ['serviceLevel', 'priority', 'localInstrument', 'charges'];

/** A payment that may go as a SEPA one does, and then without the elements that SEPA lacks. SEPA does not promise the same day. */
export const termsCodec: RoleCodec = {
  roles: ['charges', 'priority', 'instruction', 'debtor.taxId', 'creditor.taxId'],
  keys: [...WRITTEN_TERMS.map(groupKey), ...WRITTEN_TERMS, 'instruction', 'debtorTaxId', 'creditorTaxId'],
  read(row) {
    const [priority, isSameDay] = [termOf(row, 'priority'), /^(URGP|SDVA)$/.test(termOf(row, 'serviceLevel'))];
    const pace = priority === 'HIGH' || isSameDay ? 'urgent' : priority && 'normal';
    return {
      charges: chargesIn(row),
      priority: termOf(row, 'localInstrument') === 'INST' ? 'instant' : pace,
      instruction: row.value('instruction'),
      'debtor.taxId': row.value('debtorTaxId'),
      'creditor.taxId': row.value('creditorTaxId'),
    };
  },
  write(payment) {
    const { priority = 'normal' } = payment;
    const fits = fitsSepa(payment);
    if (fits && priority !== 'urgent')
      return { groupServiceLevel: 'SEPA', groupCharges: 'SLEV', groupLocalInstrument: priority === 'instant' ? 'INST' : undefined };
    return {
      ...(priority !== 'normal' && { groupServiceLevel: 'URGP', groupPriority: 'HIGH' }),
      groupCharges: chargeBearerOf(fits ? 'shared' : payment.charges),
      instruction: payment.instruction?.replaceAll('\n', ' '),
      debtorTaxId: payment['debtor.taxId'],
      creditorTaxId: payment['creditor.taxId'],
    };
  },
};

export const SEPA_TRANSFER = {
  title: 'a SEPA payment',
  characters: SEPA_TEXT,
  fields: {
    ...SEPA_FIELDS,
    groupUltimateDebtor: { type: text(70) },
    method: { type: code({ TRF: 'Transfer', TRA: 'Transfer with advice' }) },
    transferCurrency: { rules: [leftEmpty] },
    executionDate: { rules: onlyWhen((_day, row) => termOf(row, 'localInstrument') !== 'INST', [onBankingDay(TARGET)]) },
  },
  rules: sepaRules('debtor'),
} satisfies Variant;

export function transferExample(today: Day, payer: NeutralRow): NeutralRow[] {
  const shared = { ...payer, currency: 'EUR', date: bankingDayFrom(today, TARGET, 1) };
  // prettier-ignore
  return [
    { ...shared, amount: '2480.60', reference: 'RE-40218', message: 'Rechnung 40218', 'creditor.name': 'Eisvogel Papier GmbH',
      'creditor.account': 'DE23370400440581726300', 'creditor.bic': 'COBADEFFXXX',
      'creditor.street': 'Weidengasse', 'creditor.building': '17', 'creditor.postcode': '50668', 'creditor.town': 'Koeln', 'creditor.country': 'DE' },
    { ...shared, amount: '315.00', reference: 'HUUR-12', message: 'Huur opslag december', 'creditor.name': 'Reiger Opslag BV',
      'creditor.account': 'NL76ABNA0572918343', 'creditor.bic': 'ABNANL2A',
      'creditor.street': 'Kadeweg', 'creditor.building': '3', 'creditor.postcode': '3511 AB', 'creditor.town': 'Utrecht', 'creditor.country': 'NL' },
  ];
}

const creditTransfers = (message: Message, bicName: BicName): Layout => ({
  id: `iso.pain001.${message.id.slice(-2)}`,
  kind: 'payments',
  direction: 'upload',
  bank: ISO,
  title: `Credit transfers (${message.id})`,
  source: { document: `ISO 20022 schema ${message.id}, with the rules of the SEPA Credit Transfer scheme` },
  assumptions: [
    'The SEPA rules apply where the service level is SEPA. A new payment gets that level if it is in euros, between SEPA IBANs, with shared charges.',
    'A new urgent payment gets the service level URGP and the priority HIGH instead.',
    'In SEPA, characters outside the Latin set are an error in an id and a warning elsewhere, since many banks take them.',
    'Czech and Slovak payment symbols are written into the end-to-end id, or at the start of the message where a reference has taken that.',
  ],

  syntax: versionedSyntax(message, { placeOf: bicName === 'BIC' ? amountPlace : placeInVersion9 }),
  extension: '.xml',
  recognise: (sample) => messageFit(sample, message, bicName),

  records: lazy(() => ({ file: headerFields('debtor'), group: group(bicName), row: row(bicName) })),
  rules: [
    ...accountsGiven('debtor'),
    bankStated('debtor', 'debtor'),
    payeeRoutable,
    ...terms.rules,
    distinct('groupId', 'warning', 'group'),
    ...REFERENCE_RULES,
    ...QR_RULES,
  ],
  variantOf: (row) => (termOf(row, 'serviceLevel') === 'SEPA' ? 'sepa' : undefined),
  variants: { sepa: { ...SEPA_TRANSFER, rules: [...SEPA_TRANSFER.rules, ...TRANSFER_USAGE] } },

  implies: { type: 'transfer' },
  codecs: [
    accountCodec('debtor', { bankDemanded: true }),
    accountCodec('creditor'),
    addressCodec('debtor'),
    addressCodec('creditor'),
    remittanceCodec({ takesQr: (payment) => !fitsSepa(payment) }),
    termsCodec,
    purposeCodec,
  ],
  edition: { message, otherVersionIn: (text) => otherVersionIn(message, text) },
  answerKeys: senderIdKeys('debtor'),
  offers: SENDER_ID,
  example: (today) =>
    transferExample(today, { 'debtor.name': 'Zirbe Moebel GmbH', 'debtor.account': 'AT212011184027351900', 'debtor.bic': 'GIBAATWWXXX' }),
});

export const pain001v03 = creditTransfers(PAIN_001_03, 'BIC');
export const pain001v09 = creditTransfers(PAIN_001_09, 'BICFI');
