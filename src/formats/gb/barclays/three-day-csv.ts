import { defineRule } from '../../../messages/define-rule';
import { error, warning, type Fault } from '../../../model/finding';
import type { Layout } from '../../../model/layout';
import type { FileRecord } from '../../../model/record';
import { delimited } from '../../../syntax/delimited';
import { isQuoted, splitCells } from '../../../syntax/delimited/cells';
import { withRecordFaults } from '../../../syntax/record-faults';
import { derive } from '../../derive';
import { codeAndReference, inCapitals } from '../bacs/codecs';
import { ASCII_FILE } from './guide';
import { isCollectionCode } from './three-day';
import { barclaysThreeDaySif, isMostlyQuoted, threeDayFit, withoutSlash } from './three-day-sif';

const CELLS = { separator: ',', quotes: 'always' } as const;

/** BusinessMaster reads no more of a line. Without quotes no line is this long. */
const READ_CHARACTERS = 70;

const BARCLAYS_COLLECTION_LENGTH = defineRule('barclays-collection-length', {
  title: 'Line too long',
  sentence:
    'This line has {{length}} characters; {{bank}} needs a collection in fewer than 70, or it loses the Bacs code. Shorten the name, or save the file as SIF.',
  concern: 'form',
});

const BARCLAYS_CODE_CUT = defineRule('barclays-code-cut', {
  title: 'Bacs code cut off',
  sentence:
    '{{bank}} reads only 70 of this line’s {{length}} characters, which cuts off the Bacs code. Clear the code: a blank one means a payment too.',
});

const BARCLAYS_REFERENCE_CUT = defineRule('barclays-reference-cut', {
  title: 'Reference cut off',
  sentence:
    '{{bank}} reads only 70 characters of a line, so the reference loses its last {{lost}} characters. Shorten the name, or save the file as SIF.',
});

function lengthFault(line: string, { name = '', reference = '', code: lastCell = '' }: FileRecord['values']): Fault | undefined {
  // A text that is too long has a finding of its own.
  if (line.length < READ_CHARACTERS || name.length > 18 || reference.length > 18) return undefined;
  const [code, params] = [withoutSlash(lastCell), { length: line.length }];
  if (isCollectionCode(code)) return error(BARCLAYS_COLLECTION_LENGTH, { field: 'name', params });
  const codeStart = line.lastIndexOf(code) + 1;
  if (code === '99' && codeStart >= READ_CHARACTERS - 1) {
    const fault = codeStart <= READ_CHARACTERS ? error : warning;
    return fault(BARCLAYS_CODE_CUT, { field: 'code', params, fix: { safe: true, value: '' } });
  }
  const lost = line.lastIndexOf(reference) + reference.length - READ_CHARACTERS;
  return reference && lost > 0 ? warning(BARCLAYS_REFERENCE_CUT, { field: 'reference', params: { lost } }) : undefined;
}

const BARCLAYS_UNQUOTED = defineRule('barclays-unquoted', {
  title: 'Quotation marks missing',
  sentence: '{{bank}} expects each field of this format in quotation marks, the empty ones too. Let Batchdesk rewrite it.',
  concern: 'form',
});

function lineFaults(text: string, { level, values }: FileRecord): Fault[] {
  // A spreadsheet's separators are a finding of the whole file.
  if (level !== 'row' || splitCells(text, CELLS).length < 6) return [];
  const line = text.trimEnd().replace(/\/$/, '');
  const fault = splitCells(line, CELLS).slice(0, 6).every(isQuoted)
    ? lengthFault(line, values)
    : error(BARCLAYS_UNQUOTED, { value: text, fix: { safe: true, action: 'rewrite-record' } });
  return fault ? [fault] : [];
}

export const barclaysThreeDayCsv: Layout = derive(barclaysThreeDaySif, {
  id: 'gb.barclays.three-day-csv',
  title: 'Three Day payments and collections (CSV)',

  syntax: withRecordFaults(delimited({ ...ASCII_FILE, ...CELLS }), lineFaults),
  extension: '.csv',
  recognise: (sample) => threeDayFit(sample) * (isMostlyQuoted(sample) ? 0.9 : 0.5),

  // A payment's code is left blank, as the guide advises, so that a long line cannot cut it in half.
  codecs: [codeAndReference(''), inCapitals('counterparty.name', 'name')],
});
