import type { FindingTexts } from '../../define-rule';

/** What is wrong with a file's bytes, lines or elements. */
export const structure = {
  'control-character': [
    'Hidden character',
    'The {{field}} contains a line break, a tab or another hidden character, which would break the file. Replace it with a space.',
    'form',
  ],
  'outside-code-page': [
    'Letter cannot be saved',
    'The file is stored in {{encoding}}, which has no {{characters}}. Use other letters in the {{field}}.',
    'form',
  ],
  undecodable: [
    'Unreadable letter',
    'The {{field}} has characters that cannot be read in {{encoding}}. Open the file in another encoding, or type the text again.',
  ],
  'wrong-encoding': [
    'Wrong encoding',
    'The file is stored in {{found}}; {{bank}} reads {{wanted}}, so accented or Cyrillic letters would arrive garbled. Save it in {{wanted}}.',
    'form',
  ],
  'byte-order-mark': [
    'Byte-order mark',
    'The file starts with a hidden byte-order mark, which the bank may read as part of the first field. Save it without the mark.',
    'form',
  ],
  'wrong-line-ends': ['Wrong line ends', '{{bank}} expects each line to end in {{wanted}}. Save the file with those line ends.', 'form'],
  'blank-line': ['Blank line', 'Line {{line}} is blank, and the bank may treat that as an error. Remove it.', 'form'],
  'unknown-line': [
    'Line not understood',
    'Line {{line}} is not what this format expects here, so it is not counted. If it is a damaged payment, correct it in the Source view. Otherwise remove it.',
  ],
  'missing-opening-line': [
    'Opening line missing',
    'The line that opens the {{level}} is missing. Check that the file is whole, then add the line.',
    'form',
  ],
  'missing-closing-line': [
    'Closing line missing',
    'The line that closes the {{level}} is missing, so the file may have been cut off. Check that no payment is lost, then add the line.',
  ],
  'file-cut-off': [
    'File cut off',
    'The file seems to end in the middle of a line, so it may have been cut off. Get the whole file, or check that nothing is lost.',
  ],
  'files-joined': [
    'Files joined',
    'Line {{line}} is a second header, so two files may have been joined. Send them separately, or remove the line and check the totals.',
  ],
  'mark-within-file': [
    'Hidden mark in the file',
    'This line starts with a hidden mark that belongs at the start or the end of a file, as when two files are joined. Let Batchdesk rewrite the line.',
    'form',
  ],
  'table-after-end': [
    'Tables joined',
    'A second table follows the end of this one, and its rows are not read. Open each of the two files by itself.',
  ],
  'date-order': [
    'Day and month may be swapped',
    'Judging by the file’s other dates, “{{value}}” in the {{field}} means {{meant}}, but {{bank}} would read it differently. Confirm the date.',
  ],
  'row-above-headings': [
    'Headings below a row',
    'The headings do not come first, so {{bank}} would refuse the file or miss a row. All the rows are counted here. Put the headings at the top.',
    'form',
  ],
  'text-above-header': ['Text above the header', 'There is text above the first line that the bank expects. Remove it.'],
  'line-cut-off': ['Line cut off', 'The line ends in the middle of the {{field}}, so a part of it is lost. Type it in full.'],
  'line-too-long': [
    'Line too long',
    'The line goes on past its {{width}} characters, so its fields may have shifted. Check them, and remove the extra text.',
  ],
  'line-too-short': ['Line too short', 'The line has {{length}} characters; {{bank}} expects {{width}}. Fill it with spaces.', 'form'],
  'too-wide': ['Too long', 'The {{field}} has {{length}} characters, but the file has room for {{max}}. Shorten it.', 'form'],
  'unclosed-quote': [
    'Quotation mark not closed',
    'A quotation mark in this line is never closed, so its fields cannot be told apart. Correct the line in the Source view.',
  ],
  'line-break-in-cell': [
    'Line break in a cell',
    'The {{field}} contains a line break, so {{bank}} would read this row as two broken ones. Replace it with a space.',
    'form',
  ],
  'surplus-cells': [
    'Too many fields',
    'The line has {{found}} fields; {{bank}} expects {{wanted}}. A “{{separator}}” inside a text or an amount may have split it. Correct the line in the Source view.',
  ],
  'missing-cells': [
    'Too few fields',
    'The line has {{found}} fields; {{bank}} expects {{wanted}}. Check that each value is in its column, then add what is missing.',
  ],
  'holds-separator': [
    'Separator in a value',
    'The {{field}} contains “{{separator}}”, which this format uses between fields. Use another character.',
    'shape',
  ],
  'heading-out-of-place': [
    'Columns out of order',
    'The column “{{heading}}” must be column {{position}}: the bank goes by position. Put the columns in its order.',
    'form',
  ],
  'unknown-heading': ['Unknown column', '{{bank}} has no column “{{heading}}”. Check its spelling; it is kept as it is.'],
  'saved-by-spreadsheet': [
    'Saved by a spreadsheet',
    'The file has a spreadsheet’s separators or quotes; {{bank}} expects “{{separator}}” between fields. Save it in the bank’s form.',
    'form',
  ],
  'repeated-field': [
    'Field given twice',
    '{{name}} is given more than once, and it is not clear which the bank would use. Clear one of them.',
  ],
  'unknown-field': ['Unknown field', 'This format has no field {{name}}. It is kept as it is; clear it if the bank objects.'],
  'looks-like-tag': [
    'Text would start a new field',
    'The {{field}} starts like a SWIFT tag or an end-of-message mark, which would break the file. Start it differently.',
    'form',
  ],
  'too-many-lines': [
    'Too many lines',
    'Field {{name}} has {{found}} lines; {{bank}} allows {{max}}. The extra text is shown in the last line. Shorten it or move it.',
    'form',
  ],
  'not-a-pair': [
    'Line not understood',
    'One of the lines here is not in the form NAME=value. Correct it in the Source view, or remove it.',
  ],
  'list-numbering': [
    'Gap in the numbering',
    'There is no {{name}}, and the bank may stop reading at the gap. Check that no row is lost, then renumber them.',
  ],
  'blank-line-missing': [
    'Documents run together',
    'There is no blank line before this document, so the bank would join it to the one before. Add the line.',
    'form',
  ],
  'xml-empty-element': ['Empty element', 'The element {{element}} is empty, which is not allowed. Fill it or leave it out.', 'form'],
  'xml-padded-value': [
    'Spaces around a value',
    'The value of {{element}} has spaces around it, which is not allowed. Remove them.',
    'form',
  ],
  'xml-value': ['Value not allowed', 'The value of {{element}} is not in the form that this format requires. Correct it.', 'form'],
  'xml-unexpected-element': [
    'Element not allowed',
    'This format does not allow {{element}} here. Clear it, or correct it in the Source view.',
  ],
  'xml-withdrawn-element': ['Element not taken', '{{bank}} does not take {{element}}, although the standard has it. Remove it.', 'form'],
  'xml-choice': ['Only one is allowed', '{{element}} and {{other}} cannot both be given. Clear one of them.'],
  'xml-repeated-element': ['Element repeated', '{{element}} may be given at most {{max}} times. Clear the extra ones.'],
  'xml-order': ['Elements out of order', '{{element}} must come before {{other}}. Put the elements in the right order.', 'form'],
  'xml-missing-element': ['Element missing', 'This format requires {{element}}, which is missing. Fill it in.', 'form'],
  'xml-missing-field': ['Missing value', 'The {{field}} is missing; this format requires it ({{element}}). Fill it in.', 'form'],
  'xml-stray-text': ['Text between elements', 'There is stray text or a special space between the elements of {{element}}. Remove it.'],
  'xml-ampersand': [
    '“&” written wrongly',
    'An “&” must be written “&amp;” in XML, or the bank cannot read the file. Let Batchdesk rewrite it.',
    'form',
  ],
  'xml-malformed': [
    'Damaged XML',
    'The XML is damaged or cut off here ({{reason}}). Check the values that could be read, then let Batchdesk rewrite this part.',
  ],
  'xml-between-records': [
    'Stray text in the file',
    'There is text here that belongs to no payment or entry. Correct it in the Source view, or remove it.',
  ],
  'xml-false-encoding': [
    'Wrong encoding',
    'The file says that it is in {{declared}}, but it is stored in {{found}}. Save it in {{declared}}.',
    'form',
  ],
  'wrong-workbook': ['Wrong kind of workbook', 'This is an {{found}} workbook; {{bank}} reads {{wanted}}. Save it in that form.', 'form'],
  'record-cut-off': ['Row cut off', 'The file ends in the middle of this row. Get the whole file, or delete the row.'],
  'deleted-record': [
    'Deleted record',
    'Record {{line}} is marked as deleted, so it is not counted. Remove it, in case the bank reads it all the same.',
  ],
  'record-count': [
    'Records missing',
    'The table says that it has {{stated}} records, but it has {{found}}. Check that none is lost before you accept the new count.',
  ],
  'several-header-records': [
    'Several header records',
    'The header table has {{found}} records, and only the first is read. Check that it is the right one.',
  ],
  'binary-column': [
    'Column cannot be read',
    'The column {{name}} is of the binary type {{type}}. Export the table again as dBase III or IV.',
  ],
  'companion-missing': ['Second file missing', 'This format has two files, and only one is open. Drop both together.'],
  'ambiguous-layout': ['Format uncertain', 'The file fits {{others}} just as well. Check the values, or choose the format yourself.'],
  'no-rows': ['No rows', 'The file has no rows. Add one, or check that this is the right file.', 'form'],
  'too-many-rows': ['Too many rows', 'The file has {{count, number}} rows; {{bank}} takes {{max, number}}. Split it.', 'one-file'],
  'wrong-file-name': ['File name', '{{bank}} expects the file to be named {{wanted}}. Save it under that name.', 'form'],
  'not-uniform': [
    'Differs within its group',
    'The {{field}} must be the same in all the rows of a group. Move these rows to a group of their own.',
    'form',
  ],

  'closing-separator-missing': [
    'Last separator missing',
    'Each of the {{wanted}} fields must end in “{{separator}}”, and the line has one too few. Check that each value is in its column, then add what is missing.',
    'form',
  ],
  'blank-line-inside': [
    'Blank line within a document',
    'A blank line ends a document, so the bank would read this one as two. Check that its values belong together, then remove the line.',
  ],
  'no-blank-after-header': [
    'Blank line missing',
    '{{bank}} expects a blank line between the kind of document and the first document. Add it.',
    'form',
  ],
  'second-header': [
    'Two files in one',
    'Line {{line}} states the kind of document again, but a file may state it only once, at its start. Remove the line if the kinds are the same, or split the file.',
  ],
  'spaces-around-key': [
    'Spaces around a name',
    'There are spaces around the name {{name}}, so the bank may not recognise it. Remove them.',
    'form',
  ],
  'lone-backslash': [
    'Backslash not doubled',
    'The {{field}} has a backslash that the file does not double, so the bank would misread it. Let Batchdesk rewrite it.',
    'form',
  ],
  'empty-list': [
    'Document without rows',
    'A document has no lines that start with {{name}}. Check that none is lost, or remove the document.',
  ],
  'xml-no-namespace': [
    'Element outside the message',
    'The element {{element}} has xmlns="", which takes it out of the message. Let Batchdesk rewrite it.',
    'form',
  ],
  'space-in-tag': [
    'Space inside a field',
    'The parts of field {{name}} must have no spaces between them, but there is one next to the {{field}}. Remove it.',
    'form',
  ],
} as const satisfies FindingTexts;
