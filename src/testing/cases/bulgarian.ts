import type { Layout } from '../../model/layout';
import type { Values } from '../../model/record';
import type { Conditions, RuleCase } from '../describe-rules';

/** For a payment to an ordinary account in any of UBB's files. */
export const UBB_PAYEE: readonly RuleCase[] = [
  { rule: 'wrong-currency', spoil: { currency: 'USD' } },
  { rule: 'replaced-by-euro', spoil: { currency: 'BGN' } },
  { rule: 'too-long', spoil: { payeeBic: 'UNCRBGSFXXX' } },
  { rule: 'bic-iban-mismatch', spoil: { payeeBic: 'STSABGSF' } },
  { rule: 'iban-country', spoil: { payeeIban: 'DE26500105170648302719', payeeBic: 'INGDDEFF' } },
];

export const MASS_PAYMENT: readonly RuleCase[] = [
  { rule: 'not-accounting-day', spoil: { prepared: '20261220' } },
  { rule: 'past-date', spoil: { executionDate: '20261218' } },
  { rule: 'today-is-blank', spoil: { executionDate: '20261221' }, severity: 'warning' },
  { rule: 'not-a-banking-day', spoil: { executionDate: '20261228' }, severity: 'warning' },
];

export const MASS_PAYER: readonly RuleCase[] = [
  { rule: 'bic-iban-mismatch', spoil: { payerBic: 'STSABGSF' } },
  { rule: 'bic-iban-mismatch', spoil: { payerIban: 'BG15RZBB91551004827361' }, field: 'payerBic', severity: 'warning' },
  { rule: 'iban-country', spoil: { payerIban: 'DE26500105170648302719', payerBic: 'INGDDEFF' } },
];

export const TO_BUDGET_BODY: Values = { payeeIban: 'BG87SOMB91303127405861', paymentCode: '' };

/** For a payment to a municipality's revenue account. */
export const PAYMENT_CODE: readonly RuleCase[] = [
  { rule: 'payment-code-missing', spoil: { paymentCode: '' }, severity: 'warning' },
  { rule: 'payment-code-unusual', spoil: { paymentCode: '110000' }, severity: 'warning' },
  { rule: 'payment-code-needless', given: TO_BUDGET_BODY, spoil: { paymentCode: '442100' }, severity: 'warning' },
];

/** For the same payment, where a company is liable. */
export const LIABLE_PERSON: readonly RuleCase[] = [
  { rule: 'liable-id-missing', spoil: { bulstat: '0', egn: '0' } },
  { rule: 'several-liable-ids', spoil: { egn: '8406273151' } },
  { rule: 'several-liable-ids', given: TO_BUDGET_BODY, spoil: { lnc: '1002003004' }, severity: 'warning' },
  { rule: 'liable-id-form', spoil: { bulstat: '20681437' } },
  { rule: 'liable-id-form', given: { bulstat: '0', lnc: '1002003004' }, spoil: { lnc: '100200300' } },
  { rule: 'liable-id-checksum', spoil: { bulstat: '206814375' } },
  { rule: 'liable-id-checksum', given: TO_BUDGET_BODY, spoil: { bulstat: '206814375' }, severity: 'warning' },
  { rule: 'liable-id-checksum', given: { bulstat: '0', egn: '8406273151' }, spoil: { egn: '8406273152' } },
  { rule: 'liable-id-form', given: TO_BUDGET_BODY, spoil: { bulstat: '20681437' }, severity: 'warning' },
];

const TO_MUNICIPALITY = { payeeIban: 'BG54SOMB91308451730926', paymentCode: '442100', reason1: '175302647    Такса смет' };
const SEBRA = { orderType: 'IBAN312', payeeBic: '', sebraType: '10' };

/** The first payment alone, as a SEBRA order, which may not stand beside others. */
export const sebraOrder = (layout: Layout): Conditions => ({
  example: (today) => layout.example(today).slice(0, 1),
  given: { ...SEBRA, ...TO_MUNICIPALITY },
});

export const SEBRA_ORDER: readonly RuleCase[] = [
  ...PAYMENT_CODE,
  { rule: 'sebra-type-form', spoil: { sebraType: '4022' } },
  { rule: 'sebra-id-missing', spoil: { reason1: 'Такса смет' } },
  { rule: 'liable-id-checksum', spoil: { reason1: '175302648    Такса смет' } },
];

/** For UBB's TXT and XML files. */
export const FILE_IMPORT: readonly RuleCase[] = [
  ...UBB_PAYEE,
  { rule: 'origin-of-funds', field: 'declaration', given: { amount: '15000.00' }, spoil: { amount: '15000.01' } },
  {
    rule: 'needed-at-some-rates',
    spoil: { amount: '20000.00', currency: '' },
    field: 'declaration',
    severity: 'warning',
    alongside: 'required',
  },
  { rule: 'budget-order-needed', spoil: { payeeIban: 'BG87SOMB91303127405861', payeeBic: 'SOMBBGSF' } },
  { rule: 'sebra-mixed', spoil: SEBRA, severity: 'warning' },
];

/** Sound values for the fields that an ordinary transfer does not have. */
export const NOT_IN_A_TRANSFER: Values = {
  paymentCode: '442100',
  payerCode: '442100',
  liableName: 'Шопов',
  bulstat: '206814374',
  egn: '8406273151',
  lnc: '1002003004',
  sebraType: '10',
  activityCode: '1234',
};
export const NOT_IN_SEBRA: Values = { payeeBic: 'SOMBBGSF', target: 'on', declaration: 'Приходи' };

/** The accounts of a bank that UBB took over kept its letters. */
export const TAKEN_OVER: RuleCase = {
  rule: 'bic-iban-mismatch',
  field: 'payeeBic',
  spoil: { payeeIban: 'BG15RZBB91551004827361', payeeBic: 'UBBSBGSF' },
  severity: 'warning',
};
