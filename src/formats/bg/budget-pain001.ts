import { defineRule } from '../../messages/define-rule';
import type { RoleCodec } from '../../model/layout';
import type { Row } from '../../model/row';
import { rowRule } from '../../model/rule';
import { bankingDayFrom } from '../../rules/calendars';
import { NO_ROUTE, onlyCurrency } from '../../rules/common';
import { derive } from '../derive';
import { purposeCodec } from '../iso/initiation';
import { ABOUT_STRUCTURED } from '../iso/creditor-reference';
import { pain001v03, PAIN_001_03, SEPA_TRANSFER, termsCodec } from '../iso/pain001';
import { accountCodec, addressCodec } from '../iso/parties';
import { remittanceCodec } from '../iso/remittance';
import { BUDGET_INSTRUCTION, involvesBudget, paymentCodeRules } from './budget';
import { BULGARIA } from './calendar';
import { BUDGET_PAYMENTS, PAYER } from './examples';
import { idFields, isCentralisation, kindFitter, LIABLE_PERSON_RULES, liablePersonCodec } from './liable-person-xml';

const BUDGET_MARKS = /(Prtry|Cd|Issr)>\s*(EIK|EGN|LNC|CNT)\s*<|IBAN>\s*BG\d\d[A-Z]{4}\d{4}[38]/;

const holdsCode = (row: Row): boolean => /^\d{6}$/.test(row.value('endToEndId'));

const remittance = remittanceCodec();

/** The payment type code takes the end-to-end id, so a reference moves to the start of the message. */
const codeAndMessage: RoleCodec = {
  ...remittance,
  roles: [...remittance.roles, 'budget.code'],
  read(row) {
    const read = remittance.read(row);
    return holdsCode(row) && !isCentralisation(row)
      ? { ...read, reference: row.value('creditorReference'), 'budget.code': read.reference }
      : read;
  },
  write(payment) {
    const { 'budget.code': code, reference = '', message = '' } = payment;
    return remittance.write(code ? { ...payment, reference: code, message: `${reference} ${message}`.trim() } : payment);
  },
};

/** A budget order is in Cyrillic and has rules of its own, so a new one is not marked as SEPA. */
const terms: RoleCodec = {
  ...termsCodec,
  write(payment) {
    const written = termsCodec.write(payment);
    return written.groupServiceLevel === 'SEPA' ? { ...written, groupServiceLevel: undefined } : written;
  },
};

const CENTRALISATION_CODE = defineRule('centralisation-code', {
  title: 'Centralisation code missing',
  sentence:
    'A centralisation needs a six-digit code as its end-to-end id, where the Ministry of Finance has set one for the account. Take it from the Ministry’s list.',
});

export const budgetPain001 = derive(pain001v03, {
  id: 'bg.budget.pain001',
  bank: 'Bulgaria’s treasury',
  takenBy: { forSomePayments: true },
  title: 'Budget payments (pain.001.001.03)',
  country: 'BG',
  source: BUDGET_INSTRUCTION,
  inferred:
    'The instruction names ISO 20022 fields for the banks’ own message, and no version or element paths. Check this reading with your bank.',
  assumptions: [
    'An EIK or a SEBRA code goes under OrgId, an EGN or an LNC under PrvtId, each with its kind in SchmeNm/Prtry. SchmeNm/Cd and Issr are read too.',
    'The end-to-end id holds the payment type code or the centralisation code, or else NOTPROVIDED.',
    'The national currency is the euro, as it has been since 1 January 2026.',
  ],

  without: [...ABOUT_STRUCTURED, NO_ROUTE],
  recognise: (sample) => (pain001v03.recognise(sample) > 0.4 && BUDGET_MARKS.test(sample.text) ? 0.9 : 0),

  fields: {
    debtorName: { need: 'required' },
    debtorIban: { need: 'required' },
    creditorName: { need: 'required' },
    creditorIban: { need: 'required', rules: involvesBudget },
    currency: { rules: [onlyCurrency('EUR')] },
    ultimateDebtor: { label: 'Liable person’s name' },
    groupUltimateDebtor: { label: 'Liable person’s name (group)' },
    endToEndId: { label: 'Payment type code or end-to-end id' },
  },
  records: {
    group: { ...idFields('debtor', 'Payer’s', 'Dbtr'), ...idFields('groupLiable', 'Group’s liable person’s', 'UltmtDbtr') },
    row: idFields('liable', 'Liable person’s', 'UltmtDbtr'),
  },
  rules: [
    ...LIABLE_PERSON_RULES,
    rowRule(CENTRALISATION_CODE, 'warning', 'endToEndId', (row) => isCentralisation(row) && !holdsCode(row)),
    ...paymentCodeRules('endToEndId', 'creditor').map((rule) => ({
      ...rule,
      test(row: Row) {
        const verdict = rule.test(row);
        return verdict && isCentralisation(row) ? false : verdict;
      },
    })),
  ],
  variants: { sepa: { ...SEPA_TRANSFER, characters: null } },

  codecs: [
    accountCodec('debtor', { bankDemanded: true }),
    accountCodec('creditor'),
    addressCodec('debtor'),
    addressCodec('creditor'),
    codeAndMessage,
    liablePersonCodec,
    terms,
    purposeCodec,
  ],
  edition: { message: PAIN_001_03, fitterFor: kindFitter },

  example: (today) => BUDGET_PAYMENTS.map((payment) => ({ ...PAYER, ...payment, date: bankingDayFrom(today, BULGARIA, 1) })),
});
