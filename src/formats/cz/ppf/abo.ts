import { defineRule } from '../../../messages/define-rule';
import type { Layout } from '../../../model/layout';
import { asError, batchRule, fieldRule, onlyWhen } from '../../../model/rule';
import { totalOfRows } from '../../../rules/controls';
import { atMostAhead, NOT_A_BANKING_DAY, PAST_DATE_UNUSUAL } from '../../../rules/dates';
import { knownBank, UNKNOWN_BANK } from '../../../rules/iban';
import { date, digits, hundredths, identifier, text } from '../../../rules/types';
import { derive } from '../../derive';
import { isBank, MESSAGE_KEYS } from '../abo/item';
import { abo, ABO_CODECS, ABO_MESSAGE_PARTS, fifthPart, isDirectDebit, orderType, unlessSlovak } from '../abo/standard';
import { aboFile, recogniseAbo } from '../abo/syntax';
import { CERTIS, customary, czechAccount, domesticExample, symbol } from '../domestic';
import { dueDateRules, OWN_BANK, plainNaming, PPF_CODE, PPF_IMPORT } from './bank';

const CLIENT_CODES = '1234567890001999111111222222';

const paddedAfterPrefix = czechAccount(({ prefix, number }) => (prefix ? `${prefix}-${number.padStart(10, '0')}` : number));

const PPF_DEBIT_ACCOUNT_PADDING = defineRule('ppf-debit-account-padding', {
  title: 'Leading zeros missing',
  sentence: 'In a direct debit, an account number that follows a prefix must have 10 digits. Add its leading zeros.',
  concern: 'form',
});

const debitedAccountPadded = fieldRule(PPF_DEBIT_ACCOUNT_PADDING, 'error', (account, row) => {
  return isDirectDebit(row) && account.includes('-') && /-\d{1,9}$/.test(row.text('account')) && { fix: { safe: true, value: account } };
});

const PPF_MIXED_ORDERS = defineRule('ppf-mixed-orders', {
  title: 'Payments and direct debits together',
  sentence: '{{bank}} takes payments and direct debits only in separate files. Split the file.',
  concern: 'one-file',
});

const oneOrderType = batchRule(PPF_MIXED_ORDERS, 'error', ['orderType'], function* (file) {
  const known = file.within('section').filter((section) => section.role('type'));
  for (const section of known) if (section.role('type') !== known[0]?.role('type')) yield { at: section, field: 'orderType' };
});

export const ppfAbo: Layout = derive(abo, {
  ...PPF_IMPORT,
  id: 'cz.ppf.abo',
  title: 'Domestic payments or direct debits (ABO)',
  assumptions: ['The encoding is Windows-1250.', '“AV:” before a message is read and never added, as in the bank’s examples.'],

  syntax: aboFile({ marksMessage: false, demandsZeros: true, lineEnd: '\r\n', exactTrailers: true }),
  naming: plainNaming('.kpc', /^\.(txt|kpc)$/i),
  // Other banks' clients copy the fixed values too, so alone they count only where the bank code is missing or unknown.
  recognise: (sample) =>
    recogniseAbo(sample, (banks) =>
      banks.includes(PPF_CODE) ? 0.95 : !banks.some(isBank) && sample.text.includes(CLIENT_CODES) ? 0.75 : 0.4,
    ),

  without: ['required', UNKNOWN_BANK, PAST_DATE_UNUSUAL, NOT_A_BANKING_DAY, ABO_MESSAGE_PARTS],
  // prettier-ignore
  fields: {
    created:        { need: 'required' },
    clientName:     { need: 'expected' },
    clientCodes:    { need: 'required', type: identifier(28, { min: 28 }), initial: CLIENT_CODES, technical: true, rules: [customary(CLIENT_CODES)] },
    fileNumber:     { type: identifier(6, { min: 6 }), initial: '111111', technical: true, rules: [customary('111111')] },
    clientBank:     OWN_BANK,
    clientAccount:  { need: 'required' },
    total:          { type: hundredths(14, { sign: 'zero-or-more' }), control: totalOfRows() },
    dueDate:        { type: date('DDMMYY'), rules: [...onlyWhen((_day, row) => isDirectDebit(row), [atMostAhead({ days: 30 })]), ...dueDateRules] },
    account:        { type: paddedAfterPrefix, rules: [debitedAccountPadded] },
    amount:         { type: hundredths(12) },
    variableSymbol: { type: symbol({ blank: '0' }) },
    bank:           { type: digits(4, { exact: true }), rules: [knownBank('CZ')] },
    specificSymbol: { type: symbol() },
    ...Object.fromEntries(MESSAGE_KEYS.map((key) => [key, { type: text(35) }])),
    message4:       { type: text(35), rules: [asError(fifthPart)] },
  },
  characters: CERTIS,
  rules: [oneOrderType],

  implies: { currency: 'CZK', 'client.bank': PPF_CODE },
  codecs: [...ABO_CODECS, orderType, unlessSlovak],
  example: (today) => domesticExample(today, '5873414774'),
});
