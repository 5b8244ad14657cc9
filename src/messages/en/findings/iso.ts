import type { FindingTexts } from '../../texts';

export const iso = {
  'iso-no-document': [
    'Document element missing',
    'The message must stand inside an element named Document. Write the file again in the standard’s form.',
    'form',
  ],
  'iso-namespace': [
    'Wrong message version',
    'The file must name its version as {{wanted}}, or the bank will not know how to read it. Write the file again as that version.',
    'form',
  ],
  'iso-envelope': [
    'Message in an envelope',
    'The message is wrapped in {{element}}, which a bank’s upload page seldom takes. Write the file again without it.',
    'form',
  ],
  'xml-no-namespace': [
    'Element outside the message',
    'The element {{element}} has xmlns="", which takes it out of the message. Write the record again.',
    'form',
  ],
  'not-a-moment': ['Time not understood', 'The {{field}} must be a day and a time, written as 2026-12-22T09:30:00. Correct it.', 'form'],
  'bank-not-stated': [
    'Bank not stated',
    'The {{field}} is missing. Fill it in, or state the bank as NOTPROVIDED, which is enough with an IBAN.',
    'form',
  ],
  'stated-at-both-levels': [
    'Stated twice',
    'The {{field}} is given both for this payment and for its group, and some banks refuse that. Clear one of them.',
  ],
  'creditor-reference-checksum': [
    'Reference cannot exist',
    'The check digits of this RF reference do not fit, so a character is wrong. Compare it with the invoice.',
  ],
  'sepa-slashes': [
    'Slash not allowed here',
    'In SEPA the {{field}} may not start or end with “/”, or hold “//”. Remove those slashes.',
    'form',
  ],
  'outside-sepa': [
    'Account outside SEPA',
    'This IBAN is from {{country}}, which SEPA does not reach. Send it as a foreign payment.',
    'form',
  ],
  'sepa-one-message': [
    'Only one message',
    'SEPA carries one message of 140 characters. Move what matters into the first, and clear the others.',
    'form',
  ],
  'sepa-address-lines': ['Too many address lines', 'SEPA carries two address lines. Move this one into them, and clear it.', 'form'],
  'message-and-reference': [
    'Message and reference',
    'SEPA carries a message or the payee’s reference, not both. Clear one of them.',
    'form',
  ],
  'address-in-lines': [
    'Address without town or country',
    'The {{field}} has no value of its own. SEPA is phasing out addresses made only of free lines, though the ban planned for November 2026 is reported as postponed. Fill in the town and the country.',
    'form',
  ],

  'not-supported': [
    'Not supported by the bank',
    '{{bank}} does not support the {{field}}, so it will not arrive and the file may be refused. Move it to another field if it matters.',
    'form',
  ],
  'not-own-account': [
    'Account at another bank',
    'The {{field}} must be an account with {{bank}}. Give that account, or choose the format of the bank that keeps this one.',
    'form',
  ],
  'symbol-in-message': [
    'Payment symbol too long or not a number',
    'Each symbol at the start of the message has at most ten digits, as in VS/123/SS/456/KS/0308. Correct it.',
  ],
  'symbols-misspelt': [
    'Payment symbols misspelt',
    '{{bank}} passes symbols on only if the message starts as VS/123/SS/456/KS/0308 does. Write them so.',
  ],
  'slovak-symbols': [
    'Symbols for Slovakia',
    'In a payment to Slovakia the {{field}} must list all three symbols, as in /VS123/SS/KS0308, with at most 10, 10 and 4 digits. Write it so, or as NOTPROVIDED.',
    'form',
  ],

  'creditor-id': [
    'Creditor identifier cannot exist',
    'The {{field}} cannot exist: it starts with a country and two check digits, and these do not fit. Compare it with the bank’s letter.',
  ],
  'collection-too-soon': [
    'Too soon to collect',
    'A SEPA direct debit must reach the payer’s bank one banking day before it is due. Choose a later day.',
    'form',
  ],
  'schemes-mixed': [
    'Core and B2B in one file',
    'The file starts with {{first}} collections, and Core and B2B may not share a file. Split it.',
    'one-file',
  ],
  'amendment-unexplained': [
    'Amendment not described',
    'The mandate is marked as amended, and nothing says what it was before. Give the former value, or take the mark off.',
  ],
  'amendment-unflagged': [
    'Amendment not marked',
    'Former values of the mandate are given, and it is not marked as amended. Mark it, or clear them.',
  ],
  'debit-outside-eea': [
    'Payer’s address expected',
    'One of the banks is outside the European Economic Area, so SEPA wants the payer’s address. Fill it in.',
    'form',
  ],
} as const satisfies FindingTexts;
