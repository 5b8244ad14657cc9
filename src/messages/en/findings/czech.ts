import type { FindingTexts } from '../../texts';

export const czech = {
  'not-a-czech-account': [
    'Not a Czech account',
    'The {{field}} must be up to 10 digits, after a prefix of up to 6 and a dash if it has one, as in 19-2000145399. Type it without the bank code.',
    'shape',
  ],
  'account-at-other-bank': [
    'Account at another bank',
    'This format is for accounts at {{bank}}, and the {{field}} points to another bank. Check it, or choose another format.',
    'form',
  ],
  'iban-number-mismatch': [
    'IBAN and number disagree',
    'The {{field}} is not the account that the bank code, prefix and number beside it give. Correct one of them.',
  ],
  'bank-not-identified': [
    'Payee’s bank missing',
    '{{bank}} needs the BIC of the payee’s bank, or else its name, address and country. Fill in one or the other.',
    'form',
  ],
  'iban-expected-in-eea': ['IBAN expected', 'A payment to a bank in the EU or EEA should go to an IBAN. Ask the payee for it.', 'form'],
  'charges-shared-in-eea': [
    'Charges should be shared',
    '{{bank}} may take only shared charges for this payment to a bank in the EU or EEA. Choose shared charges.',
    'form',
  ],
  'unusual-value': [
    'Unusual value',
    '{{bank}} asks for {{wanted}} as the {{field}}, although it does not use it. Check that the file is meant for this bank.',
  ],
  'closing-separator-missing': [
    'Last separator missing',
    'Each of the {{wanted}} fields must end in “{{separator}}”, and the line has one too few. Check that each value is in its column, then fill the line up.',
    'form',
  ],

  'abo-zero-missing': [
    'Symbol left out',
    'The line has no {{symbol}} symbol, so the bank may misread what follows. Type the symbol, or fill its place with zeros.',
  ],
  'abo-message-parts': ['Too many parts', 'The message has more than four parts, and {{bank}} takes only four. Shorten it.', 'form'],
  'abo-own-account-twice': [
    'Own account given twice',
    'The group names your account, so the bank would take the one in this item for the counterparty’s. Clear one of them.',
  ],

  'csob-own-account': [
    'Own account looks wrong',
    'Your account number fails the modulo 11 check. Compare it with the original, unless it is an old foreign-currency account in IBIS form.',
  ],
  'csob-debit-too-early': [
    'Too early for another bank',
    'A direct debit from another bank cannot be due today. Choose {{next, day}} or later.',
    'form',
  ],
  'csob-priority-within-bank': [
    'Priority payment within ČSOB',
    'Only a payment to another bank can be a priority payment. Make it a standard one.',
    'form',
  ],
  'csob-meaningless-name': [
    'Name too short',
    'The {{field}} needs at least three letters or digits, not all the same. Give it in full.',
    'form',
  ],
  'csob-meaningless-message': [
    'Message too short',
    'The message needs at least three characters, not all the same. Say what the payment is for.',
    'form',
  ],

  'csas-not-sepa': [
    'Not a SEPA payment',
    'The line has the 47 fields of a SEPA payment, but is not in euros to a SEPA IBAN with shared charges and standard or express priority. The bank will send it as a foreign payment: check that this is meant.',
    'form',
  ],
  'csas-prieuro': [
    'Not a Prieuro payment',
    'A Prieuro payment must be in euros, to a European IBAN with its BIC, and with shared charges. Choose another priority.',
    'form',
  ],
  'csas-priority-withdrawn': [
    'Priority may be refused',
    'The bank’s Czech description knows only standard and express priority. Choose one of those.',
    'form',
  ],
  'csas-domestic-payment': [
    'Domestic payment',
    'Crowns to a Czech bank are a domestic payment, which this format is not for. Send it as one.',
    'form',
  ],

  'ppf-mixed-orders': [
    'Payments and direct debits together',
    '{{bank}} takes payments and direct debits only in separate files. Split the file.',
    'one-file',
  ],
  'ppf-debit-account-padding': [
    'Leading zeros missing',
    'In a direct debit, an account number that follows a prefix must have 10 digits. Add its leading zeros.',
    'form',
  ],
  'ppf-unused-positions': [
    'Text in unused positions',
    '{{bank}} expects spaces here, so “{{value}}” will not arrive. Check that no field has run over, then clear it.',
  ],
  'ppf-line-start': [
    'Line starts wrongly',
    'Character {{position}} of the {{field}} starts a line of the SWIFT message, so it cannot be a space, dash or colon. Move or replace it.',
    'form',
  ],
  'ppf-part-skipped': [
    'Part skipped',
    'The {{field}} is filled while the part before it is empty; {{bank}} takes the parts only in order. Move the text up.',
    'form',
  ],
  'ppf-bank-country': [
    'Country and BIC disagree',
    'The {{field}} must be the country in the BIC, which is {{wanted}}. Correct one of them.',
  ],
  'ppf-intrabank-order': [
    'Payment within the bank',
    'This payment goes to {{bank}} itself, and the bank refuses a file of foreign payments that holds one. Move it to a file of intrabank payments.',
    'form',
  ],
  'ppf-not-intrabank': [
    'Payment to another bank',
    'This format is only for payments within {{bank}}, whose BIC is PMBPCZPP. Move this one to a file of foreign payments.',
    'form',
  ],
  'ppf-sepa-order': [
    'Looks like a SEPA payment',
    'Euros to a SEPA IBAN with shared charges look like a SEPA payment, and {{bank}} refuses a file of foreign payments that holds one. Export it as SEPA XML.',
    'form',
  ],
  'ppf-rouble-details': [
    'Rouble details missing',
    'A payment in roubles needs the bank’s BIK of 9 digits, the VO code and the VAT in its instruction for the bank. Ask the payee for them.',
    'form',
  ],
  'ppf-rejected-entry': [
    'Rejected entry',
    'The bank rejected this entry, so its amount is not counted. Remove the row before you export the statement.',
  ],

  'unicredit-document-type': [
    'Type of id does not fit',
    'A person’s type of id starts with P and an organisation’s with O. Change the {{field}} or the legal form.',
    'form',
  ],
  'unicredit-iban-not-flagged': [
    'IBAN not flagged',
    'The {{field}} is an IBAN, while the IBAN flag says that it is not. Set the flag to true.',
    'form',
  ],
  'unicredit-payer-form': [
    'Payer’s account missing',
    'The {{field}} is missing; {{bank}} requires it where the IBAN flag is {{flag}}. Fill it in.',
    'form',
  ],
} as const satisfies FindingTexts;
