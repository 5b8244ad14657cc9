import type { FindingTexts } from '../../texts';

export const russian = {
  'inn-checksum': [
    'INN looks wrong',
    'An INN has 10 or 12 digits that check each other, or 5 for a foreign company; the {{field}} does not. Compare it with the original.',
  ],
  'kpp-form': [
    'Not a KPP',
    'The {{field}} must be 0 or have 9 characters: four digits, two digits or capitals, and three digits. Compare it with the original.',
  ],
  'bik-form': [
    'BIK looks wrong',
    'No Russian BIK that we know of starts as “{{value}}” does; a bank’s starts with 04. Compare it with the original.',
  ],
  'russian-account-key': [
    'Account and BIK disagree',
    'The key of the {{field}} does not fit the BIK {{bik}}, so a digit of one of them is likely wrong. Check both.',
  ],

  'elbrus-divider-missing': [
    'Orders run together',
    'Two orders have no “/M/R” between them, so the bank would read them as one. Add it.',
    'form',
  ],
  'elbrus-reference-plus': [
    'Plus in the reference',
    'A plus before the reference tells the bank that the order is transliterated. Remove it, and set the transliteration instead.',
    'form',
  ],
  'elbrus-line-too-long': [
    'Line too long',
    'A line of the {{field}} has {{length}} characters; {{bank}} allows {{max}}. Break the text into lines again.',
    'form',
  ],
  'elbrus-too-many-lines': [
    'Too many lines',
    'Field {{name}} has {{found}} lines; {{bank}} allows {{max}}. Break the {{field}} into lines again, or shorten it.',
    'form',
  ],
  'elbrus-not-transliterated': [
    'Signs not transliterated',
    'The order is marked as transliterated, and the {{field}} has {{characters}}, outside the SWIFT character set. Transliterate them too.',
    'form',
  ],
  'elbrus-sign-changes': [
    'Signs will change',
    'Transliteration does not keep every sign: the {{field}} will arrive as “{{arrives}}”. Accept that, or send the order in Cyrillic.',
    'form',
  ],
  'elbrus-option': [
    'Wrong form of field',
    'The order has field {{name}}; {{bank}} takes only {{wanted}}. Check the {{field}}, and write the order in that form.',
    'form',
  ],
  'elbrus-bik-line': [
    'BIK not found',
    'A bank’s field must start with “//RU” and the nine digits of its BIK. Give the {{field}} in that form.',
  ],
  'elbrus-numbered-lines': [
    'Line without a number',
    'Each line of field :50F: must start with 1/, 2/ or 3/. Check the {{field}}, and number the lines.',
  ],
  'elbrus-name-as-inn': [
    'Name would be read as an INN',
    'In the file the {{field}} starts with “INN”, so the bank would take it for the tax number. Give the payee’s INN, or 0 if there is none.',
    'form',
  ],
  'elbrus-currency': [
    'Will be paid in roubles',
    '{{bank}} ignores the currency “{{value}}” and pays this amount in roubles. Check that it is meant so, or remove the row.',
  ],
  'elbrus-dates-differ': [
    'Dates differ',
    '{{bank}} ignores the {{field}} and goes by the document date, {{documentDate, day}}. Make the two agree.',
  ],
  'elbrus-duplicate': [
    'Order may be a duplicate',
    'Row {{first}} has the same number, date and payer’s account, and the bank may leave this order out. Give it its own number, or remove it.',
    'form',
  ],
  'elbrus-purpose-start': [
    'Field 70 missing',
    'The {{field}} is given only after /NZP/, and must start in field 70. Move it there.',
    'form',
  ],
  'elbrus-purpose-line-breaks': [
    'Purpose may be too long',
    'The {{field}} has {{length}} characters, and more than {{max}} if the bank counts its line breaks as two each. Shorten it to be sure.',
    'form',
  ],
  'elbrus-queue': ['Unusual order of priority', 'The {{field}} runs from 1 to 5, and is 5 for most payments. Check it.', 'form'],
  'elbrus-payment-id': ['UIP of the wrong length', 'The {{field}} must have 20 or 25 characters, or be 0. Compare it with the invoice.'],
  'elbrus-code-word': [
    'Unknown code word',
    'Field 72 takes /RPP/, /DAS/, /UIP/, /NPK/ and /NZP/, once each, and “{{value}}” is none of them. Clear it, or move it to the purpose.',
  ],
  'elbrus-unlisted-code': [
    'Unfamiliar code',
    'The {{field}} is usually one of {{codes}}; the bank refuses one that is not in its directory. Check it.',
  ],

  'elbrus-status': ['Status misspelt', 'The {{field}} must be S and two digits, such as S01. Correct it.'],
  'elbrus-status-missing': [
    'Payer’s status missing',
    'An order with tax fields needs the {{field}}, such as S01. Fill it in, or clear the tax fields.',
  ],
  'elbrus-tax-fields-missing': [
    'Tax fields missing',
    'An order with a payer’s status needs the tax fields 104 to 109. Fill them in, or clear the status.',
  ],
  'elbrus-tax-field-missing': [
    'Tax field missing',
    'The {{field}} is missing; {{bank}} requires it in a tax payment. Fill it in, with 0 if it does not apply.',
  ],
  'elbrus-tax-lines': [
    'Tax fields out of place',
    'Field 77B must have three lines: N10 and N4, then N5 to N7, then N8 and N9. Write them in that order.',
  ],
  'elbrus-budget-code': ['Not a budget code', 'The {{field}} must have 20 digits, or be 0. Compare it with the original.'],
  'elbrus-tax-code': ['Code misspelt', 'The {{field}} must be two capitals or digits, or 0. Correct it.'],
  'elbrus-tax-period': [
    'Not a tax period',
    'The {{field}} must be a period such as МС.05.2026, a customs code of 8 characters, or 0. Correct it.',
  ],
  'elbrus-customs-code': [
    'Customs code too short',
    'The bank takes “{{value}}” for a customs office’s code, which has 8 characters. Check it, or write a period such as МС.05.2026.',
  ],
  'elbrus-tax-marker': [
    'Text would start a new subfield',
    'In the file the {{field}} holds “/N”, which the bank takes for the start of the next tax field. Write it differently.',
    'form',
  ],
  'elbrus-tax-date': ['Date not understood', 'The {{field}} must be a day written as 25.10.2026, or 0. Correct it.'],
} as const satisfies FindingTexts;
