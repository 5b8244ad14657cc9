import type { FindingTexts } from '../../define-rule';

/** Where what a workbook shows is not what it stores. */
export const workbooks = {
  'hidden-rows-held': [
    'Hidden rows held back',
    'Rows that are hidden in the sheet are held back, and are not paid (lines: {{lines}}). To pay any of them, put it back into the export, or unhide it in the sheet.',
  ],
  'hidden-rows-counted': [
    'Hidden rows are counted',
    'Rows that are hidden in the sheet count like any other in this file (lines: {{lines}}). Remove or hold back those that should not be paid.',
  ],
  'hidden-sheet-read': [
    'Hidden sheet',
    'The sheet “{{sheet}}” is hidden, but it is the one that {{bank}} reads. Check that you want to send its rows.',
  ],
  'sheets-unread': [
    'Other sheets are not read',
    'Only the sheet “{{sheet}}” is read; there is a table in {{others}} too. {{bank}} reads a workbook’s first sheet, so put the right one first.',
  ],
  'table-out-of-place': [
    'Table in the wrong place',
    'The payments start in column {{column}} of the sheet “{{sheet}}”; {{bank}} reads the first sheet, from column A. Write them into a workbook of their own.',
    'form',
  ],
  'error-cell': [
    'Failed formula',
    'The cell for the {{field}} shows the error {{value}}. Correct its formula in the spreadsheet, or type the value.',
  ],
  'formula-without-result': [
    'Formula without a result',
    'The cell for the {{field}} has a formula whose result is not stored in the file. Open the workbook in a spreadsheet program, save it and open it here again.',
  ],
  'shown-rounded': [
    'Amount shown rounded',
    'The cell shows {{shown, amount}} but holds {{stored, amount}}. Accept the amount that it shows, or type the correct one.',
  ],
  'currency-contradicted': [
    'Two currencies',
    'The cell shows the {{field}} in {{shown}}, but the row’s currency is {{stated}}. Correct the currency, or enter the amount in {{stated}}.',
  ],
  'merged-amount': [
    'One amount for several rows',
    'The {{field}} is in a cell that is merged with the row above, so it would be paid again. Remove this row, type its own amount, or let Batchdesk rewrite the row to pay it too.',
  ],
  'merged-cell': [
    'Merged cell',
    'The {{field}} is in a merged cell, which {{bank}} reads only at its top left. Let Batchdesk rewrite the row with a separate cell.',
    'form',
  ],
  'draft-columns-unconfirmed': [
    'Columns matched again',
    'This table was made in an earlier version, which did not keep what its columns hold. Check that the amount and the account are read from the right ones.',
  ],
  'draft-read-as-stored': [
    'Read as an earlier version did',
    'This work was begun in an earlier version, which ignored hidden rows and sheets, merged cells, cell formats, line breaks in cells and some totals. Open the original file again, and compare the two before you pay.',
  ],

  'heading-row-missing': [
    'Headings missing',
    'The sheet {{found}} has no row of headings, and {{bank}} would skip its first row. Add the headings.',
    'form',
  ],
  'sheet-name': ['Sheet’s name', 'The sheet is called “{{found}}”; {{bank}} looks for “{{wanted}}”. Rename it.', 'form'],
  'not-a-date-cell': [
    'Date stored as text',
    'The {{field}} is stored as text; {{bank}} needs a cell of the type Date. Let Batchdesk rewrite it as one.',
    'form',
  ],
} as const satisfies FindingTexts;
