import { defineRule } from '../../../messages/define-rule';
import { optional } from '../../../model/field';
import type { Layout, Variant } from '../../../model/layout';
import { fieldRule } from '../../../model/rule';
import { SWIFT_CHARGES, swiftCharges } from '../../../rules/codecs';
import { ignoredByBank } from '../../../rules/common';
import { account, code, country, currency, text, unused } from '../../../rules/types';
import { xml } from '../../../syntax/xml';
import { outsideBudget } from '../budget';
import { BUDGET_PAYMENTS, LOCAL_PAYMENTS, OUTGOING_PAYMENT } from '../examples';
import { isAtUbb } from './common';
import { fileImport, LOCAL_FIELDS, LOCAL_ORDERS, REQUIRED } from './file-import';
import { inFieldOfType, localTypeOf, orderCodecs, type TypeChoice } from './order-types';
import { bankAddress, bankCodeOrBic, bicOrAba, declaredToStatistics, OUTGOING, payeeAddress, speed } from './outgoing';
import { declaredFrom } from './thresholds';

const RESIDENCE = { 'МЕСТНО ЛИЦЕ': 'A resident', 'ЧУЖДЕСТРАННО ЛИЦЕ': 'A non-resident' };
const ID_TYPES = { COID: 'Company registration number', TXID: 'Tax number', LEI: 'Legal Entity Identifier', VOID: 'Other' };

// prettier-ignore
const fields = {
  ...LOCAL_FIELDS,
  payeeName:        { ...LOCAL_FIELDS.payeeName, type: text(70) },
  bankCode:         optional('Bank’s BIC or ABA', 'BRANCH_R', bicOrAba()),
  payeeAccount:     optional('Payee’s account', 'ACC_NO_R', account(34), { rules: outsideBudget }),
  transferCurrency: optional('Currency of the transfer', 'CURR_NO_R', currency()),
  street:           optional('Payee’s address', 'ADR1', text(70)),
  country:          optional('Payee’s country', 'ADR2', country()),
  town:             optional('Payee’s town', 'ADR3', text(35)),
  postcode:         optional('Payee’s postcode', 'ADR4', text(16)),
  legalStatus:      optional('Payee’s legal status', 'BEN_CUST_LEGAL_STATUS', code({ IND: 'A person', BUS: 'A company' })),
  idType:           optional('Type of the payee’s identifier', 'BEN_CUST_ID_TYPE', code(ID_TYPES)),
  idNumber:         optional('Payee’s identifier', 'BEN_CUST_ID_NUMBER', { ...text(35), kind: 'identifier' }),
  bankName:         optional('Bank’s name', 'BENBANK1', text(35)),
  bankAddress:      optional('Bank’s address', 'BENBANK2', text(35)),
  bankTown:         optional('Bank’s town', 'CITY', text(17)),
  bankCountry:      optional('Bank’s country', 'COUNTRY', country()),
  reason3:          optional('Reason’s third line (within UBB)', 'REM_III', text(35)),
  details3:         optional('Reason’s third line', 'DETAILS3', text(35)),
  details4:         optional('Reason’s fourth line', 'DETAILS4', text(35)),
  residence:        optional('Payee’s residence', 'BENEF', code({ 'A RESIDENT': 'A resident', 'A NON-RESIDENT': 'A non-resident', ...RESIDENCE })),
  payeeType:        optional('Payee’s residence (within UBB)', 'TYPE_R', code(RESIDENCE)),
  charges:          optional('Charges', 'CHARGES', code(SWIFT_CHARGES)),
  express:          optional('Express instruction', 'BK_TO_BK_INFO', code({ '/ACC/EXPRESS': 'Express' })),
  expressCharge:    optional('Express charge type', 'CHARGE_TYPE', code({ OUTFCEXP: 'Express' })),
  statistics:       optional('Loan, securities or investment', 'DECL_BNB', code({ Y: 'Yes', N: 'No' })),
  payerName:        unused('NAME_S', 35),
  payerAddress1:    unused('CUST2', 35),
  payerAddress2:    unused('CUST3', 35),
  statisticalCode:  unused('UBVMC1'),
  economicNature1:  unused('ECON1'),
  economicNature2:  unused('ECON2'),
};

const NOT_AT_UBB = defineRule('not-at-ubb', {
  title: 'Account at another bank',
  sentence: 'A transfer within UBB must go to an account at UBB. Check the IBAN, or choose another type of order.',
  concern: 'form',
});

const WITHIN_UBB: Variant = {
  title: 'a transfer within UBB',
  fields: {
    payeeName: { type: text(26) },
    payeeIban: { ...REQUIRED, rules: [fieldRule(NOT_AT_UBB, 'error', (iban) => !isAtUbb(iban)), ...outsideBudget] },
    transferCurrency: REQUIRED,
  },
  rules: [...declaredFrom, declaredToStatistics('payeeType')],
};

const typeOf: TypeChoice = (payment) => {
  const iban = payment['creditor.iban'] ?? '';
  if (iban.startsWith('BG') && payment.currency === 'EUR') return localTypeOf(payment);
  return isAtUbb(iban) ? 'SWIFT2' : 'SWIFT';
};

export const ubbXml: Layout = {
  ...fileImport('.xml', fields, { ...LOCAL_ORDERS, SWIFT: OUTGOING, SWIFT2: WITHIN_UBB }, ignoredByBank),
  id: 'bg.ubb.xml',
  title: 'File import (XML)',
  assumptions: [
    'The bold type that marks required fields is mostly lost: name, account, bank code, currency, amount, reason and KIND are required.',
    'No encoding is stated: new files are in UTF-8, and Windows-1251 is read too. Elements may come in any order.',
    'A threshold in euros is an error in another currency only where any likely exchange rate exceeds it.',
  ],

  syntax: xml({
    elements: { file: 'PAYMENTS', row: 'PAYMENT' },
    refusesEmptyElements: true,
    encodings: ['utf-8', 'windows-1251'],
    encodingAssumed: true,
  }),
  recognise: ({ text: start }) => (/<PAYMENT[\s>]/.test(start) && /<(TRANSID|NAME_R|JSUM)>/i.test(start) ? 1 : 0),

  codecs: orderCodecs(
    typeOf,
    ['reason1', 'reason2', 'reason3', 'details3', 'details4'],
    [
      inFieldOfType('creditor.account', 'payeeIban', 'payeeAccount'),
      inFieldOfType('currency', 'currency', 'transferCurrency'),
      inFieldOfType('creditor.bankName', 'bankName'),
      bankAddress,
      inFieldOfType('creditor.bankCountry', 'bankCountry'),
      bankCodeOrBic,
      payeeAddress,
      swiftCharges('charges'),
      speed,
    ],
  ),

  example: () => [...LOCAL_PAYMENTS.slice(0, 1), ...BUDGET_PAYMENTS.slice(0, 1), OUTGOING_PAYMENT],
};
