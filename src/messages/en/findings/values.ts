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
  characters: ['Characters not allowed', 'The {{field}} has {{characters}}; {{bank}} allows only {{set}}{{within}}. Replace them.', 'form'],
  'characters-replaced': [
    'Characters will be replaced',
    'The {{field}} has {{characters}}, outside {{set}}, which the bank may replace. Replace them yourself to be sure of the result.',
    'form',
  ],
  'unknown-code': ['Unknown code', 'The {{field}} cannot be “{{value}}”{{within}}. Choose one of {{codes}}.'],
  'differs-from-first': [
    'Differs within the file',
    'The {{field}} must be the same throughout the file, and is {{wanted}} at first. Change it, or split the file.',
    'one-file',
  ],

  'wrong-currency': ['Currency not allowed', '{{bank}} takes only {{currencies}}{{within}}. Send this payment another way.', 'form'],
  'control-total': [
    'Total does not add up',
    'The {{field}} is {{stated, amount}}, and the rows add up to {{expected, amount}}. Check that no row is lost or changed before you accept the new total.',
  ],
  'control-count': [
    'Count does not add up',
    'The {{field}} is {{stated}}, and the file gives {{expected}}. Check that no row is lost before you accept the new count.',
  ],
  'sequence-number': [
    'Out of sequence',
    'The {{field}} is {{stated}} where {{expected}} is due. Check that no row is lost, then number it again.',
  ],

  'not-a-date': [
    'Date not understood',
    'The {{field}} “{{value}}” is not a date, or could mean two different ones. Type it as 22.12.2026.',
  ],

  'czech-account-checksum': [
    'Account cannot exist',
    'This account number cannot exist: it fails the modulo 11 check, so a digit is wrong. Compare it with the original.',
  ],

  'uncarried-currency': [
    'Currency cannot be carried',
    'This payment is in {{was}}, and this format would pay it in {{now}}. Remove the row, or choose another format.',
  ],
  'uncarried-currency-unstated': [
    'Currency cannot be stated',
    'This amount is in {{was}}, which this format has no way to say. Remove the row, or choose another format.',
  ],
  'uncarried-country': [
    'Foreign account',
    'This format takes only accounts at banks of one country ({{now}}), and {{was}} is not one of them. Choose another format.',
  ],
  'uncarried-type': [
    'Direction cannot be carried',
    'This format would turn this {{was}} into a {{now}}. Remove the row, or choose another format.',
  ],
  'uncarried-amount': [
    'Amount cannot be carried',
    'This format cannot state the amount {{was}} exactly. Type the amount that is meant, or choose another format.',
  ],
  'uncarried-account': [
    'Account cannot be carried',
    'This format cannot state the account {{was}}. Type it in a form that the format takes, or choose another format.',
  ],
  'uncarried-header': [
    'One value for the whole file',
    'This row has {{was}} as its {{field}}, and this format states one for all rows: {{now}}. Split the batch, or give all its rows the same.',
  ],
  'source-account': ['Account in doubt', 'The file that this was made from has a problem with the {{field}}. {{reason}}'],
  'source-damaged': ['Source file in doubt', 'The file that this was made from may be incomplete or misread. {{reason}}'],
  'source-finding': ['From the original file', 'In the file that this was made from: {{reason}}'],
  'text-cut': [
    'Text cut',
    'The {{field}} did not fit, and its end is lost: it is now “{{value}}”. Check that nothing that matters is missing.',
  ],
  'fact-lost': ['Value lost', 'The {{what}} “{{was}}” does not reach this file whole. Check that the payment does not need it.'],
  'no-place': [
    'No place in this format',
    'This format has no place for the {{what}}, so it is left out (rows: {{rows, number}}). Check that the payments do not need it.',
  ],
  'term-changed': [
    'Terms changed',
    'This payment has “{{was}}” as its {{what}}, and this format would give it “{{now}}”. Choose what is meant, or another format.',
  ],
  'not-an-account': ['Not an account', '“{{value}}” cannot be the {{field}}. Type the account’s number or its IBAN.'],
  'currency-changed': [
    'Currency changed, amount not',
    'This payment was {{amount, amount}} {{was}}, and is now the same figure in {{now}}. Convert the amount, unless the currency was a slip.',
  ],
  'would-be-read-as': [
    'Would be read as something else',
    'The {{field}} would be read as: {{read}}. Fill in the field beside it, or word it differently.',
    'form',
  ],
  'pay-day-off': [
    'Pay day is no working day',
    '{{was, day}} is no working day, so the money would arrive on {{now, day}}. Type the day that is meant.',
  ],
  'assumed-in-merge': [
    'Assumed in merging',
    'This row did not state its {{what}}, and was given “{{now}}”. The choices differ in cost or day: check that it is the one you want.',
  ],
  'uncarried-date': [
    'Date cannot be carried',
    'This payment is due on {{was, day}}, and this format would give it {{now, day}}. Split the batch by date, or type the date that is meant.',
  ],
} as const satisfies FindingTexts;
