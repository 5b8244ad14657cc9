import type { FindingTexts } from '../../texts';

/** What is wrong with a value, whichever the bank. */
export const values = {
  required: ['Missing value', 'The {{field}} is missing; {{bank}} requires it{{within}}. Fill it in.', 'form'],
  expected: ['Value expected', 'The {{field}} is empty; {{bank}} expects it{{within}}. Fill it in if you have it.', 'form'],
  'must-be-empty': ['Must be empty', '{{bank}} takes no {{field}}{{within}}. Clear it.', 'form'],
  'ignored-by-bank': [
    'Ignored by the bank',
    '{{bank}} ignores the {{field}}{{within}}, so it will not arrive. Move it to another field if it matters.',
    'form',
  ],
  'too-long': ['Too long', 'The {{field}} has {{length}} characters; {{bank}} allows {{max}}{{within}}. Shorten it.', 'shape'],
  'cut-by-bank': [
    'Will be cut',
    'The {{field}} has {{length}} characters; {{bank}} keeps the first {{max}}{{within}}. Shorten it if the end matters.',
    'form',
  ],
  'too-short': [
    'Too short',
    'The {{field}} has {{length}} characters; {{bank}} needs at least {{min}}{{within}}. Give it in full.',
    'shape',
  ],
  'wrong-length': [
    'Wrong length',
    'The {{field}} has {{length}} characters and must have {{max}}{{within}}. Check it; a spreadsheet may have dropped leading zeros.',
    'shape',
  ],
  'zeros-missing': ['Leading zeros missing', 'The {{field}} must be filled to {{max}} digits with leading zeros. Add them.', 'shape'],
  'not-digits': ['Digits only', 'The {{field}} may hold only digits. Remove the other characters.', 'shape'],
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
  'spaces-or-case': ['Spaces or small letters', 'The {{field}} must be in capitals and without spaces. Tidy it.', 'form'],
  'code-spelling': ['Code misspelt', 'The {{field}} must be written {{wanted}}. Correct it.', 'form'],
  'unknown-code': ['Unknown code', 'The {{field}} cannot be “{{value}}”{{within}}. Choose one of {{codes}}.'],
  'wrong-constant': ['Wrong fixed value', 'The {{field}} must be {{wanted}}{{within}}. Correct it.'],
  'duplicate-value': [
    'Used twice',
    'The {{field}} “{{value}}” is used in {{level}} {{first}} too, and must be unique. Change one of them.',
    'form',
  ],
  'differs-from-first': [
    'Differs within the file',
    'The {{field}} must be the same throughout the file, and is {{wanted}} at first. Change it, or split the file.',
    'one-file',
  ],

  'not-an-amount': [
    'Amount not understood',
    'The {{field}} “{{value}}” is not a number, or could mean two different ones. Type it as {{example}}.',
  ],
  'not-hundredths': [
    'Amount not understood',
    'The {{field}} “{{value}}” must be stored as digits alone, in hundredths. Type it again, as 1234.50.',
  ],
  'amount-spelling': ['Amount misspelt', '{{bank}} expects the {{field}} to be written {{wanted}}. Correct it.'],
  'negative-amount': ['Negative amount', 'The {{field}} is negative, which cannot be paid. Correct it, or remove the row.'],
  'zero-amount': ['Zero amount', 'The {{field}} is zero. Correct it, or remove the row.'],
  'too-many-decimals': [
    'Too many decimals',
    'The {{field}} may have at most {{decimals}} decimals. Type the figure that is meant.',
    'form',
  ],
  'currency-decimals': ['Too many decimals', 'An amount in {{currency}} has {{decimals}} decimals. Type the figure that is meant.'],
  'too-many-digits': [
    'Amount too large',
    'The {{field}} may have at most {{digits}} digits before the decimals. Check it, or split the payment.',
    'form',
  ],
  'over-limit': [
    'Over the limit',
    '{{bank}} allows at most {{limit, amount}}{{within}}. Split the payment, or choose another type.',
    'form',
  ],
  'unknown-currency': ['Unknown currency', '“{{value}}” is not a currency code. Use one of three letters, such as EUR.'],
  'code-not-taken': [
    'Not offered in this format',
    '{{bank}} takes only {{codes}} as the {{field}} in this format, and not {{value}}. Send this payment another way, or change it if it is a slip.',
    'form',
  ],
  'wrong-currency': ['Currency not allowed', '{{bank}} takes only {{currencies}}{{within}}. Send this payment another way.', 'form'],
  'replaced-by-euro': [
    'Currency replaced by the euro',
    '{{value}} gave way to the euro on {{since, day}}, at {{rate}} to the euro. Change the currency and the amounts.',
  ],
  'control-total': [
    'Total does not add up',
    'The {{field}} is {{stated, amount}}, and the rows add up to {{expected, amount}}. Check that no row is lost or changed before you accept the new total.',
  ],
  'control-count': [
    'Count does not add up',
    'The {{field}} is {{stated}}, and the file gives {{expected}}. Check that no row is lost before you accept the new count.',
  ],
  'column-differs': [
    'Changed in one column only',
    'The column “{{column}}” only shows what the bank’s own columns further right say, and those give “{{wanted}}”. Change them too, or this change is lost.',
  ],
  'currency-assumed': [
    'Currency assumed',
    'The file does not state its currency, so {{currency}} is assumed. Choose the currency of the account in the format’s settings to settle it.',
  ],
  'balances-disagree': [
    'Balances do not add up',
    'The opening balance and the entries give {{expected, amount}}, and the closing balance is {{stated, amount}}: a difference of {{difference, amount}}. An entry or a page may be missing.',
  ],
  'sequence-number': [
    'Out of sequence',
    'The {{field}} is {{stated}} where {{expected}} is due. Check that no row is lost, then number it again.',
  ],

  'not-a-date': [
    'Date not understood',
    'The {{field}} “{{value}}” is not a date, or could mean two different ones. Type it as 22.12.2026.',
  ],
  'impossible-date': ['No such day', 'The {{field}} “{{value}}”, read as {{pattern}}, is not in the calendar. Correct it.'],
  'date-spelling': ['Date misspelt', '{{bank}} expects the {{field}} as {{pattern}}. Write it {{wanted}}.'],
  'past-date': ['Date in the past', 'The {{field}} has passed, and {{bank}} refuses that{{within}}. Choose today or a later day.', 'form'],
  'past-date-moved': [
    'Date in the past',
    'The {{field}} has passed, so {{bank}} will use the nearest possible day. Choose another if that is not what you want.',
    'form',
  ],
  'past-date-unusual': ['Date in the past', 'The {{field}} has passed. Check that this is not an old file, and choose a new day.', 'form'],
  'too-far-ahead': [
    'Date too far ahead',
    '{{bank}} takes no {{field}} after {{last, day}}{{within}}. Choose an earlier day, or upload the file later.',
    'form',
  ],
  'not-a-banking-day': ['Not a banking day', 'The {{field}} is not a banking day {{calendar}}. The next one is {{next, day}}.', 'form'],
  'future-date': ['Date in the future', 'The {{field}} cannot be in the future. Correct it.'],

  'not-an-iban': [
    'Not an IBAN',
    'The {{field}} must be an IBAN, which starts with a country code and two digits. Ask the account’s holder for it.',
    'shape',
  ],
  'iban-length': [
    'IBAN of the wrong length',
    'This IBAN has {{length}} characters; one from {{country}} has {{wanted}}. Compare it with the original.',
  ],
  'iban-checksum': [
    'IBAN cannot exist',
    'This IBAN cannot exist: its check digits do not fit, so a character is wrong. Compare it with the original.',
  ],
  'iban-form': [
    'IBAN cannot exist',
    'This IBAN has a letter where one from {{country}} has a digit, or the reverse. Compare it with the original.',
  ],
  'iban-country': [
    'IBAN from another country',
    'The {{field}} must be an IBAN from {{country}}{{within}}. Check it, or send the payment another way.',
    'form',
  ],
  'unknown-bank': ['Unknown bank', 'The bank code {{code}} is not on our list of {{listDate}}. Check it; the bank may be new.'],
  'czech-account-checksum': [
    'Account cannot exist',
    'This account number cannot exist: it fails the modulo 11 check, so a digit is wrong. Compare it with the original.',
  ],
  'bic-length': ['BIC of the wrong length', 'This BIC has {{length}} characters and must have 8 or 11. Compare it with the original.'],
  'bic-form': ['Not a BIC', 'A BIC has six letters, then two or five letters or digits. Compare it with the original.'],
  'bic-country': [
    'Not a BIC',
    'The fifth and sixth letters of a BIC are a country, and {{country}} is none. Compare it with the original.',
  ],
  'bic-iban-mismatch': ['BIC and IBAN disagree', 'The BIC {{value}} does not look like the bank of {{iban}}. Check both.', 'iban'],
  'unknown-country': ['Unknown country', '“{{value}}” is not a country code. Use one of two letters, such as DE.'],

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
  'not-understood': ['Value not understood', 'The {{field}} “{{value}}” is not understood. Type one of {{values}}.'],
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
