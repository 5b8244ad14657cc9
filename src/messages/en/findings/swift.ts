import type { FindingTexts } from '../../texts';

export const swift = {
  'space-in-tag': [
    'Space inside a field',
    'The parts of field {{name}} must stand side by side, and there is a space next to the {{field}}. Remove it.',
    'form',
  ],
  'swift-field-order': ['Fields out of order', 'Field {{name}} must come before field {{other}}. Put the fields in SWIFT’s order.', 'form'],
  'swift-account-as-name': [
    'Account in place of the name',
    'The {{field}} is an IBAN. Without a slash before it, the bank takes it for a name. Move it to the account.',
  ],
  'swift-reference-slash': [
    'Slash in a reference',
    'The {{field}} cannot start or end with a slash, or have two in a row. Remove them.',
    'form',
  ],
  'swift-line-start': [
    'Line starts wrongly',
    'A line of a SWIFT message cannot start with a colon or a hyphen. Start the {{field}} differently.',
    'form',
  ],
  'swift-needed-with': ['Missing value', 'The {{field}} is missing; SWIFT requires it with {{other}}. Fill it in.', 'form'],
  'swift-barred-with': [
    'Values cannot go together',
    'SWIFT does not take this {{field}} with {{other}}. Clear or change one of them.',
    'form',
  ],
  'swift-option': ['Wrong form of field', 'This type of message has no field {{name}}. Name the bank by its BIC.'],
  'swift-numbered-line': [
    'Line without its number',
    'In option F the name follows 1/, the street 2/, and the country and town 3/, as in 3/DE/Berlin. Number the {{field}} so.',
    'form',
  ],
  'swift-party-identifier': [
    'Slash missing',
    'The {{field}} must start with a slash, or with two before a clearing code, as in //SC200000. Correct it.',
    'form',
  ],
  'swift-time': ['Time misspelt', 'A time indication is a code, a time and its offset, as in /CLSTIME/0915+0100. Correct it.'],
  'swift-code-word': [
    'Code word missing',
    'A note to the bank starts with a code between slashes, such as /ACC/, and goes on after “//”. Without that it may be handled by hand.',
  ],
  'swift-instruction': [
    'Unknown instruction',
    '“{{item}}” is not allowed. The codes are {{codes}}; only {{withText}} may have a slash and up to 30 characters after them.',
  ],
  'swift-instruction-conflict': ['Instructions conflict', 'The code {{one}} cannot be given with {{other}}. Remove one of them.'],
  'swift-instruction-order': ['Instructions out of order', 'SWIFT prescribes the order of the {{field}}. Sort them.', 'form'],
  'swift-charge': ['Charge misspelt', 'A charge is a currency and an amount with a decimal comma, as in EUR12,50. Correct it.'],
  'swift-charge-currency': ['Charge in another currency', 'The {{field}} must be in the payment’s currency. Correct them.'],
  'swift-sender-charges': [
    'Sender’s charges missing',
    'Where the payee pays all charges, a message between banks must state the sender’s, even if zero. Fill them in, unless your bank does.',
    'form',
  ],
  'swift-instructed-amount': [
    'Amounts disagree',
    'After charges the {{field}} comes to {{settled, amount}}, and the payment is for {{amount, amount}}. Check both.',
  ],
  'swift-message-index': [
    'Message index misspelt',
    'The {{field}} is this message’s number and the count of messages, as in 1/1. Correct it.',
    'form',
  ],
  'swift-one-currency': [
    'Several currencies in one debit',
    'Payments that are debited as one sum must be in one currency. Clear the {{field}}, or split the message.',
    'form',
  ],
  'swift-page-missing': [
    'Pages do not join',
    'This page opens with {{opening, amount}}, and the one before closes with {{closing, amount}}. A page may be missing: download the statement again.',
  ],
} as const satisfies FindingTexts;
