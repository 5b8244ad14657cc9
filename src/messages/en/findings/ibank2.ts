import type { FindingTexts } from '../../texts';

export const ibank2 = {
  'mfo-length': ['MFO of the wrong length', 'The {{field}} has {{length}} digits, and an MFO has 6. Compare it with the original.'],
  'mfo-checksum': ['MFO looks mistyped', 'The last digit of the MFO {{value}} does not fit the others. Compare it with the original.'],
  'mfo-iban-mismatch': [
    'MFO and IBAN disagree',
    'The IBAN {{iban}} is at the bank with the MFO {{wanted}}, not {{value}}. Check both.',
    'iban',
  ],
  'ukrainian-account-length': [
    'Account too long',
    'The {{field}} has {{length}} digits; {{bank}} takes an account of at most {{max}} digits, or an IBAN. Ask the holder for the IBAN.',
    'shape',
  ],
  'ukrainian-account-key': [
    'Account looks mistyped',
    'The fifth digit of this account is a check digit, and it does not fit the account and the MFO {{mfo}}. Compare both with the original.',
  ],
  'ukrainian-tax-code': [
    'Tax code looks mistyped',
    '“{{value}}” is neither a company’s EDRPOU code (8 digits) nor a person’s tax number (10) with a fitting check digit. Compare it with the original.',
  ],
  'ukrainian-personal-number': [
    'Tax number looks mistyped',
    '“{{value}}” is not a personal tax number of 10 digits with a fitting check digit. Compare it with the original.',
  ],
  'mfo-missing': ['MFO missing', 'The {{field}} is missing; {{bank}} requires it unless the account is an IBAN. Fill it in.', 'form'],

  'sep-control-character': [
    'Hidden character',
    'The {{field}} holds a tab, a line break or another hidden character, which Ukrainian payments cannot carry. Replace it with a space.',
    'form',
  ],
  'blank-line-inside': [
    'Blank line within a document',
    'A blank line ends a document, so the bank would read this one as two. Check that its values belong together, then remove the line.',
  ],
  'no-blank-after-header': [
    'Blank line missing',
    '{{bank}} expects a blank line between the kind of document and the first document. Add it.',
    'form',
  ],
  'second-header': [
    'Two files in one',
    'Line {{line}} states the kind of document again; a file takes one kind, stated at its start. Remove the line if the kinds are the same, or split the file.',
  ],
  'spaces-around-key': [
    'Spaces around a name',
    'There are spaces around the name {{name}}, so the bank may not recognise it. Remove them.',
    'form',
  ],
  'lone-backslash': [
    'Backslash not doubled',
    'The {{field}} has a backslash that the file does not double, so the bank would misread it. Write the record again.',
    'form',
  ],
  'empty-list': [
    'Document without rows',
    'A document has no lines that start with {{name}}. Check that none is lost, or remove the document.',
  ],

  'unknown-currency-number': [
    'Unknown currency',
    '“{{value}}” is not the number of a currency. Use three digits, such as 978 for the euro.',
  ],
  'unknown-country-number': [
    'Unknown country',
    '“{{value}}” is not the number of a country that we know. Use three digits, such as 276 for Germany.',
  ],
  'currency-codes-differ': [
    'Currencies disagree',
    'The currency is {{lettered}}, and its number {{value}} stands for {{numbered}}. Correct the one that is wrong.',
  ],
  'bic-country-differs': [
    'BIC and country disagree',
    'The BIC {{bic}} is that of a bank in {{country}}, and the {{field}} names another country. Check both.',
  ],
  'hryvnias-abroad': ['Not a foreign currency', 'This format is for foreign currencies. Send hryvnias as a hryvnia payment order.', 'form'],
  'before-document-date': [
    'Earlier than the document',
    'The {{field}} is before the document’s own date, {{documentDay, day}}. Check both.',
    'form',
  ],
  'exchange-in-one-currency': ['Nothing to exchange', 'Both the currency sold and the one bought are {{value}}. Correct the {{field}}.'],
  'exchange-sum-missing': ['Amount missing', 'The application has neither an amount to sell nor one to buy. Fill in one of them.'],
  'rate-missing': ['Rate missing', 'This row has neither a selling nor a buying rate. Fill one in, or remove the row.'],
  'rate-repeated': ['Rate given twice', 'Row {{first}} has a rate of {{value}} for the same day. Remove one of them.'],
  'ibis-client-code': [
    'Client’s code',
    'The {{field}} goes into the file’s name, and takes only Latin letters and digits. Ask the bank for it.',
    'form',
  ],

  'debit-and-credit': [
    'Debit or credit unclear',
    'An entry should have either a debit or a credit, and this one has both or neither. Compare it with the bank’s own statement.',
  ],
  'turnover-difference': [
    'Balance does not add up',
    'The opening balance and the turnover give {{expected, amount}}, and the closing balance differs by {{difference, amount}}. Get the report again from the bank.',
  ],
  'client-always-first': [
    'Sides may be reversed',
    'The credits name your own account as the payer, so this bank seems to put the client first in every entry. If so, say that in the settings.',
  ],
} as const satisfies FindingTexts;
