import { defineRule } from '../../../messages/define-rule';
import { error } from '../../../model/finding';
import { changedKeys, extraKey } from '../../../model/record';
import type { Syntax } from '../../../model/syntax';
import { fill, filledByPlace, lineFile, type LineGrammar, type PartMaker } from '../../../syntax/lines';
import { LINE_BREAK } from '../../../syntax/text-file';
import { ASCII_FILE } from './guide';

const RECORD_LINES = 25;
const SURPLUS = extraKey('row', 'surplus lines');

/** Nothing marks a record, but its second to fourth lines are a date, a currency and an amount. This counts those that look so. */
export const signsOfRecord = (lines: readonly string[], start: number): number =>
  [/^(\d{6,8}|\d+[-./]\d+[-./]\d+)$/, /^[A-Za-z]{3}$/, /^\d[\d.,]*$/].filter((form, index) =>
    form.test(lines[start + index + 1]?.trim() ?? ''),
  ).length;

/** How far on, within the given bounds, the next record plainly starts. */
function distanceToRecord(lines: readonly string[], start: number, nearest: number, farthest: number): number | undefined {
  for (let distance = nearest; distance <= farthest; distance++) if (signsOfRecord(lines, start + distance) === 3) return distance;
  return undefined;
}

/** A record with a line too few or too many must not shift all those after it. */
const lengthOfRecord = (lines: readonly string[], start: number): number =>
  (signsOfRecord(lines, start + RECORD_LINES) < 2 && distanceToRecord(lines, start, 4, 2 * RECORD_LINES - 5)) || RECORD_LINES;

function classifier(): LineGrammar['classify'] {
  let end = 0;
  return (line, { index, lines }) => {
    if (index === 0) end = 0;
    if (index < end) return 'continued';
    const signs = signsOfRecord(lines, index);
    if (line.trim() === '' && signs < 2) return 'blank';
    if (signs < 2 && (lines.length - index < 4 || distanceToRecord(lines, index, 1, 3))) return 'unknown';
    end = index + lengthOfRecord(lines, index);
    return 'row';
  };
}

const BARCLAYS_RECORD_LINES = defineRule('barclays-record-lines', {
  title: 'Wrong number of lines',
  sentence:
    'This payment has {{found}} lines; {{bank}} expects {{wanted}}, the blank ones included. Check that each value is in its column, then let Batchdesk rewrite the payment.',
});

const fieldOnEachLine: PartMaker = (fields) => ({
  read(text) {
    const lines = text.split(LINE_BREAK);
    const values = filledByPlace(
      fields.map(({ key }) => key),
      lines,
    );
    if (lines.length === fields.length) return { values };
    fill(values, SURPLUS, lines.slice(fields.length).join(' '));
    const fix = values[SURPLUS] ? undefined : ({ safe: false, action: 'rewrite-record' } as const);
    return {
      values,
      faults: [error(BARCLAYS_RECORD_LINES, { params: { found: lines.length, wanted: fields.length }, fix, masksFields: true })],
    };
  },
  write(values, { lineEnd }, previous) {
    const lines = previous?.text.split(LINE_BREAK) ?? fields.map(() => '');
    const changed = changedKeys(previous?.values ?? {}, values);
    fields.forEach(({ key }, index) => {
      if (changed.includes(key)) lines[index] = values[key] ?? '';
    });
    if (changed.includes(SURPLUS)) lines.splice(fields.length, Infinity, ...(values[SURPLUS] ? [values[SURPLUS]] : []));
    return lines.join(lineEnd);
  },
});

export const sifFile: Syntax = lineFile({ ...ASCII_FILE, parts: { row: fieldOnEachLine }, classify: classifier(), seesBlankLines: true });
