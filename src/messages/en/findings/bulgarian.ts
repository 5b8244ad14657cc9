import type { FindingTexts } from '../../texts';

export const bulgarian = {
  'budget-order-needed': [
    'Budget account',
    'This is an account of the budget (type {{type}}), which an ordinary transfer may not use. Send the payment as a budget order.',
    'form',
  ],
  'no-budget-account': [
    'No budget account',
    'Neither the payer’s account nor the payee’s belongs to the budget. Check them, or send the payment as an ordinary transfer.',
    'form',
  ],
  'liable-id-missing': [
    'Liable person not identified',
    'A payment to a revenue account must say whose debt it settles. Give the liable person’s EIK (BULSTAT), EGN or LNC.',
  ],
  'liable-id-expected': [
    'Liable person not identified',
    '{{bank}} asks for the liable person’s BULSTAT, EGN or LNC in every budget order. Give one if you have it.',
  ],
  'several-liable-ids': [
    'More than one identifier',
    'The liable person has both an {{first}} and an {{second}}, and only one identifier is allowed. Clear the other.',
  ],
  'liable-id-form': [
    'Identifier of the wrong form',
    'An {{kind}} has {{lengths}} digits and nothing else. Check it; a spreadsheet may have dropped leading zeros.',
  ],
  'liable-id-checksum': [
    'Identifier cannot exist',
    'This {{kind}} cannot exist: its check digit does not fit, so a digit is wrong. Compare it with the original.',
  ],
  'liable-id-kind': [
    'Kind of identifier missing',
    'To a revenue account the identifier must say what it is. Give its kind as EIK, EGN or LNC.',
  ],
  'sebra-code-misplaced': [
    'SEBRA code in the wrong place',
    'The SEBRA code (CNT) identifies the payer, not a liable person. Move it to the payer’s company id.',
  ],
  'sebra-code-form': ['Not a SEBRA code', 'A SEBRA code has 10 digits. Check it; a spreadsheet may have dropped leading zeros.'],
  'id-in-centralisation': [
    'Identifier in a centralisation',
    'A transfer that carries the payer’s SEBRA code may have no EIK, EGN or LNC. Clear one or the other.',
  ],
  'centralisation-code': [
    'Centralisation code missing',
    'A centralisation carries a six-digit code as its end-to-end id, where the Ministry of Finance has set one for the account. Take it from the Ministry’s list.',
  ],
  'bulstat-blank': ['BULSTAT left empty', '{{bank}} requires a 0 in the BULSTAT field where the liable person has none. Write it.', 'form'],
  'payment-code-missing': [
    'Payment type code missing',
    'A municipal account takes a six-digit code that says which tax or fee is paid. Take it from the municipality’s notice.',
  ],
  'payment-code-unusual': [
    'Unusual payment type code',
    'The codes of municipal taxes and fees start with 44. Compare this one with the municipality’s notice.',
  ],
  'payment-code-needless': [
    'Payment type code not needed',
    'The payment type code is for municipal accounts (type 84), and this account is not one. Check the account, or clear the code.',
    'form',
  ],
  'sebra-id-missing': [
    'Reason must start with an identifier',
    'To a revenue account, the first 13 positions of the reason must hold the liable person’s EIK, EGN, or LNC and ten digits, filled up with spaces. Put it there, and the text after it.',
  ],
  'sebra-type-form': [
    'Not a SEBRA payment type',
    'The payment type in SEBRA has 2 or 6 digits. Take it from the Ministry of Finance’s list.',
  ],
  'sebra-mixed': [
    'SEBRA orders among others',
    'SEBRA orders are paid from a SEBRA code, and the other orders of this file from an account. Put them in a file of their own.',
    'one-file',
  ],
  'branch-code-form': [
    'Not a branch code',
    'The {{field}} is the bank’s four letters and four digits, as in UBBS8155, or the bank’s BIC. Correct it.',
  ],
  'not-accounting-day': [
    'File not dated today',
    '{{bank}} takes a mass payment only on the day in its header. Date it on the day of the upload.',
    'form',
  ],
  'today-is-blank': [
    'Dated today',
    '{{bank}} expects an execution date to be after today, and pays today where there is none. Clear it.',
    'form',
  ],
  'file-name-signs': [
    'File name',
    '{{bank}} expects a file name without special signs that ends in {{extension}}. Rename the file.',
    'form',
  ],
  'origin-of-funds': [
    'Origin of the funds missing',
    'At 15,000 euros or their equivalent {{bank}} requires a declaration of where the money comes from. State it in a few words.',
    'form',
  ],
  'legal-status-needed': [
    'Legal status missing',
    'Above 1,000 euros, to a bank or in a currency from outside the EU, {{bank}} must know whether the payee is a person or a company. Choose IND or BUS.',
    'form',
  ],
  'needed-at-some-rates': [
    'May be required',
    '{{bank}} requires the {{field}} at {{euros, number}} euros, which this amount may reach at the day’s rate. Fill it in to be safe.',
    'form',
  ],
  'id-needs-company': [
    'Identifier for companies only',
    'The payee’s identifier may be given only with the legal status BUS. Change the status, or clear the identifier and its type.',
    'form',
  ],
  'half-of-a-pair': ['Half of a pair', 'The {{field}} is empty, and the field that goes with it is filled. Fill both or neither.', 'form'],
  'statistics-expected': [
    'Declaration expected',
    'For a payment to a non-resident, {{bank}} asks whether it concerns a loan, securities, an investment or your own account abroad. Answer Y or N.',
    'form',
  ],
  'payee-address-needed': [
    'Address missing',
    'To a bank outside the EU and the EEA, {{bank}} requires the payee’s address, town and country. Fill in the {{field}}.',
    'form',
  ],
  'address-in-part': [
    'Address incomplete',
    'An address must have its street, town and country. Fill in the {{field}}, or clear the whole address.',
    'form',
  ],
  'aba-length': ['Not an ABA number', 'An ABA number has 9 digits. Compare it with the original, or give the bank’s BIC.'],
  'aba-needs-dollars': [
    'ABA number outside a dollar payment',
    '{{bank}} takes an ABA number only in a payment in USD. Give the bank’s BIC.',
    'form',
  ],
  'aba-check-digit': ['ABA number looks wrong', 'The check digit of this ABA number does not fit. Compare it with the original.'],
  'not-at-ubb': [
    'Account at another bank',
    'A transfer within UBB must go to an account at UBB. Check the IBAN, or choose another type of order.',
    'form',
  ],
} as const satisfies FindingTexts;
