import type { FindingTexts } from '../../define-rule';

/** What the bank answered, and what guards against paying twice or paying the wrong account. */
export const safeguards = {
  rejected: ['Rejected by the bank', 'The bank rejected this payment ({{code}}): {{meaning}} {{advice}}{{remark}}'],
  'rejected-unexplained': [
    'Rejected by the bank',
    'The bank rejected this payment ({{code}}) without a reason that we know. Ask the bank before you send it again.{{remark}}',
  ],
  'rejected-in-message': ['Named in the bank’s message', 'The bank’s message points to this payment: “{{text}}”'],
  'rejection-unsure': [
    'Perhaps rejected',
    'The bank rejected a payment ({{code}}) that could be any of rows {{rows}}. Ask the bank which was paid before you send any of them again.',
  ],
  'rejection-differs': [
    'Perhaps rejected',
    'The bank rejected a payment with this id ({{code}}), but for {{amount, amount}} or to another account. Check that this is the file that was uploaded.',
  ],
  'unsure-in-message': [
    'Perhaps rejected',
    'The bank’s message may mean that this payment was rejected: “{{text}}”. Ask the bank before you send it again.',
  ],
  'status-unknown': [
    'Status not understood',
    'The bank’s report has a status that we do not know ({{code}}), so it does not tell whether this payment was made. Ask the bank before you send it again.',
  ],
  'answers-contradict': [
    'The bank’s answers disagree',
    'According to {{names}}, the bank has both accepted and rejected this payment. Ask the bank before you send it again.',
  ],
  'counts-contradict': [
    'The bank’s answers disagree',
    'The bank’s report gives the number of rejected payments as {{stated}}, but marks {{found}}. Ask the bank about this one before you send it again.',
  ],
  'counts-unlisted': [
    'Perhaps rejected',
    'The bank’s report gives the number of rejected payments as {{stated}}, but names {{found}}. This may be one of the others: ask the bank.',
  ],
  'id-shared': [
    'Two files share an id',
    'This payment was saved in several files with one message id, and the bank’s report does not tell which it means. Ask the bank before you send it again.',
  ],
  'also-sent-later': [
    'Also in a later file',
    'This payment is also in {{name}}, which was saved later and which the bank has not answered. If that was uploaded too, do not send it again.',
  ],
  'statement-unsure': ['Statements unclear', 'The statements do not show clearly whether this was paid. {{explanation}}'],
  'debited-twice': [
    'Booked twice',
    'The statements have this payment more than once: see the entry of {{day, day}}. Ask the bank, and do not send it again.',
  ],
  returned: ['Returned', 'This payment came back on {{day, day}}. {{meaning}} {{advice}}'],
  'rejection-unmatched': [
    'Rejected payment not found',
    'The bank rejected a payment ({{code}}) that is not in this file: {{payment}}. Check that this is the file that was uploaded.',
  ],
  'rejection-unnamed': [
    'Rejected payments not named',
    'The bank accepted only a part of this batch, and its report does not say which. Ask the bank before you send any of it again.',
  ],
  'rejection-of-header': ['Named in the bank’s message', 'The bank’s message points to line {{line}}, which is not a payment: “{{text}}”'],
  'report-differs': [
    'Report’s figures differ',
    'The bank’s report states {{reported}}, but this file has {{own}}. Check that this is the file that was uploaded.',
  ],
  'name-close': ['Name nearly matches', 'The payee’s bank has the name as “{{name}}”. Use that name if this is the right payee.'],
  'name-differs': [
    'Name does not match',
    'The payee’s bank says that this name does not exactly match the account. Check with the payee, on a telephone number that you already know.',
  ],
  'name-unchecked': ['Name not verified', 'The payee’s bank could not check this name against the account. Check the account yourself.'],

  'paid-twice': ['Possibly paid twice', 'Row {{row}} looks like the same payment. Remove one unless you want to pay both.', 'screening'],
  'in-open-batch': [
    'Also in another batch',
    'Row {{row}} of {{name}} looks like the same payment. Upload only one of them unless you want to pay both.',
    'screening',
  ],
  'exported-before': [
    'Exported before',
    'The same payment was exported on {{day, day}}, in {{name}}. Check that it was not paid already.',
    'screening',
  ],
  'on-open-statement': [
    'Debited after all',
    'The bank rejected this payment, yet row {{row}} of {{name}} looks like its debit. Ask the bank before you send it again.',
    'screening',
  ],
  'account-changed': [
    'Payee’s account has changed',
    'On {{day, day}} you paid this payee to {{account}}. A changed account is the usual sign of invoice fraud: confirm it on a telephone number that you already know.',
    'screening',
  ],
  'own-replacement': [
    'Your replacement rule',
    'The {{field}} has “{{from}}”, which you replace with “{{to}}” in this format.',
    'screening',
  ],
} as const satisfies FindingTexts;
