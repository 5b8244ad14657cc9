import type { RuleCase } from '../describe-rules';

const SPANISH = { account: 'ES9121000418450200051332', bic: 'CAIXESBB', charges: 'SHA' };

/** The example's rows are a Same Day Payment, an International Payment and a SEPA credit transfer. */
export const BARCLAYS_PAYMENT: readonly RuleCase[] = [
  { rule: 'uk-modulus', spoil: { account: '66374959' }, severity: 'warning' },
  { rule: 'uk-account-short', spoil: { account: '6374958' }, severity: 'warning' },
  { rule: 'barclays-sort-code', given: { routingCode: 'SC 089999' }, spoil: { routingCode: 'SC08999' } },
  { rule: 'barclays-sort-code', spoil: { routingCode: '089999' } },
  {
    rule: 'barclays-other-payer',
    given: { debitAccount: 'GB33BUKB20201555555555' },
    spoil: { debitAccount: 'GB29NWBK60161331926819' },
    severity: 'warning',
  },
  { rule: 'barclays-bank-unclear', row: 2, spoil: { bic: '' } },
  { rule: 'barclays-bic-needed', row: 2, given: SPANISH, spoil: { bic: '' } },
  { rule: 'barclays-iban-needed', row: 2, given: SPANISH, spoil: { account: '21000418450200051332' } },
  { rule: 'bic-iban-mismatch', row: 2, given: SPANISH, spoil: { bic: 'COBADEFF' }, severity: 'warning' },
  { rule: 'not-an-account', spoil: { debitAccount: 'hello' } },
  { rule: 'barclays-payee-pays', row: 2, given: { ...SPANISH, currency: 'SEK' }, spoil: { charges: 'BEN' } },
  { rule: 'barclays-eu-pricing-by-rate', row: 2, given: SPANISH, spoil: { charges: 'OUR' }, severity: 'warning' },
  { rule: 'wrong-currency', row: 3, spoil: { currency: 'GBP' } },
  { rule: 'barclays-sepa-charges', row: 3, given: { charges: '/SHA' }, spoil: { charges: 'OUR' } },
  { rule: 'barclays-outside-sepa', row: 3, spoil: { account: 'TR330006100519786457841326', bic: 'TGBATRIS' }, severity: 'warning' },
  { rule: 'barclays-sepa-mark', row: 3, spoil: { details1: 'INVOICE 17 /REC/SCT' }, severity: 'warning' },
  { rule: 'uk-account-short', spoil: { debitAccount: '6374847' }, severity: 'warning' },
];

/** The cases that depend on how a day and an amount are spelt. */
export const barclaysFigures = (century: string, point: string): RuleCase[] => [
  { rule: 'barclays-eu-pricing', row: 2, given: { ...SPANISH, currency: 'EUR', amount: `50000${point}00` }, spoil: { charges: 'OUR' } },
  {
    rule: 'barclays-payer-pays',
    row: 2,
    given: { ...SPANISH, currency: 'EUR', amount: `50000${point}01` },
    spoil: { charges: 'OUR' },
    severity: 'warning',
  },
  { rule: 'barclays-sepa-notice', row: 3, today: '2026-12-18', spoil: { date: `${century}261221` }, severity: 'warning' },
  { rule: 'past-date-unusual', spoil: { date: `${century}261218` }, severity: 'warning' },
  { rule: 'not-a-banking-day', spoil: { date: `${century}261228` }, severity: 'warning' },
  { rule: 'barclays-sepa-notice', row: 3, spoil: { date: `${century}261222` } },
  {
    rule: 'barclays-sepa-notice',
    field: 'date',
    row: 3,
    given: { date: `${century}261221`, debitAccount: 'DE89370400440532013000' },
    spoil: { debitAccount: '63748472' },
  },
];

/** For MT100 and MT103. */
export const BARCLAYS_MESSAGE: readonly RuleCase[] = [
  ...BARCLAYS_PAYMENT,
  ...barclaysFigures('', ','),
  { rule: 'barclays-end-mark', spoil: { endMark: '' } },
  { rule: 'barclays-clearing-system', row: 2, given: { routingCode: 'FW026009593' }, spoil: { routingCode: '026009593' } },
  {
    rule: 'barclays-deal-incomplete',
    field: 'dealNumber',
    row: 2,
    given: { dealNumber: '4410001', dealRate: '1,2745' },
    spoil: { dealRate: '' },
    severity: 'warning',
  },
  { rule: 'barclays-deal-form', row: 2, spoil: { otherInformation: '/HOLD' } },
];

export const BARCLAYS_THREE_DAY: readonly RuleCase[] = [
  { rule: 'uk-modulus', spoil: { account: '66374959' }, severity: 'warning' },
  { rule: 'bacs-mixed-directions', row: 2, spoil: { code: '17' }, severity: 'warning' },
];
