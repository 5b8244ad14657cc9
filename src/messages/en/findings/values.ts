import type { FindingTexts } from '../../define-rule';

/** What is wrong with a value, whichever the bank. */
export const values = {
  required: ['Missing value', 'The {{field}} is missing; {{bank}} requires it{{within}}. Fill it in.', 'form'],
  expected: ['Value expected', 'The {{field}} is empty; {{bank}} expects it{{within}}. Fill it in if you have it.', 'form'],
  'too-long': ['Too long', 'The {{field}} has {{length}} characters; {{bank}} allows {{max}}{{within}}. Shorten it.', 'shape'],
  'digits-lost': [
    'Digits lost in Excel',
    'Excel has rounded the {{field}}, and its last digits are gone. Type it again from the original.',
  ],
  characters: [
    'Characters not allowed',
    'The {{field}} has characters that are not allowed ({{characters}}); {{bank}} allows only {{set}}{{within}}. Replace them.',
    'form',
  ],
  'characters-replaced': [
    'Characters will be replaced',
    'The {{field}} has characters that the bank may replace ({{characters}}), since it supports only {{set}}. Replace them yourself to be sure of the result.',
    'form',
  ],
  'unknown-code': ['Unknown code', 'The {{field}} cannot be “{{value}}”{{within}}. Choose one of {{codes}}.'],
  'differs-from-first': [
    'Differs within the file',
    'The {{field}} must be the same throughout the file, which starts with {{wanted}}. Change it, or split the file.',
    'one-file',
  ],

  'wrong-currency': ['Currency not allowed', '{{bank}} takes only {{currencies}}{{within}}. Send this payment another way.', 'form'],
  'control-total': [
    'Total does not add up',
    'The {{field}} is {{stated, amount}}, but the rows add up to {{expected, amount}}. Check that no row is lost or changed before you accept the new total.',
  ],
  'control-count': [
    'Count does not add up',
    'The {{field}} is {{stated}}, but counting the file gives {{expected}}. Check that no row is lost before you accept the new count.',
  ],
  'sequence-number': [
    'Out of sequence',
    'The {{field}} is {{stated}}, but should be {{expected}}. Check that no row is lost, then renumber it.',
  ],

  'not-a-date': [
    'Date not understood',
    'The {{field}} is “{{value}}”, which is not a date or can be read in two ways. Type it as 22.12.2026.',
  ],

  'czech-account-checksum': [
    'Account cannot exist',
    'This account number cannot exist: it fails the banks’ check (modulo 11), so a digit is wrong. Compare it with the original.',
  ],

  'uncarried-currency': [
    'Currency would change',
    'This payment is in {{was}}, but this format would pay it in {{now}}. Remove the row, or choose another format.',
  ],
  'uncarried-currency-unstated': [
    'Currency cannot be stated',
    'This amount is in {{was}}, but this format cannot state that currency. Remove the row, or choose another format.',
  ],
  'uncarried-country': [
    'Foreign account',
    'This format takes only accounts at banks of one country ({{now}}), and {{was}} is not one of them. Choose another format.',
  ],
  'uncarried-type': [
    'Direction would change',
    'This format would turn this {{was}} into a {{now}}. Remove the row, or choose another format.',
  ],
  'uncarried-amount': [
    'Amount does not fit the format',
    'This format cannot state the amount {{was}} exactly. Type the correct amount, or choose another format.',
  ],
  'uncarried-account': [
    'Account does not fit the format',
    'This format cannot state the account {{was}}. Type it in a form that the format takes, or choose another format.',
  ],
  'uncarried-header': [
    'One value for the whole file',
    'The {{field}} is {{was}} in this row, but this format has one value for all rows ({{now}}). Split the batch, or give all its rows the same value.',
  ],
  'source-account': ['Account in doubt', 'The original file has a problem with the {{field}}. {{reason}}'],
  'source-damaged': ['Source file in doubt', 'The original file may be incomplete or misread. {{reason}}'],
  'source-finding': ['From the original file', 'This was found in the original file. {{reason}}'],
  'text-cut': ['Text cut', 'The {{field}} was too long, and is cut to “{{value}}”. Check that nothing that matters is missing.'],
  'fact-lost': [
    'Value lost',
    'The {{what}} is “{{was}}” in the original, and all or part of it is lost in this file. Check that the payment does not need it.',
  ],
  'split-payment-lost': [
    'Split payment made ordinary',
    'This is marked as a split payment (MPP), but would be paid as an ordinary transfer. Hold it back, and pay it as a split payment with its VAT, NIP and invoice number.',
  ],
  'split-payment-in-message': [
    'Split payment only in the message',
    'In this format only the message says that this is a split payment (MPP). Check that your bank reads it so, or hold the row back.',
    'form',
  ],
  'no-place': [
    'No place in this format',
    'This format has no place for the {{what}}, so it is left out of {{rows, number}} rows. Check that the payments do not need it.',
  ],
  'term-changed': [
    'Terms changed',
    'This format would change the {{what}} from “{{was}}” to “{{now}}”. Choose the one that you want, or another format.',
  ],
  'not-an-account': ['Not an account', '“{{value}}” cannot be the {{field}}. Type the account’s number or its IBAN.'],
  'currency-changed': [
    'Currency changed, amount not',
    'This payment was {{amount, amount}} {{was}}, and is now the same figure in {{now}}. Convert the amount, unless the first currency was a mistake.',
  ],
  'would-be-read-as': [
    'Would be read as something else',
    'The {{field}} would be read as: {{read}}. Fill in the field beside it, or word it differently.',
    'form',
  ],
  'pay-day-off': [
    'Pay day is not a working day',
    '{{was, day}} is not a working day, so the money would arrive on {{now, day}}. Type the day that you want.',
  ],
  'assumed-in-merge': [
    'Assumed in merging',
    'This row did not state its {{what}}, and was given “{{now}}”. The choices differ in cost or day: check that it is the one you want.',
  ],
  'uncarried-date': [
    'Date would change',
    'This payment is due on {{was, day}}, but this format would date it {{now, day}}. Split the batch by date, or type the date that you want.',
  ],
} as const satisfies FindingTexts;
