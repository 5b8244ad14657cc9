import type { FindingTexts } from '../../texts';

export const british = {
  'uk-modulus': [
    'Account may be mistyped',
    'This account number does not fit the sort code {{sortCode}} by Vocalink’s table {{version}}, so a digit of either may be wrong. Compare both with the original.',
  ],
  'uk-account-short': [
    'Short account number',
    'A UK account number has eight digits, and this one has fewer. Check it; a spreadsheet may have dropped leading zeros.',
  ],
  'bacs-mixed-directions': [
    'Payments and collections mixed',
    'The file has both payments and collections, and {{bank}} imports a file as one or the other. Check the codes, or split the file.',
    'one-file',
  ],
  'bacs-taken-for-contra': [
    'Payment would be skipped',
    '{{bank}} skips a record whose reference starts with CONTRA, so this one would not be paid. Start the reference differently.',
    'form',
  ],
  'bacs-label-length': [
    'Label too long',
    'The {{label}} label has {{length}} characters; {{bank}} takes 80 at most. Shorten it in the source view, or remove it: the bank does not need it.',
    'form',
  ],

  'barclays-country': [
    'Country not on the list',
    '“{{value}}” is not on Barclays’ list of countries. Write the name as the list does, such as USA or GERMANY, or leave the line out.',
    'form',
  ],
  'barclays-sort-code': ['Sort code misspelt', 'A UK sort code is written as SC and six digits, such as SC200000. Correct it.'],
  'barclays-clearing-system': [
    'Clearing system missing',
    'A routing code starts with the two letters of its clearing system, such as SC in the UK or FW in the USA. Add them.',
    'form',
  ],
  'barclays-debit-bank': [
    'Payer’s bank not understood',
    'The {{field}} must be a BIC, or SC and a sort code of six digits. Correct it, or leave it out.',
  ],
  'barclays-iban-needed': [
    'IBAN needed',
    '{{bank}} needs an IBAN for an account in the EU, Iceland, Liechtenstein, Norway or Switzerland. Ask the payee for it.',
    'form',
  ],
  'barclays-bic-needed': [
    'BIC needed',
    '{{bank}} needs the BIC of a bank in the EU, Iceland, Liechtenstein, Norway or Switzerland. Ask the payee for it.',
    'form',
  ],
  'barclays-bank-unclear': [
    'Payee’s bank unclear',
    'Give the BIC of the payee’s bank, or its name and first address line with its routing code or country. A Same Day Payment needs only its sort code, as the routing code.',
    'form',
  ],
  'barclays-sepa-charges': ['Charges must be shared', 'The charges of a SEPA credit transfer are always shared. Choose SHA.', 'form'],
  'barclays-eu-pricing': [
    'Charges must be shared',
    '{{bank}} allows only shared charges for up to EUR 50,000 to the EU, the EEA or Switzerland. Choose SHA.',
    'form',
  ],
  'barclays-eu-pricing-by-rate': [
    'Charges may have to be shared',
    '{{bank}} allows only shared charges for up to EUR 50,000 to the EU, the EEA or Switzerland. Choose SHA unless this payment is worth more.',
    'form',
  ],
  'barclays-payee-pays': [
    'Payee cannot pay all charges',
    'The payee cannot bear all the charges of a payment to the EU or the EEA in one of their currencies. Choose SHA.',
    'form',
  ],
  'barclays-payer-pays': [
    'Charges may have to be shared',
    'In a payment to the EU or the EEA in one of their currencies, you may bear all the charges only if the debit account is in another currency. If it is not, choose SHA.',
    'form',
  ],
  'barclays-sepa-notice': [
    'Too soon for SEPA',
    '{{bank}} needs a SEPA credit transfer two working days before its value date. Choose {{earliest, day}} or later, or remove /REC/SCT to send it as an International Payment.',
    'form',
  ],
  'barclays-outside-sepa': [
    'Account outside SEPA',
    'This account is not in a SEPA country, so {{bank}} may send the payment as a dearer International Payment. Check the account.',
    'form',
  ],
  'barclays-other-payer': [
    'Debit account at another bank',
    'The debit account does not look like one at Barclays. Check that it is the right one, and is registered in BusinessMaster.',
    'form',
  ],
  'barclays-sepa-payer': [
    'Debit account not for SEPA',
    'A SEPA credit transfer must come from a Barclays account in the UK, Ireland or Frankfurt; from another it may go as a dearer International Payment. Check the account.',
    'form',
  ],
  'barclays-sepa-mark': [
    'SEPA request out of place',
    '/REC/SCT asks for SEPA only in capitals at the very start of the details, so this would go as a dearer International Payment. Put it first.',
    'form',
  ],
  'barclays-hold': ['Instruction not allowed', '{{bank}} rejects an imported payment with /HOLD. Clear it, or enter this payment by hand.'],
  'barclays-slash': ['Slash missing', 'In the file the {{field}} must have “{{slashes}}” before it. Write the record again.', 'form'],
  'barclays-correspondent': [
    'Differs from the payer',
    'Field 53 must match field 50, which has {{wanted}}. Correct one of them, or clear field 53.',
  ],
  'barclays-deal-form': [
    'Not a deal',
    'Field 72 may hold only a currency deal, as /REC/DEAL1234567-RATE1,25. Use the deal’s own columns, and clear this text.',
  ],
  'barclays-deal-incomplete': ['Deal incomplete', 'A currency deal is quoted by its number and its rate. Give both, or neither.'],
  'barclays-end-mark': ['Payments run together', 'This payment lacks the line “-” that sets it apart from the next. Add it.', 'form'],
  'barclays-record-lines': [
    'Wrong number of lines',
    'This payment has {{found}} lines; {{bank}} expects {{wanted}}, the blank ones included. Check that each value is in its column, then write the record again.',
  ],
  'barclays-pence-or-pounds': [
    'Pence or pounds?',
    'Other values in the file have a point, and “{{value}}” has none, so it is read as pence: {{read, amount}}. Check it; a spreadsheet may have dropped its decimals.',
  ],
  'barclays-unquoted': [
    'Quotation marks missing',
    '{{bank}} expects each field of this format in quotation marks, the empty ones too. Write the record again.',
    'form',
  ],
  'barclays-collection-length': [
    'Line too long',
    'This line has {{length}} characters; {{bank}} needs a collection in fewer than 70, or it loses the Bacs code. Shorten the name, or save the file as SIF.',
    'form',
  ],
  'barclays-code-cut': [
    'Bacs code cut off',
    '{{bank}} reads only 70 of this line’s {{length}} characters, which cuts off the Bacs code. Clear the code: a blank one means a payment too.',
  ],
  'barclays-reference-cut': [
    'Reference cut off',
    '{{bank}} reads only 70 characters of a line, so the reference loses its last {{lost}}. Shorten the name, or save the file as SIF.',
  ],

  'hsbc-other-type': [
    'Column of another type',
    '{{bank}} has no {{field}}{{within}}, so it may not arrive. Clear it, or check the type of payment.',
    'form',
  ],
  'hsbc-faster-date': [
    'Must be dated today',
    'A Faster Payment must be dated on the day of the upload. Choose {{today, day}}, or another type of payment.',
    'form',
  ],
  'hsbc-bacs-date': [
    'Too soon for Bacs',
    'The date of a Bacs payment is the day of processing, at the earliest the working day after the upload. Choose {{earliest, day}} or later; the money arrives a working day after that.',
    'form',
  ],
  'hsbc-eea-charges': [
    'Charges must be shared',
    'The charges of a payment to the EEA in one of its currencies must be shared. Choose SHAR.',
    'form',
  ],
  'hsbc-bank-country': ['Country and BIC disagree', 'The BIC is that of a bank in {{wanted}}, not {{value}}. Check both.'],
  'hsbc-address-country': ['Country missing', '{{bank}} expects the payee’s address to include the country. Fill it in.', 'form'],
  'hsbc-faster-authorisation': [
    'Needs file level authorisation',
    '{{bank}} takes Faster Payments only with detailed file level authorisation. Upload the file so, or choose another type of payment.',
    'form',
  ],
  'hsbc-service-user': [
    'Does not fit the authorisation',
    'A Bacs payment needs your service user number with file level authorisation, and must not have one at instruction level. Change the number or the authorisation.',
    'form',
  ],
} as const satisfies FindingTexts;
