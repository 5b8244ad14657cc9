import type { FindingTexts } from '../../texts';

export const ifobs = {
  'heading-row-missing': [
    'Headings missing',
    'The sheet {{found}} has no row of headings, and {{bank}} would skip its first row. Add the headings.',
    'form',
  ],
  'sheet-name': ['Sheet’s name', 'The sheet is called “{{found}}”; {{bank}} looks for “{{wanted}}”. Rename it.', 'form'],
  'not-a-date-cell': [
    'Date stored as text',
    'The {{field}} is stored as text; {{bank}} needs a cell of the type Date. Write it again as one.',
    'form',
  ],

  'employee-code': [
    'Not a tax number',
    'The {{field}} “{{value}}” must be 10 digits, or a passport: 9 digits, or two Cyrillic capitals and 6 digits. Compare it with the original.',
  ],
  'repeated-digit': [
    'Not a tax number',
    'The {{field}} “{{value}}” is one digit repeated, and names nobody. Give the tax number or the passport.',
  ],
  'passport-form': [
    'Not a passport number',
    'A resident’s passport has two Cyrillic capitals and 6 digits, or 9 digits if it is a card. Compare it with the original.',
  ],
  'passport-expired': ['Passport has expired', 'The {{field}} has passed. Ask the employee for the new passport.'],
  'register-number': [
    'Odd register number',
    'The {{field}} is 8 digits, a hyphen and 5 digits on an identity card. Compare it with the original.',
  ],
  'sex-letter': ['Wrong letter for the sex', 'The {{field}} must be the {{alphabet}} capital {{male}} or {{female}}. Correct it.', 'form'],
  'name-spaces': ['Spaces in a name', 'The parts of the {{field}} must have exactly one space between them. Tidy it.', 'form'],
  'name-part-too-long': [
    'Part of a name too long',
    'A part of the {{field}} has {{length}} characters; {{bank}} has room for {{max}} in each. Shorten it.',
    'form',
  ],
  'one-word-name': [
    'Name of one word',
    '{{bank}} splits the {{field}} at its spaces, and this one has none. Give the surname, the first name and the patronymic.',
    'form',
  ],
  'card-name-cut': [
    'Will be cut',
    'The {{field}} is too long for a card, so {{bank}} keeps “{{kept}}”. Change it if that is not what you want.',
    'form',
  ],
  'latin-i': [
    'Latin i for the Ukrainian letter',
    'The DOS code page has no Ukrainian і, so the Latin i stands for it, here and in any later row. Use the XLS or XML format if that matters.',
    'form',
  ],
  'phone-form': [
    'Phone number misspelt',
    '{{bank}} expects the {{field}} as {{example}}, with no spaces, hyphens or brackets. Correct it.',
    'form',
  ],
  'phone-needed': ['No phone number', '{{bank}} requires a home, work or mobile phone for each employee. Fill in one of them.', 'form'],
  'address-parts': [
    'Address not in seven parts',
    'With semicolons, the {{field}} must have seven parts: postcode, region, district, town, street, house and flat. Keep the semicolon of an empty part.',
    'form',
  ],

  'account-iban-mismatch': [
    'Account and IBAN disagree',
    'The IBAN beside the {{field}} is that of the account {{wanted}}, not {{value}}. Check both.',
    'iban',
  ],
  'iban-needed': [
    'IBAN missing',
    'The bank works with IBANs only, and this account is given by its old number. Fill in the {{field}}.',
    'form',
  ],
  'account-number-needed': [
    'Account number missing',
    'The bank works with account numbers only, and this account is given by its IBAN. Fill in the {{field}}.',
    'form',
  ],
  'debit-account-unused': [
    'Payer’s account not used',
    'The sheet is marked as paid from another bank, and names a payer’s account too. Clear the account, or change the mark.',
    'form',
  ],
  'only-mfo': [
    'Account at another bank',
    'This format pays only accounts at the bank with the MFO {{mfo}}. Check the {{field}}, or choose another format.',
    'form',
  ],
  'iban-at-other-bank': [
    'Account at another bank',
    'This IBAN is not at the bank with the MFO {{mfo}}, the only one that this format pays. Check it, or choose another format.',
    'form',
  ],

  'letters-and-digits': ['Letters and digits only', 'The {{field}} may hold only letters and digits. Remove the other characters.', 'form'],
  'not-a-minute': ['Time not understood', 'The {{field}} must be a real day and time, as 202612220930. Correct it.'],
  'accruals-name': [
    'File name in the header',
    'The {{field}} must be PC, the client’s 6 digits, a point and a number of 3 digits, as PC002345.001. Correct it.',
    'form',
  ],
  'accruals-name-client': [
    'File name in the header',
    'The {{field}} should have the client’s code, {{code}}, after PC. Check both.',
    'form',
  ],
  'last-payslip-line': [
    'Line may not be printed',
    'The bank’s table ends at line 48 of a payslip. Move this text to an earlier line.',
    'form',
  ],
} as const satisfies FindingTexts;
