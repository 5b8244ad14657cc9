/** Single words and phrases that findings and reports are built from. */
export const words = {
  within: ' in {{variant}}',
  'in-row': 'row {{row}}: {{message}}',
  value: 'value',
  pdf: 'a PDF',
  picture: 'a picture',
  binary: 'a program, an archive or some other binary file',
  space: 'a special space',
  amount: 'amount',
  currency: 'currency',
  type: 'direction',
  account: 'account',
  transfer: 'transfer',
  debit: 'direct debit',
  nothing: 'nothing',
} as const;
