import { defineRule } from '../../../messages/define-rule';
import { numbered, numberedKeys, optional, required } from '../../../model/field';
import { offeredFix } from '../../../model/finding';
import type { Layout } from '../../../model/layout';
import { asWarning, fieldRule } from '../../../model/rule';
import type { Sample } from '../../../model/syntax';
import { inLines } from '../../../rules/codecs';
import { isCurrency } from '../../../rules/currencies';
import { bicMatchesIban } from '../../../rules/iban';
import { account, bic, currency, date, identifier, text } from '../../../rules/types';
import { LINE_BREAK } from '../../../syntax/text-file';
import {
  BATCH,
  BATCH_CODECS,
  batchAmount,
  dealRate,
  debitAccount,
  DEBIT_ACCOUNT_RULES,
  newReference,
  paymentTypes,
  VALUE_DATE_RULES,
  wholeDeal,
} from './batch';
import { charges } from './charges';
import { listedCountry } from './countries';
import { clearingSystem, payeeModulus, routingCode, sortCodeForm } from './payee-bank';
import { sifFile, signsOfRecord } from './sif-syntax';

const BARCLAYS_HOLD = defineRule('barclays-hold', {
  title: 'Instruction not allowed',
  sentence: '{{bank}} rejects an imported payment with /HOLD. Clear it, or enter this payment by hand.',
});

const notHeld = fieldRule(BARCLAYS_HOLD, 'error', (instructions) => /\/HOLD/i.test(instructions) && { fix: offeredFix('') });

// prettier-ignore
const row = {
  reference:    required('Reference', 'Reference', text(16), { role: 'reference', initial: newReference }),
  date:         required('Value date', 'Value Date', date('YYYYMMDD'), { role: 'date', rules: VALUE_DATE_RULES }),
  currency:     required('Currency', 'Currency Code', currency(), { role: 'currency' }),
  amount:       required('Amount', 'Amount', batchAmount('.'), { role: 'amount' }),
  remitterName: optional('Payer’s name', 'Remitter Name', text(35), { role: 'debtor.name' }),
  debitAccount: required('Debit account', 'Debit Account Number', account(), { rules: DEBIT_ACCOUNT_RULES }),
  bic:          optional('Payee’s BIC', 'Swift BIC', bic(), { rules: [bicMatchesIban('account')] }),
  routingCode:  optional('Routing code', 'Routing Code', routingCode(33), { rules: [sortCodeForm, asWarning(clearingSystem)] }),
  bankName:     optional('Payee’s bank', 'Beneficiary Bank Name', text(35)),
  ...numbered('bankAddress', 2, (line) => optional(`Bank’s address ${line}`, `Beneficiary Bank Address ${line}`, text(35))),
  bankCountry:  optional('Bank’s country', 'Beneficiary Bank Address 3', text(35), { rules: [listedCountry('error')] }),
  account:      required('Payee’s account', 'Beneficiary Bank Account Number', account(), { rules: [payeeModulus] }),
  name:         required('Payee’s name', 'Beneficiary Name', text(35), { role: 'creditor.name' }),
  ...numbered('address', 3, (line) => optional(`Payee’s address ${line}`, `Beneficiary Address ${line}`, text(35))),
  ...numbered('details', 4, (line) => optional(`Payment details ${line}`, `Payment Details ${line}`, text(35))),
  charges:      optional('Charges option', 'Charging Instructions', charges('/')),
  instructions: optional('Payment instructions', 'Payment Instructions', text(), { rules: [notHeld], characters: null }),
  dealNumber:   optional('Deal number', 'Deal Number', identifier(16)),
  dealRate:     optional('Deal rate', 'Deal Rate', dealRate('.'), { role: 'exchange.rate' }),
};

function recognise(sample: Sample): number {
  const lines = sample.text.split(LINE_BREAK, 200);
  const signs = lines.map((_, start) => (isCurrency(lines[start + 2]?.trim().toUpperCase() ?? '') ? signsOfRecord(lines, start) : 0));
  if (signs.includes(3)) return 0.9;
  return signsOfRecord(lines, 0) === 2 && lines.length >= 13 ? 0.6 : 0;
}

export const barclaysSif: Layout = {
  ...BATCH,
  id: 'gb.barclays.sif',
  title: 'Batch import (SIF)',

  syntax: sifFile,
  recognise,

  records: { row },
  rules: [...BATCH.rules, wholeDeal],
  variants: paymentTypes({ remitterName: { need: 'required' } }),
  codecs: [...BATCH_CODECS, debitAccount, inLines('creditor.address', numberedKeys('address', 3), 35)],
};
