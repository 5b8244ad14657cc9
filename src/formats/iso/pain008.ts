import { addDays, type Day } from '../../model/day';
import { optional, required, type Fields } from '../../model/field';
import type { Layout, NeutralRow, RoleCodec, Variant } from '../../model/layout';
import { bankingDayFrom, TARGET } from '../../rules/calendars';
import { SEPA_LATIN } from '../../rules/characters';
import { distinct } from '../../rules/common';
import { notInFuture, onBankingDay, pastIsUnusual } from '../../rules/dates';
import { code, currency, iban, identifier, text } from '../../rules/types';
import { lazy } from '../../speed/lazy';
import { creditorIdChecksum, leadTime, MANDATE_RULES, misplacedCreditorId, oneScheme } from './direct-debit-rules';
import {
  atBothLevels,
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
import { accountCodec, accountsGiven, addressCodec, bankStated, bicIn, partyFields, SIDES, type BicName } from './parties';
import { remittanceCodec, remittanceFields } from './remittance';
import { fitsSepa, SEPA_FIELDS, SEPA_TEXT, sepaRules } from './sepa';
import { REMITTANCE_USAGE } from './sepa-usage';
import { isoAmount, isoDay, yesOrNo } from './types';

const ELEMENTS = { file: 'CstmrDrctDbtInitn', group: 'PmtInf', row: 'DrctDbtTxInf' };
const PAIN_008_02: Message = { id: 'pain.008.001.02', type: 'CustomerDirectDebitInitiationV02', elements: ELEMENTS };
const PAIN_008_08: Message = { id: 'pain.008.001.08', type: 'CustomerDirectDebitInitiationV08', elements: ELEMENTS };

const MANDATE = 'DrctDbtTx/MndtRltdInf';
const FORMER = `${MANDATE}/AmdmntInfDtls`;
const SCHEME_ID = 'CdtrSchmeId/Id/PrvtId/Othr';
const SEQUENCES = { FRST: 'First', RCUR: 'Recurring', FNAL: 'Last', OOFF: 'One-off' };

const terms = termFields({
  sequence: optional('Sequence', 'PmtTpInf/SeqTp', code({ ...SEQUENCES, RPRE: 'Presented again' })),
  ultimateCreditor: optional('Collected on behalf of', 'UltmtCdtr/Nm', text(140)),
});

// prettier-ignore
const group = (bicName: BicName): Fields => ({
  collectionDate:      required('Collection date', 'ReqdColltnDt', isoDay, { role: 'date', rules: [pastIsUnusual(TARGET)] }),
  ...partyFields('creditor', bicName),
  groupCreditorId:     optional('Creditor identifier (group)', `${SCHEME_ID}/Id`, identifier(35)),
  groupCreditorIdKind: optional('Kind of creditor identifier (group)', `${SCHEME_ID}/SchmeNm/Prtry`, identifier(35)),
  ...groupFields,
  method:              required('Payment method', 'PmtMtd', code({ DD: 'Direct debit' }), { initial: 'DD', technical: true }),
  ...terms.group,
});

// prettier-ignore
const row = (bicName: BicName): Fields => ({
  amount:             required('Amount', 'InstdAmt', isoAmount, { role: 'amount' }),
  currency:           required('Currency', 'InstdAmt@Ccy', currency(), { role: 'currency' }),
  ...partyFields('debtor', bicName),
  mandateId:          optional('Mandate id', `${MANDATE}/MndtId`, identifier(35), { role: 'mandate.id' }),
  mandateSigned:      optional('Mandate’s date', `${MANDATE}/DtOfSgntr`, isoDay, { role: 'mandate.signed', rules: [notInFuture] }),
  ...remittanceFields,
  amended:            optional('Mandate amended', `${MANDATE}/AmdmntInd`, yesOrNo),
  formerMandateId:    optional('Former mandate id', `${FORMER}/OrgnlMndtId`, identifier(35)),
  formerCreditorName: optional('Payee’s former name', `${FORMER}/OrgnlCdtrSchmeId/Nm`, text(140)),
  formerCreditorId:   optional('Former creditor identifier', `${FORMER}/Orgnl${SCHEME_ID}/Id`, identifier(35)),
  formerCreditorKind: optional('Kind of former creditor identifier', `${FORMER}/Orgnl${SCHEME_ID}/SchmeNm/Prtry`, identifier(35)),
  formerIban:         optional('Payer’s former IBAN', `${FORMER}/OrgnlDbtrAcct/Id/IBAN`, iban()),
  formerAccount:      optional('Payer’s former account', `${FORMER}/OrgnlDbtrAcct/Id/Othr/Id`, identifier(34)),
  formerBic:          optional('Payer’s former BIC', `${FORMER}/OrgnlDbtrAgt/FinInstnId/${bicName}`, bicIn(bicName)),
  formerBankId:       optional('Payer’s former bank', `${FORMER}/OrgnlDbtrAgt/FinInstnId/Othr/Id`, identifier(35)),
  creditorId:         optional('Creditor identifier', `DrctDbtTx/${SCHEME_ID}/Id`, identifier(35)),
  creditorIdKind:     optional('Kind of creditor identifier', `DrctDbtTx/${SCHEME_ID}/SchmeNm/Prtry`, identifier(35)),
  ultimateDebtor:     optional('Paid on behalf of', 'UltmtDbtr/Nm', text(140)),
  purpose:            purposeField,
  ...terms.row,
});

const WRITTEN_TERMS = ['serviceLevel', 'localInstrument', 'sequence', 'creditorId', 'creditorIdKind', 'charges'];

export const sepaDebitTerms: RoleCodec['write'] = (payment) => ({
  groupServiceLevel: 'SEPA',
  groupCharges: 'SLEV',
  groupCreditorIdKind: 'SEPA',
  groupSequence: payment['mandate.sequence'],
  groupCreditorId: payment['mandate.creditorId'],
  groupLocalInstrument: payment['mandate.scheme'] ?? 'CORE',
});

export const debitTermsCodec: RoleCodec = {
  roles: ['charges', 'mandate.scheme', 'mandate.sequence', 'mandate.creditorId'],
  keys: [...WRITTEN_TERMS.map(groupKey), ...WRITTEN_TERMS],
  read: (row) => ({
    charges: chargesIn(row),
    'mandate.scheme': termOf(row, 'localInstrument'),
    'mandate.sequence': termOf(row, 'sequence'),
    'mandate.creditorId': termOf(row, 'creditorId') || misplacedCreditorId(row),
  }),
  write(payment) {
    const sepa = sepaDebitTerms(payment);
    if (fitsSepa(payment)) return sepa;
    const { groupSequence, groupCreditorId } = sepa;
    return {
      groupSequence,
      groupCreditorId,
      groupLocalInstrument: payment['mandate.scheme'],
      groupCharges: chargeBearerOf(payment.charges),
    };
  },
};

const sepa: Variant = {
  title: 'a SEPA direct debit',
  characters: SEPA_TEXT,
  fields: {
    ...SEPA_FIELDS,
    ...atBothLevels('localInstrument', { type: code({ CORE: 'Core', B2B: 'Business to business' }) }),
    ...atBothLevels('sequence', { type: code(SEQUENCES) }),
    ...atBothLevels('creditorId', { rules: [creditorIdChecksum] }),
    ...atBothLevels('creditorIdKind', { type: code({ SEPA: 'SEPA' }) }),
    groupUltimateCreditor: { type: text(70) },
    collectionDate: { rules: [onBankingDay(TARGET), leadTime] },
    mandateId: { need: 'required', characters: SEPA_LATIN },
    mandateSigned: { need: 'required' },
    formerCreditorId: { rules: [creditorIdChecksum] },
  },
  rules: [...sepaRules('creditor'), ...REMITTANCE_USAGE, ...MANDATE_RULES],
};

function example(today: Day): NeutralRow[] {
  // prettier-ignore
  const shared = {
    currency: 'EUR', date: bankingDayFrom(today, TARGET, 3), 'mandate.sequence': 'RCUR', 'mandate.creditorId': 'DE98ZZZ09999999999',
    'creditor.name': 'Ruderverein Eisvogel e.V.', 'creditor.account': 'DE23370400440581726300', 'creditor.bic': 'COBADEFFXXX',
  };
  // prettier-ignore
  return [
    { ...shared, amount: '48.00', 'debtor.name': 'Marlene Zirbe', 'debtor.account': 'AT212011184027351900', 'debtor.bic': 'GIBAATWWXXX',
      'mandate.id': 'M-0412', 'mandate.signed': addDays(today, -400), reference: 'BEITRAG-0412', message: 'Beitrag' },
    { ...shared, amount: '72.50', 'debtor.name': 'Joost Reiger', 'debtor.account': 'NL76ABNA0572918343',
      'mandate.id': 'M-0587', 'mandate.signed': addDays(today, -90), reference: 'BEITRAG-0587', message: 'Beitrag und Bootsplatz' },
  ];
}

const directDebits = (message: Message, bicName: BicName): Layout => ({
  id: `iso.pain008.${message.id.slice(-2)}`,
  kind: 'debits',
  direction: 'upload',
  bank: ISO,
  title: `Direct debits (${message.id})`,
  source: { document: `ISO 20022 schema ${message.id}, with the rules of the SEPA Direct Debit schemes` },
  assumptions: [
    'The SEPA rules apply where the service level is SEPA. A new collection gets that level if it is in euros and between SEPA IBANs.',
    'A new SEPA collection is in the Core scheme unless its source says otherwise.',
  ],

  syntax: versionedSyntax(message),
  extension: '.xml',
  recognise: (sample) => messageFit(sample, message, bicName),

  records: lazy(() => ({ file: headerFields('creditor'), group: group(bicName), row: row(bicName) })),
  rules: [
    ...accountsGiven('creditor'),
    ...SIDES.map((side) => bankStated(side, 'creditor')),
    ...terms.rules,
    distinct('groupId', 'warning', 'group'),
    oneScheme,
  ],
  variantOf: (row) => (termOf(row, 'serviceLevel') === 'SEPA' ? 'sepa' : undefined),
  variants: { sepa },

  implies: { type: 'debit' },
  codecs: [
    ...SIDES.flatMap((side) => [accountCodec(side, { bankDemanded: true }), addressCodec(side)]),
    remittanceCodec(),
    debitTermsCodec,
    purposeCodec,
  ],
  edition: { message, otherVersionIn: (text) => otherVersionIn(message, text) },
  answerKeys: senderIdKeys('creditor'),
  offers: SENDER_ID,
  example,
});

export const pain008v02 = directDebits(PAIN_008_02, 'BIC');
export const pain008v08 = directDebits(PAIN_008_08, 'BICFI');
