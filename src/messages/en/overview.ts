/** What the page says of many files at once. */
// prettier-ignore
export const overview = {
  overview: 'Overview', file: 'File', 'file-count_one': '{{count}} file', 'file-count_other': '{{count, number}} files',
  'with-errors': 'With errors: {{total, number}}', 'with-warnings': 'With warnings: {{total, number}}', 'not-opened': 'Not opened',
  'tick-file': 'Tick {{name}}', 'tick-all': 'Tick all files', 'for-all': 'All files:', 'for-ticked': 'Ticked files ({{total, number}}):',
  'batches-together': 'All batches together', 'ticked-together': 'The ticked batches together',
  'no-safe-fixes': 'No safe fixes', 'fixed-files': 'Files fixed: {{total, number}}. You can undo the fixes in each file’s tab.',
  'close-files': 'Close these files', 'close-files-note': 'These files have changes that you have not exported, or payments still to resend. Closing them discards that.',
  'convert-to-zip': 'Convert to a ZIP…', 'zip-title': 'Convert to a ZIP', 'each-as-it-is': 'Each file in its own format',
  'no-payer': 'No paying account stated', 'answer-for-all': 'Use this for all the files that ask ({{total, number}})',
  'what-is-lost': 'What changes: some details are shortened or left out',
  'left-out-because': 'Left out. {{reason}}', 'left-out-needs': 'It needs: {{what}}',
  'left-out-repeats': 'The bank has had this batch already. Export it from its own tab.',
  'left-out-made': '{{name}} was made from it, and is in the ZIP',
  'left-out-twice': 'Another file has the same payments', 'include-twice': 'Include it, although they may be paid twice',
  'same-id': '{{name}} has the same file id, {{id}}. A bank may refuse the second as a duplicate.',
  'left-out-files': 'Left out of the ZIP: {{total, number}}', 'not-in-zip': 'Not in the ZIP: {{names}}',
  'save-zip': 'Save ZIP ({{ready, number}} of {{total, number}})',
} as const;
