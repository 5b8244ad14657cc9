import type { FindingTexts } from '../../texts';

export const latvian = {
  'text-not-quoted': [
    'Text without quotation marks',
    'The {{field}} must stand in quotation marks in the file. Write the line again.',
    'form',
  ],
  'quote-beside-comma': [
    'Quotation mark beside a comma',
    'The {{field}} has a quotation mark next to a comma, which {{bank}} may take for the end of the field. Put a space between them.',
  ],
  'capitals-and-digits': [
    'Characters not allowed',
    'The {{field}} may hold only the capitals A to Z and digits. Compare it with the original.',
    'form',
  ],
  'account-alphabet': [
    'Characters not allowed',
    'The {{field}} may hold only the capitals A to Z, digits and / - \\. Compare it with the original.',
    'shape',
  ],
  'not-a-norvik-account': [
    'Not an account at the bank',
    'Accounts at {{bank}} are Latvian IBANs with the bank code LATB. Check the {{field}}.',
    'form',
  ],
  'too-long-for-euro-file': [
    'Account too long',
    'The account has {{length}} characters, and a euro payment has room for 21. Send it as a currency transfer.',
    'shape',
  ],
  'card-for-account': [
    'Card number for an account',
    'This looks like the number on a card; {{bank}} needs the number of the card’s account. Ask the payee for it.',
    'shape',
  ],
  'latvian-tax-id': [
    'Not a Latvian tax number',
    'The {{field}} must be a registration number of 9 digits, a taxpayer’s code of 11, LV and 11 digits, or a personal code such as 010190-12345. Correct it.',
  ],
  'external-payment-code': [
    'Not an external payment code',
    'The codes of the Bank of Latvia’s classifier have three digits. Take this one from there.',
  ],
  'test-key-form': [
    'Not a test key',
    'The test key is one number from the code table, or two from a DigiPass, as in 12-123456. Correct it.',
    'form',
  ],
  'too-long-together': [
    'Too long together',
    'The {{what}} have {{length}} characters together; {{bank}} allows 140. Shorten them.',
    'form',
  ],
  'old-rouble-code': ['Old currency code', 'RUR has not been the rouble’s code since 1998. Use RUB.', 'form'],
  'no-conversion-amount': ['Amount missing', 'A conversion needs the amount to sell or the amount to buy. Fill in one of them.'],
  'both-conversion-amounts': [
    'Two amounts',
    'A conversion gives one amount, and the bank works out the other at its rate. Clear the one that may vary.',
  ],
  'conversion-amount-large': [
    'Amount may be too large',
    '{{bank}} gives both 9 and 10 digits as the most in a conversion. Ask the bank, or split the amount.',
  ],
  'nothing-to-convert': ['Same currency twice', 'The currency bought is the currency sold. Change one of them.'],
} as const satisfies FindingTexts;
