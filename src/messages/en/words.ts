/** Single words and phrases that findings and reports are built from. */
export const words = {
  within: ' in {{variant}}',
  value: 'value',
  pdf: 'a PDF',
  picture: 'a picture',
  binary: 'a program, an archive or some other binary file',
  space: 'a special space',
} as const;
