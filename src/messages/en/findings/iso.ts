import type { FindingTexts } from '../../texts';

export const iso = {
  'iso-no-document': [
    'Document element missing',
    'The message must stand inside an element named Document. Write the file again in the standard’s form.',
  ],
  'iso-namespace': [
    'Wrong message version',
    'The file must name its version as {{wanted}}, or the bank will not know how to read it. Write the file again as that version.',
  ],
  'iso-envelope': [
    'Message in an envelope',
    'The message is wrapped in {{element}}, which a bank’s upload page seldom takes. Write the file again without it.',
  ],
  'not-a-moment': ['Time not understood', 'The {{field}} must be a day and a time, written as 2026-12-22T09:30:00. Correct it.'],
  'bank-not-stated': [
    'Bank not stated',
    'The {{field}} is missing. Fill it in, or state the bank as NOTPROVIDED, which is enough with an IBAN.',
  ],
  'stated-at-both-levels': [
    'Stated twice',
    'The {{field}} is given both for this payment and for its group, and some banks refuse that. Clear one of them.',
  ],
  'creditor-reference-checksum': [
    'Reference cannot exist',
    'The check digits of this RF reference do not fit, so a character is wrong. Compare it with the invoice.',
  ],
  'sepa-slashes': ['Slash not allowed here', 'In SEPA the {{field}} may not start or end with “/”, or hold “//”. Remove those slashes.'],
  'outside-sepa': ['Account outside SEPA', 'This IBAN is from {{country}}, which SEPA does not reach. Send it as a foreign payment.'],
  'sepa-one-message': [
    'Only one message',
    'SEPA carries one message of 140 characters. Move what matters into the first, and clear the others.',
  ],
  'sepa-address-lines': ['Too many address lines', 'SEPA carries two address lines. Move this one into them, and clear it.'],
  'message-and-reference': ['Message and reference', 'SEPA carries a message or the payee’s reference, not both. Clear one of them.'],
  'address-in-lines': [
    'Address without town or country',
    'The {{field}} has no value of its own. SEPA is phasing out addresses made only of free lines, though the ban planned for November 2026 is reported as postponed. Fill in the town and the country.',
  ],
} as const satisfies FindingTexts;
