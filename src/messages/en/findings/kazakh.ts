import type { FindingTexts } from '../../texts';

export const kazakh = {
  'newer-than-document': [
    'Newer than the format',
    'The {{field}} is {{form}}, which came into use after {{bank}} described this file in 2009. Ask the bank whether it takes it here.',
    'form',
  ],
  'rnn-check-digit': [
    'Tax number looks wrong',
    'The {{field}} has the check digit of neither an RNN nor an IIN or BIN. Compare it with the original.',
  ],
  'card-check-digit': [
    'Card number looks wrong',
    'The {{field}} does not end in the check digit that card numbers have. Compare it with the original.',
  ],
  'unlisted-characters': [
    'Characters not on the bank’s list',
    'The {{field}} has {{characters}}, which {{bank}} uses in its own samples and does not list as allowed. Replace them to be sure.',
    'form',
  ],
  'value-between-fields': [
    'Value out of place',
    'Position {{position}} of the line holds “{{value}}” and must be empty: a “#” may be missing or misplaced. Move the value to its field, and clear it here.',
  ],
  'eknp-form': [
    'Not an EKNP',
    'The EKNP is the sender’s code (2 digits), the payee’s code (2), the currency (3 capitals) and the purpose code (3), as in 1717KZT710. Correct it.',
  ],
  'eknp-currency': ['EKNP in another currency', 'The EKNP must name the payment’s own currency, {{currency}}. Correct it.', 'form'],
  'budget-code-needless': [
    'Budget code outside a budget payment',
    'The budget code is only for payments to the budget, whose purpose code starts with 9. Check the EKNP, or clear the code.',
    'form',
  ],
  'tenge-abroad': [
    'Tenge in a foreign currency file',
    'This file is for foreign currencies. Send a payment in tenge in the national currency format.',
    'form',
  ],
  'routing-code-form': ['Code does not fit its type', 'A bank code of type {{method}} has {{length}} digits. Check the code and its type.'],
  'routing-needs-bic': ['Not a BIC', 'A bank code of type IS is a BIC of 8 or 11 capitals and digits. Check the code and its type.'],
  'routing-incomplete': [
    'Bank code incomplete',
    'A bank’s code and its type go together, and the {{field}} is empty. Fill both or neither.',
  ],
  'account-signs': [
    'Characters not allowed',
    'The {{field}} may hold only English letters, digits, spaces and simple punctuation. Compare it with the original.',
    'shape',
  ],
  'kbe-for-cards': [
    'Wrong payee’s code',
    'The payee’s code (KBe) is 19 for residents’ cards, 29 for non-residents’, and the sender’s own code for corporate cards. Choose one of these.',
    'form',
  ],
  'period-form': ['Not a period', 'The period is a month and a year, as in 11/2026. Correct it.'],
  'sik-form': ['Not a SIK', 'A SIK has 16 English capitals and digits. Copy it from the employee’s SIK card.'],
  'two-surnames': [
    'Two surnames in one field',
    'A changed surname goes into two fields: the part before the “/” here, the rest in the second surname. Split it.',
    'form',
  ],
} as const satisfies FindingTexts;
