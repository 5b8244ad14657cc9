import { defineRule } from '../../../messages/define-rule';
import { error, offeredFix, type Fault } from '../../../model/finding';
import type { RoleCodec } from '../../../model/layout';
import type { Payment, Role } from '../../../model/payment';
import { fieldRule, rowRule, type FieldRule, type RecordRule } from '../../../model/rule';
import { wrapLines } from '../../../rules/codecs';

/** The widths of the lines into which the bank cuts a text for its SWIFT message. */
export type Widths = readonly number[];

export const TEXT_LINES: Widths = [35, 35, 35, 35];
export const INSTRUCTION_LINES: Widths = [30, 33, 33, 33];

/** Whatever runs over stays in the last line. */
function cut(text: string, widths: Widths): string[] {
  let end = 0;
  const lines = widths.map((width, index) => text.slice(end, index === widths.length - 1 ? undefined : (end += width)));
  return lines.filter(Boolean);
}

/** A line that is filled to its end runs on into the next. */
const unpadded = (lines: readonly string[]): string =>
  lines
    .map((line) => (line.endsWith(' ') ? `${line.trim()}\n` : line))
    .join('')
    .replace(/\n+/g, '\n')
    .trim();

/** Where there is room, every line ends in a space, so that it reads back as a line of its own. */
function padded(text: string, widths: Widths): string {
  const narrowest = Math.min(...widths);
  if (!text.includes('\n') && text.length <= narrowest) return text;
  const fits = (lines: readonly string[]): boolean => lines.every((line, index) => line.length <= (widths[index] ?? 0));
  const roomy = wrapLines(text, narrowest - 1, widths.length);
  if (!fits(roomy)) return text.replaceAll('\n', ' ');
  return roomy
    .filter(Boolean)
    .map((line, index) => line.padEnd(widths[index] ?? 0))
    .join('')
    .trimEnd();
}

/** A role in one field that the bank cuts into lines. */
export const inPaddedLines = (role: Role, key: string, widths: Widths): RoleCodec => ({
  roles: [role],
  keys: [key],
  read: (row) => ({ [role]: unpadded(cut(row.value(key), widths)) }),
  write: (payment) => ({ [key]: padded(payment[role] ?? '', widths) }),
});

/** Puts the payee's name, and the address in the lines after it, where `lines` puts a name. */
export const withAddress = (lines: RoleCodec): RoleCodec => ({
  roles: ['creditor.name', 'creditor.address'],
  keys: lines.keys,
  read(row): Payment {
    const [name, ...address] = (lines.read(row)['creditor.name'] ?? '').split('\n');
    return { 'creditor.name': name, 'creditor.address': address.join('\n') };
  },
  write({ 'creditor.name': name, 'creditor.address': address }) {
    // With no name, the address would be taken for one.
    if (!name) return {};
    const nameLines = wrapLines(name, 35, 4);
    const addressLines = address && nameLines.length < 4 ? wrapLines(address, 35, 4 - nameLines.length) : [address ?? ''];
    return lines.write({ 'creditor.name': [...nameLines, ...addressLines].join('\n').trim() });
  },
});

const BAD_START = /^[ :-]/;

const PPF_LINE_START = defineRule('ppf-line-start', {
  title: 'Line starts wrongly',
  sentence:
    'Character {{position}} of the {{field}} starts a line of the SWIFT message, so it cannot be a space, dash or colon. Move or replace it.',
  concern: 'form',
});

/** The fix breaks the text between words, and puts a dot, as the bank advises, where that does not help. */
export const lineStarts = (widths: Widths): FieldRule =>
  fieldRule(PPF_LINE_START, 'error', (text) => {
    const lines = cut(text, widths);
    const index = lines.findIndex((line) => BAD_START.test(line));
    if (index < 0) return false;
    const rewrapped = widths.length > 1 ? padded(unpadded(lines), widths) : text;
    const mended = cut(rewrapped, widths).map((line) => line.replace(BAD_START, '.'));
    return { params: { position: lines.slice(0, index).join('').length + 1 }, fix: offeredFix(mended.join('')) };
  });

/** A field's text is trimmed when it is read, so a space before it shows only in the line itself. */
export const leadingSpaces = (keys: readonly string[], untrimmed: (key: string) => string): Fault[] =>
  keys
    .filter((key) => /^ +\S/.test(untrimmed(key)))
    .map((field) => error(PPF_LINE_START, { field, params: { position: 1 }, fix: { safe: true, action: 'rewrite-record' } }));

const PPF_PART_SKIPPED = defineRule('ppf-part-skipped', {
  title: 'Part skipped',
  sentence: 'The {{field}} is filled in, but the part before it is empty; {{bank}} takes the parts only in order. Move the text up.',
  concern: 'form',
});

/** No part may be filled after an empty one. */
export const filledInOrder = (keys: readonly string[]): RecordRule =>
  rowRule(PPF_PART_SKIPPED, 'error', undefined, (row) => {
    const field = keys.find((key, index) => index > 0 && row.has(key) && !row.has(keys[index - 1] ?? ''));
    if (!field) return false;
    const parts = keys.map((key) => row.value(key)).filter(Boolean);
    return { field, fix: { safe: true, values: Object.fromEntries(keys.map((key, index) => [key, parts[index] ?? ''])) } };
  });
