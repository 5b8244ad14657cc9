import { optional, required, type Fields } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { SWIFT } from '../../../rules/characters';
import { sameThroughout } from '../../../rules/common';
import { text } from '../../../rules/types';
import { fixedWidth } from '../../../syntax/fixed-width';
import { splitAccount } from '../domestic';
import { PPF_BIC, PPF_CODE, PPF_IMPORT, plainNaming } from './bank';
import {
  INTRABANK_CHARGES,
  INTRABANK_CODECS,
  INTRABANK_COUNTRY,
  intrabankAccount,
  intrabankAccountRules,
  intrabankExample,
  ownBic,
} from './foreign-orders';
import { GEMINI_FILE, spaces } from './gemini';
import { foreignRow as foreign, geminiForeignFit } from './gemini-foreign';

// prettier-ignore
const row = {
  messageType:  { ...foreign.messageType, need: 'optional' },
  line:         { ...foreign.line, need: 'optional' },
  created:      foreign.created,
  gap1:         spaces(18, 140),
  creditorName: required('Payee’s name', 'Beneficiary’s account name', text(35), { role: 'creditor.name' }),
  nameGap:      spaces(193, 105),
  amount:       foreign.amount,
  currency:     foreign.currency,
  debitAccount: foreign.debitAccount,
  account:      { ...foreign.account, type: intrabankAccount, rules: intrabankAccountRules },
  charges:      { ...foreign.charges, ...INTRABANK_CHARGES },
  gap2:         spaces(364, 3),
  bankCountry:  { ...foreign.bankCountry, ...INTRABANK_COUNTRY, rules: [] },
  message:      optional('Message', 'Message for the Beneficiary', text(140), { role: 'message' }),
  gap3:         spaces(509, 22),
  instruction:  optional('Instruction for the bank', 'Information for the Bank', text(129), { role: 'instruction' }),
  gap4:         spaces(660, 11),
  bic:          { ...foreign.bic, initial: PPF_BIC, rules: [ownBic] },
  debitPrefix:  foreign.debitPrefix,
  dueDate:      foreign.dueDate,
  lastGap:      spaces(694, 77),
  note:         foreign.note,
} satisfies Fields;

export const ppfGeminiIntrabank: Layout = {
  ...PPF_IMPORT,
  id: 'cz.ppf.gemini-intrabank',
  kind: 'payments',
  title: 'Intrabank foreign-currency payments (Gemini 4.1)',
  assumptions: ['The account and the BIC are read on either side of their fields, and written on the left.'],

  syntax: fixedWidth(GEMINI_FILE),
  extension: '.txt',
  naming: plainNaming('.txt'),
  recognise: (sample) => geminiForeignFit(sample, true),

  records: { row },
  characters: SWIFT,
  rules: [sameThroughout('created')],
  implies: { type: 'transfer', charges: 'payer', 'debtor.bank': PPF_CODE },
  codecs: [splitAccount('debtor', 'debitPrefix', 'debitAccount'), ...INTRABANK_CODECS],
  example: intrabankExample,
};
