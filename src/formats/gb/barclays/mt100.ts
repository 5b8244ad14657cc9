import { defineRule } from '../../../messages/define-rule';
import { numberedKeys, optional } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import { fieldRule } from '../../../model/rule';
import { isBic, text, unused } from '../../../rules/types';
import { filled } from '../../../syntax/lines';
import { textsOf, type TagCodec } from '../../../syntax/tags';
import { derive } from '../../derive';
import { paymentTypes } from './batch';
import { charges } from './charges';
import { BARCLAYS_COUNTRY, listedCountry } from './countries';
import { correspondentTag, messageFile, messageFit } from './message-syntax';
import { barclaysMt103, MESSAGE_CODECS, tagsWith } from './mt103';
import { routingCode, sortCodeIn } from './payee-bank';
import { asksForSepa } from './sepa';

const MT103_ONLY = ['debitBic', ...numberedKeys('remitterAddress', 3), 'correspondentBank', 'correspondentAccount', 'correspondentName'];

/** The bank reads only the first line. */
const remitterTag: TagCodec = {
  names: ['50'],
  keys: ['remitterName', 'remitterRest'],
  read: ([tag]) => ({ values: filled({ remitterName: tag?.lines[0], remitterRest: tag?.lines.slice(1).join(' ') }) }),
  write: (values) => [{ name: '50', lines: textsOf(['remitterName', 'remitterRest'], values) }],
};

const BARCLAYS_DEBIT_BANK = defineRule('barclays-debit-bank', {
  title: 'Payer’s bank not understood',
  sentence: 'The {{field}} must be a BIC, or SC and a sort code of six digits. Correct it, or leave it out.',
});

const sortCodeOrBic = fieldRule(BARCLAYS_DEBIT_BANK, 'error', (bank) => !sortCodeIn(bank) && !isBic(bank));

const payerBank: RoleCodec = {
  roles: ['debtor.bank', 'debtor.bic'],
  keys: ['debitBank'],
  read(row) {
    const bank = row.value('debitBank');
    return isBic(bank) ? { 'debtor.bic': bank } : { 'debtor.bank': sortCodeIn(bank) };
  },
  write: ({ 'debtor.bank': bank = '', 'debtor.bankCountry': country, 'debtor.bic': bic }) => ({
    debitBank: country === 'GB' && /^\d{6}$/.test(bank) ? `SC${bank}` : bic,
  }),
};

export const barclaysMt100: Layout = derive(barclaysMt103, {
  id: 'gb.barclays.mt100',
  title: 'Batch import (MT100)',

  syntax: messageFile(tagsWith(remitterTag, correspondentTag('debitBank', 'debitAccount', 'debitRest')), /^5[246][A-D]$/),
  recognise: (sample) => messageFit(sample) * (/^[ \t]*:50[AKF]:/im.test(sample.text) ? 0.5 : 1),

  fields: {
    ...Object.fromEntries(MT103_ONLY.map((key) => [key, null])),
    reference: { name: ':20: Transaction Reference Number' },
    remitterName: { name: ':50: Remitter Name', type: text(35, { cutByBank: true }), role: 'debtor.name' },
    debitAccount: { name: ':53a: Debit Account Number' },
    bankCountry: { rules: [listedCountry('error')] },
    charges: { type: charges('/'), initial: (row) => (asksForSepa(row) ? 'SHA' : '') },
  },
  records: {
    row: {
      remitterRest: unused(':50: Rest of field'),
      debitBank: optional('Payer’s bank', ':53a: Sort Code or SWIFT BIC', routingCode(11), { rules: [sortCodeOrBic] }),
      debitRest: unused(':53a: Rest of field'),
    },
  },
  // The payee's address need not end in a listed country here; the bank's still must.
  without: [BARCLAYS_COUNTRY],
  variants: paymentTypes({ charges: { need: 'required' } }),
  codecs: [...MESSAGE_CODECS, payerBank],
});
