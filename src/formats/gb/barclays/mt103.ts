import { defineRule } from '../../../messages/define-rule';
import { numbered, numberedKeys, optional, required } from '../../../model/field';
import { offeredFix, safeFix } from '../../../model/finding';
import type { Layout, RoleCodec } from '../../../model/layout';
import type { RowText } from '../../../model/row';
import { batchRule, fieldRule } from '../../../model/rule';
import { inLines } from '../../../rules/codecs';
import { bicMatchesIban } from '../../../rules/iban';
import { account, bic, code, currency, date, identifier, isBic, text, unused } from '../../../rules/types';
import { linesTag, packedTag, type TagCodec } from '../../../syntax/tags';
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
import { accountTag, correspondentTag, dealTag, messageFile, messageFit, payeeBankTag, payeeTag } from './message-syntax';
import { clearingSystem, payeeModulus, routingCode, sortCodeForm } from './payee-bank';

const REMITTER_LINES = ['remitterName', ...numberedKeys('remitterAddress', 3)];

const BARCLAYS_CORRESPONDENT = defineRule('barclays-correspondent', {
  title: 'Differs from the payer',
  sentence: 'Field 53 must match field 50, which has {{wanted}}. Correct one of them, or clear field 53.',
});

const BARCLAYS_DEAL_FORM = defineRule('barclays-deal-form', {
  title: 'Not a deal',
  sentence: 'Field 72 may contain only a currency deal, as /REC/DEAL1234567-RATE1,25. Use the deal’s own columns, and clear this text.',
});

const sameAccount = fieldRule(BARCLAYS_CORRESPONDENT, 'error', (found, row) => {
  const wanted = row.value('debitAccount');
  return wanted !== '' && found !== wanted && { params: { wanted }, fix: offeredFix(wanted) };
});
const sameBank = fieldRule(BARCLAYS_CORRESPONDENT, 'error', (found, row) => {
  const wanted = row.value('debitBic');
  return wanted !== '' && isBic(found) && found.slice(0, 8) !== wanted.slice(0, 8) && { params: { wanted }, fix: offeredFix(wanted) };
});
const onlyDeal = fieldRule(BARCLAYS_DEAL_FORM, 'error', () => ({ fix: offeredFix('') }));

const leftOpen: RowText = (record) => (record.has('endMark') ? '' : 'open');

const BARCLAYS_END_MARK = defineRule('barclays-end-mark', {
  title: 'Payments run together',
  sentence: 'This payment lacks the line “-” that separates it from the next. Add it.',
  concern: 'form',
});

const recordsClosed = batchRule(BARCLAYS_END_MARK, 'error', ['endMark'], function* (file) {
  for (const record of file.rowsBy(leftOpen))
    if (record.position < file.rowCount) yield { at: record, field: 'endMark', fix: safeFix('-') };
});

// prettier-ignore
const row = {
  reference:            required('Reference', ':20: Sender’s Reference', text(16), { role: 'reference', initial: newReference }),
  date:                 required('Value date', ':32A: Value Date', date('YYMMDD'), { role: 'date', rules: VALUE_DATE_RULES }),
  currency:             required('Currency', ':32A: Currency Code', currency(), { role: 'currency' }),
  amount:               required('Amount', ':32A: Payment Amount', batchAmount(','), { role: 'amount' }),
  debitAccount:         required('Debit account', ':50A/K: Debit Account', account(), { rules: DEBIT_ACCOUNT_RULES }),
  debitBic:             optional('Payer’s BIC', ':50A: SWIFT BIC', bic()),
  remitterName:         optional('Payer’s name', ':50K: Ordering Customer', text(35)),
  ...numbered('remitterAddress', 3, (line) => optional(`Payer’s address ${line}`, `:50K: Address ${line}`, text(35))),
  correspondentBank:    optional('Correspondent’s routing code', ':53a: Routing Code', routingCode(11)),
  correspondentAccount: optional('Correspondent’s account', ':53a: Sender’s Correspondent', account(), { rules: [sameAccount] }),
  correspondentName:    unused(':53a: Name', undefined, { rules: [sameBank] }),
  routingCode:          optional('Routing code', ':57A/D: Routing Code', routingCode(34), { rules: [sortCodeForm, clearingSystem] }),
  bic:                  optional('Payee’s BIC', ':57A: SWIFT BIC', bic(), { rules: [bicMatchesIban('account')] }),
  bankName:             optional('Payee’s bank', ':57D: Beneficiary Bank Name', text(35)),
  ...numbered('bankAddress', 2, (line) => optional(`Bank’s address ${line}`, `:57D: Beneficiary Bank Add ${line}`, text(35))),
  bankCountry:          optional('Bank’s country', ':57D: Beneficiary Bank Add 3', text(35), { rules: [listedCountry('error')] }),
  account:              required('Payee’s account', ':59: Beneficiary Account No.', account(), { rules: [payeeModulus] }),
  name:                 required('Payee’s name', ':59: Beneficiary Name', text(35), { role: 'creditor.name' }),
  ...numbered('address', 3, (line) => optional(`Payee’s address ${line}`, `:59: Beneficiary Add ${line}`, text(35))),
  address4:             optional('Payee’s address 4', ':59: Beneficiary Add 4', text(35), { rules: [listedCountry('warning')] }),
  ...numbered('details', 4, (line) => optional(`Payment details ${line}`, `:70: Payment Details ${line}`, text(35))),
  charges:              optional('Charges option', ':71A: Charging Instructions', charges('')),
  dealNumber:           optional('Deal number', ':72: Deal Number', identifier(16)),
  dealRate:             optional('Deal rate', ':72: Deal Rate', dealRate(','), { role: 'exchange.rate' }),
  otherInformation:     optional('Other information', ':72:', text(), { rules: [onlyDeal] }),
  endMark:              optional('End of record marker', 'End of Record Marker', code({ '-': 'End of record' }), { initial: '-', technical: true }),
};

const [withBic, withName] = [
  accountTag(['50A'], 'debitAccount', ['debitBic', ...REMITTER_LINES]),
  accountTag(['50K'], 'debitAccount', REMITTER_LINES),
];

/** Option A has a BIC under the account, and option K a name. */
const payerTag: TagCodec = {
  names: ['50A', '50K'],
  keys: withBic.keys,
  read: (tags) => (tags[0]?.name === '50A' ? withBic : withName).read(tags),
  write: (values, previous) => (values.debitBic ? withBic.write(values, []) : withName.write(values, values.remitterName ? [] : previous)),
};

const payer: RoleCodec = {
  roles: ['debtor.name', 'debtor.bic'],
  keys: ['remitterName', 'debitBic'],
  read: (record) => ({ 'debtor.name': record.value('remitterName'), 'debtor.bic': record.value('debitBic') }),
  write: ({ 'debtor.name': name, 'debtor.bic': bank }) => ({ remitterName: name, debitBic: name ? undefined : bank }),
};

/** The tags of either type of message, around those that name the payer. */
export const tagsWith = (...payerTags: readonly TagCodec[]): TagCodec[] => [
  linesTag('20', 'reference'),
  packedTag('32A', /^([\d./-]*)\s*([A-Za-z]*)(.*)$/, 'date', 'currency', 'amount'),
  ...payerTags,
  payeeBankTag,
  payeeTag,
  linesTag('70', ...numberedKeys('details', 4)),
  linesTag('71A', 'charges'),
  dealTag,
];

export const MESSAGE_CODECS: readonly RoleCodec[] = [
  ...BATCH_CODECS,
  debitAccount,
  inLines('creditor.address', numberedKeys('address', 4), 35),
];

export const barclaysMt103: Layout = {
  ...BATCH,
  id: 'gb.barclays.mt103',
  title: 'Batch import (MT103)',

  syntax: messageFile(
    tagsWith(payerTag, correspondentTag('correspondentBank', 'correspondentAccount', 'correspondentName')),
    /^(13C|23[BE]|26T|33B|36|51A|52[AD]|5[45][ABD]|56[ACD]|71[FG]|77[BT])$/,
  ),
  recognise: (sample) => messageFit(sample) * (/^[ \t]*:50[AK]:/im.test(sample.text) ? 1 : 0.7),

  records: { row },
  rules: [...BATCH.rules, wholeDeal, recordsClosed],
  variants: paymentTypes(),
  codecs: [...MESSAGE_CODECS, payer, inLines('debtor.address', REMITTER_LINES.slice(1), 35)],
};
