import { optional } from '../../model/field';
import type { Layout } from '../../model/layout';
import type { Sample } from '../../model/syntax';
import { CZECHIA } from '../../rules/calendars';
import { inCodes } from '../../rules/codecs';
import { sameThroughout } from '../../rules/common';
import { PAST_DATE_MOVED, pastIsUnusual } from '../../rules/dates';
import { knownBank } from '../../rules/iban';
import { code, text } from '../../rules/types';
import { CUT_BY_BANK } from '../../rules/types/text';
import { derive } from '../derive';
import { ACCOUNT_AT_OTHER_BANK, constantSymbol, domesticExample } from './domestic';
import { ACCOUNTS, geminiFit, isFromPpf, ppfGeminiDomestic } from './ppf/gemini-domestic';

const direction = inCodes('type', 'messageType', [
  ['11', 'transfer'],
  ['32', 'debit'],
]);

/** A little better than PPF banka's own layouts, unless the file names that bank. */
function recognise(sample: Sample): number {
  const fit = Math.max(geminiFit(sample, '11'), geminiFit(sample, '32'));
  return fit * (isFromPpf(sample) ? 0.5 : 1.05);
}

export const gemini: Layout = derive(ppfGeminiDomestic, {
  id: 'cz.gemini',
  bank: 'Gemini',
  title: 'Czech domestic orders of any bank',
  source: { document: 'What PPF banka’s and Raiffeisenbank’s descriptions of Gemini 4.1 have in common' },
  assumptions: [
    'A file holds payments or direct debits, never both. One whose own bank code is 6000 is taken for PPF banka’s format.',
    'Raiffeisenbank asks for ASCII and PPF banka for Windows-1250, which is written. Leave accents out if your bank refuses them.',
    'Raiffeisenbank demands a constant symbol and PPF banka the account prefixes. Zeros are written for none, and spaces are read too.',
    'Only Raiffeisenbank describes the information for the bank, from position 452, and it does not use it.',
  ],

  extension: '.p11',
  naming: undefined,
  recognise,

  without: [ACCOUNT_AT_OTHER_BANK, CUT_BY_BANK, PAST_DATE_MOVED],
  fields: {
    messageType: { need: 'required', type: code({ 11: 'Payment', 32: 'Direct debit' }), technical: false },
    clientBank: { initial: undefined, technical: false, rules: [knownBank('CZ')] },
    bank: { label: 'Counterparty’s bank code' },
    dueDate: { rules: [pastIsUnusual(CZECHIA)] },
    constantSymbol: { type: constantSymbol(10, { zeros: 'demanded', blank: '0'.repeat(10) }) },
    prefix: { label: 'Counterparty’s account prefix', need: 'optional' },
    account: { label: 'Counterparty’s account' },
    name: { label: 'Counterparty’s name' },
  },
  records: { row: { instruction: optional('Information for the bank', 'Informace pro banku', text(140)) } },
  rules: [sameThroughout('messageType')],
  implies: { 'client.bank': undefined },
  codecs: [direction, ...ACCOUNTS],
  example: (today) => domesticExample(today, '5873414774/5500'),
});
