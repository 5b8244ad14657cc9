import type { FindingTexts } from '../../texts';

export const romanian = {
  'cui-cnp-length': [
    'Not a CUI or CNP',
    'The {{field}} has {{length}} digits; a CUI has up to 10 and a CNP has 13. Compare it with the original.',
  ],
  'cui-cnp-checksum': ['CUI or CNP looks wrong', 'The last digit of the {{field}} does not fit the others. Compare it with the original.'],
  'ing-debit-mark': ['Debit mark missing', 'The payer’s account in field 52 must follow “/D/”. Add the mark.', 'form'],
  'ing-account-slash': ['Slash missing', 'The payee’s account in field 59 must follow a slash. Add it.', 'form'],
  'ing-own-account': [
    'Not an ING account',
    'The {{field}} must be a Romanian IBAN at ING, or a short account number of 10 or 12 digits. Give the account that is to be debited.',
    'form',
  ],
  'ing-foreign-only': [
    'Lei in a foreign file',
    'A file of foreign currency payments cannot hold one in RON. Move it to a file of domestic payments.',
    'form',
  ],
  'ing-bank-missing': [
    'Payee’s bank missing',
    'The payee’s bank is not named. Give its BIC, or else its name, address and country.',
    'form',
  ],
  'ing-speed': [
    'Counts as SPOT',
    '{{bank}} knows the speeds SVD (same day) and SPOT, and takes “{{value}}” for SPOT. Choose one of the two.',
  ],
  'ing-town-too-long': [
    'Too long',
    'With its country code the {{field}} has {{length}} characters; {{bank}} allows 35. Shorten it.',
    'form',
  ],
} as const satisfies FindingTexts;
