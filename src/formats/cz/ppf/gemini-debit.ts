import type { Layout } from '../../../model/layout';
import { atMostAhead } from '../../../rules/dates';
import { code } from '../../../rules/types';
import { CUT_BY_BANK } from '../../../rules/types/text';
import { derive } from '../../derive';
import { domesticExample, keptUpTo } from '../domestic';
import { ACCOUNTS, directionOr, geminiFit, orderType, ppfGeminiDomestic } from './gemini-domestic';

export const ppfGeminiDebit: Layout = derive(ppfGeminiDomestic, {
  id: 'cz.ppf.gemini-debit',
  kind: 'debits',
  title: 'Domestic direct debits (Gemini 4.1)',
  assumptions: [],
  recognise: (sample) => geminiFit(sample, '32'),

  without: [CUT_BY_BANK],
  // prettier-ignore
  fields: {
    messageType:    { type: orderType(code({ 32: 'Direct debit' })), initial: '32' },
    bank:           { label: 'Payer’s bank code', name: 'Payer’s bank code' },
    dueDate:        { rules: [atMostAhead({ days: 30 })] },
    variableSymbol: { name: 'Debit Variable Symbol' },
    specificSymbol: { name: 'Debit Specific Symbol' },
    prefix:         { label: 'Payer’s account prefix', name: 'Payer’s account number prefix' },
    account:        { label: 'Payer’s account', name: 'Payer’s account number' },
    message:        { name: 'Message for Payer', rules: [keptUpTo(50)] },
    name:           { label: 'Payer’s name', name: 'Payer’s account name' },
    ownVariable:    { name: 'Credit Variable Symbol' },
    ownSpecific:    { name: 'Credit Specific Symbol' },
    note:           { name: 'Information for Beneficiary' },
  },
  codecs: [directionOr('debit'), ...ACCOUNTS],
  example: (today) => domesticExample(today, '5873414774', 'debit'),
});
