import type { FindingTexts } from '../../texts';

export const ibank2 = {
  'mfo-length': ['MFO of the wrong length', 'The {{field}} has {{length}} digits, and an MFO has 6. Compare it with the original.'],
  'mfo-checksum': ['MFO looks mistyped', 'The last digit of the MFO {{value}} does not fit the others. Compare it with the original.'],
  'mfo-iban-mismatch': ['MFO and IBAN disagree', 'The IBAN {{iban}} is at the bank with the MFO {{wanted}}, not {{value}}. Check both.'],
  'ukrainian-account-length': [
    'Account too long',
    'The {{field}} has {{length}} digits; {{bank}} takes an account of at most {{max}} digits, or an IBAN. Ask the holder for the IBAN.',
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
} as const satisfies FindingTexts;
