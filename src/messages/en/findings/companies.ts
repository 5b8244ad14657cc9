import type { FindingTexts } from '../../define-rule';

/** A company's payees, and its payment runs. */
export const companies = {
  'payee-account-changed': [
    'Payee is listed with another account',
    'Your list of payees has {{name}} with {{account}}. A changed account is the usual sign of invoice fraud: confirm it on a telephone number that you already know.',
    'screening',
  ],
  'payee-details-known': [
    'Known from the list of payees',
    'This row lacks what your list of payees has: {{details}}. You can fill it in.',
    'screening',
  ],
  'payee-name-confirmed': [
    'Bank confirmed another name',
    'The bank has confirmed this account under the name “{{name}}”. Use that name.',
    'screening',
  ],
  'item-unreadable': ['Item not understood', 'This item has no amount or no currency, or is a direct debit. Correct it, or hold it back.'],
  'item-without-account': [
    'No account',
    'This item has no account, and your list of payees has none for it, or more than one. Give the account, or hold the item back.',
  ],
  'item-unrouted': ['No suitable format', 'None of the account’s formats can take this payment. {{format}}: {{reason}}'],
  'item-of-other-payer': [
    'Not the company’s account',
    'This item is to be paid from an account that the company does not have. Add the account, or hold the item back.',
  ],
  'item-is-credit': ['Treated as a credit note', 'The list says “{{value}}”, so this amount is deducted although it has no minus sign.'],
  'item-listed-twice': ['Listed twice', 'The same item is in row {{row}} of {{name}}.'],
  'item-sent-before': ['Sent before', 'An item with this number was sent on {{day, day}}, in {{name}}. Check that it is not paid twice.'],
  'bad-part': ['Part payment not understood', 'The part payment “{{value}}” must be more than zero and at most {{most, amount}}.'],
  'item-rejected': ['Rejected last time', 'The bank rejected its payment in {{name}} of {{day, day}}. {{why}}'],
  'item-returned': ['Returned last time', 'Its payment in {{name}} of {{day, day}} came back. {{why}}'],
  'currency-of-account': [
    'Currency assumed',
    'The list states no currency, so its amounts are taken to be in {{currency}}, like the first account.',
  ],
  'mostly-credits': [
    'Mostly negative amounts',
    'Most amounts are negative, and are treated as credit notes. Check that the list does not show invoices with a minus.',
  ],
} as const satisfies FindingTexts;
