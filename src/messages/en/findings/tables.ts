import type { FindingTexts } from '../../texts';

/** What was decided in reading the user's own spreadsheet. */
export const tables = {
  'skipped-empty': ['Empty row skipped', 'Line {{line}} is empty, and is skipped. The rows below it are read.', 'form'],
  'skipped-total': ['Total skipped', 'Line {{line}} (“{{value}}”) is taken for a total, and is not counted as a payment.'],
  'skipped-wrong-total': [
    'Total differs',
    'Line {{line}} is taken for a total, and is not counted as a payment. It states {{stated, amount}}, and the rows above it add up to {{sum, amount}}: check that none is missing.',
  ],
  'perhaps-total': [
    'Total or payment?',
    'This row is counted as a payment, since it is not the sum of those above it. If it is a total, remove it.',
  ],
  'skipped-headings': ['Headings skipped', 'Line {{line}} repeats the headings, and is skipped.', 'form'],
  'skipped-note': ['Note skipped', 'Line {{line}} (“{{value}}”) has no amount and no account, and is skipped.'],
  'zero-restored': ['Leading zero restored', 'The bank code {{value}} is read as {{code}}, since a spreadsheet drops a zero at the start.'],
  'above-headings': [
    'Row above the headings',
    '“{{value}}” stands above the headings, and was read as a row. If it is only a title, remove that row.',
  ],
  'skipped-above-headings': [
    'Line above the headings skipped',
    '“{{value}}” stands above the headings, and is not counted. If it is a payment, move it below them.',
  ],
  'table-unconfirmed': [
    'Read as a plain table',
    'This file is in no bank’s format that Batchdesk can tell, and is read as a plain table. Confirm what each column holds, or choose the format.',
  ],
  'not-minor-units': [
    'Amount not in minor units',
    'The amounts are read in minor units, such as cents, and “{{value}}” has decimals. Type it again, or open the table without that choice.',
  ],
  'column-guessed': [
    'Column matched by its values',
    'Going by its values, the column “{{heading}}” is read as “{{role}}”. Confirm that, or choose what it holds.',
  ],
  'column-hidden': [
    'Hidden column read',
    'The column “{{heading}}” is hidden in the sheet, and is read as “{{role}}”. Confirm that, or choose what it holds.',
  ],
  'column-contested': [
    'Two columns fit',
    'The column “{{heading}}” ({{own}}) is read as “{{role}}”. It could be {{rivals}} instead. Choose the one that is meant.',
    'form',
  ],
  'polish-account': [
    'Account cannot exist',
    'This Polish account number cannot exist: its check digits do not fit, so a digit is wrong. Compare it with the original.',
  ],
  'other-sheets': [
    'More than one sheet',
    'Only the sheet “{{sheet}}” is read; there is a table in {{others}} too. Choose the sheet that is meant.',
  ],
} as const satisfies FindingTexts;
