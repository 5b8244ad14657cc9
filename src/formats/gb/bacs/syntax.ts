import type { Field } from '../../../model/field';
import type { Values } from '../../../model/record';
import type { Syntax } from '../../../model/syntax';
import { fixedWidthPart } from '../../../syntax/fixed-width';
import { adaptiveLineFile, bindParts, fill, isCaption, type LinePlace, type LineRole, type PartMaker } from '../../../syntax/lines';
import { LINE_BREAK } from '../../../syntax/text-file';
import { CREDIT, DEBIT } from './codes';
import { LABEL_WIDTH, overwritten, RECORD_WIDTH } from './lines';

/** The keys of fields by their positions, from 1. */
type Places = Readonly<Record<number, string>>;

/** One of the lines that open or close a record. */
interface Line {
  is(text: string): boolean;
  isDue(values: Values): boolean;
  /** What a new one holds besides its fields. */
  blank: string;
  fields: Places;
  /** Fields that it only repeats, and that are read elsewhere. */
  repeats?: Places;
}

/** A label is in the file while the field that bears its name is filled. */
const label = (name: string, fixed: Places, fields: Places = {}, repeats?: Places): Line => ({
  is: (text) => text.startsWith(name),
  isDue: (values) => values[name.toLowerCase()] !== undefined,
  blank: Object.entries(fixed).reduce((line, [at, text]) => overwritten(line, Number(at), text), name.padEnd(LABEL_WIDTH)),
  fields: { 1: name.toLowerCase(), ...fields },
  repeats,
});

const FIRST_LABEL = { 5: 'A', 12: 'S  1', 28: '0001', 55: '000000' };
const SECOND_LABEL = { 5: 'F02000', 51: '00' };
const NUMBER_AND_DAYS = { 32: 'sequence', 42: 'created', 48: 'expires' };

const VOLUME = [label('VOL1', { 80: '1' }, { 5: 'serial', 42: 'owner' })];

const OPENING = [
  label('HDR1', FIRST_LABEL, { 6: 'serviceUser', 22: 'fileSerial', ...NUMBER_AND_DAYS }, { 16: 'serviceUser' }),
  label('HDR2', SECOND_LABEL, { 11: 'recordLength' }),
  label('UHL1', { 11: '999999', 21: '00000000' }, { 5: 'processingDay', 29: 'workCode', 38: 'fileNumber' }),
];

const CLOSING = [
  label('EOF1', FIRST_LABEL, { 6: 'closingUser', 22: 'closingSerial' }, { 16: 'serviceUser', ...NUMBER_AND_DAYS }),
  label('EOF2', SECOND_LABEL, {}, { 11: 'recordLength' }),
  label('UTL1', {}, { 5: 'debitTotal', 18: 'creditTotal', 31: 'debitCount', 38: 'creditCount', 53: 'instructionCount' }),
];

/** A record that goes to another account than it comes from is a payment, whatever its reference says. */
const CONTRA = /^(.{14}).(17|99)(?:\1| {14}).{33}CONTRA(?![A-Z])/;
const ANY_CONTRA = new RegExp(CONTRA, 'm');

const contra = (code: string, amountKey: string): Line => ({
  is: (text) => text.slice(15, 17) === code,
  isDue: (values) => /[1-9]/.test(values[amountKey] ?? ''),
  blank: overwritten(overwritten(' '.repeat(RECORD_WIDTH), 15, `0${code}`), 65, 'CONTRA'),
  fields: { 1: 'contraSortCode', 7: 'contraAccount', 36: amountKey, 47: 'narrative', 65: 'contra', 83: 'contraName', 101: 'contraDay' },
  repeats: { 18: 'contraSortCode', 24: 'contraAccount' },
});

const CONTRAS = [contra(DEBIT, 'debitContra'), contra(CREDIT, 'creditContra')];
const NO_AMOUNTS = { debitContra: '0'.repeat(11), creditContra: '0'.repeat(11) };

const linesPart =
  (lines: readonly Line[], fields: readonly Field[], unstated: Values = {}): PartMaker =>
  (own, level) => {
    const fieldOf = (key: string): Field | undefined => fields.find((field) => field.key === key);
    const widthOf = (key: string): number => fieldOf(key)?.type.max ?? 0;

    function patched(text: string, line: Line, values: Values, before: Values): string {
      for (const [at, key] of Object.entries({ ...line.fields, ...line.repeats })) {
        const [value = '', width] = [values[key], widthOf(key)];
        if (value === (before[key] ?? '')) continue;
        text = overwritten(text, Number(at), fieldOf(key)?.align === 'right' ? value.padStart(width) : value.padEnd(width));
      }
      return text;
    }

    return {
      optional: true,
      onDemand: true,
      refuses: fixedWidthPart()(own, level).refuses,
      read(part) {
        const values = { ...unstated };
        for (const text of part.split(LINE_BREAK).reverse()) {
          for (const [at, key] of Object.entries(lines.find((line) => line.is(text))?.fields ?? {}))
            fill(values, key, text.slice(Number(at) - 1, Number(at) - 1 + widthOf(key)));
        }
        return { values };
      },
      write(values, { lineEnd }, previous) {
        const [texts, before] = [previous?.text.split(LINE_BREAK) ?? [], previous?.values ?? {}];
        let next = 0;
        for (const line of lines) {
          const at = texts.findIndex(line.is);
          const text = texts[at];
          if (text === undefined) {
            if (line.isDue(values)) texts.splice(next++, 0, patched(line.blank, line, values, {}));
          } else if (line.isDue(before) && !line.isDue(values)) texts.splice(at, 1);
          else [texts[at], next] = [patched(text, line, values, before), at + 1];
        }
        return texts.join(lineEnd);
      },
    };
  };

/** A record has six more positions where it states a processing day of its own. */
const recordPart: PartMaker = (fields, level) => {
  const make = fixedWidthPart({ fullLength: true });
  const [dated, undated] = [make(fields, level), make(fields.slice(0, -1), level)];
  return {
    refuses: dated.refuses,
    read: (line, context) => (line.slice(RECORD_WIDTH).trim() ? dated : undated).read(line, context),
    write: (values, context, previous) =>
      ((values.recordDay ?? previous?.values.recordDay) ? dated : undated).write(values, context, previous),
  };
};

const LABELS = [
  ['file', VOLUME],
  ['section', OPENING],
  ['sectionEnd', CLOSING],
] as const;

function classify(text: string, { index, lines, previous, previousIndex }: LinePlace): LineRole {
  const earlier = (): string => lines.slice(previousIndex, index).findLast((line) => line.trim() !== '') ?? '';
  for (const [part, labels] of LABELS) {
    const rank = labels.findIndex((line) => line.is(text));
    if (rank >= 0) return previous === part && labels.slice(0, rank).some((line) => line.is(earlier())) ? 'continued' : part;
  }
  if (!CONTRA.test(text)) return isCaption(text, !previous) ? 'unknown' : 'row';
  // Payments and collections from one account each have their contra.
  const isSecond = previous === 'groupEnd' && previousIndex === index - 1 && earlier().slice(15, 17) !== text.slice(15, 17);
  return isSecond ? 'continued' : 'groupEnd';
}

const accountAndDayOf = (line: string): string => line.slice(17, 31) + line.slice(RECORD_WIDTH).trim();

/** A volume label, then files between their labels. A contra closes each group of records. */
export const bacsFile: Syntax = adaptiveLineFile(
  'fixed-width',
  { encodings: ['windows-1252', 'utf-8'], encodingAssumed: true },
  (shape, text) => {
    const { file, section, group } = shape.fields;
    return {
      classify,
      groupOf: ANY_CONTRA.test(text) ? undefined : accountAndDayOf,
      parts: bindParts(shape, {
        file: linesPart(VOLUME, file),
        section: linesPart(OPENING, section),
        row: recordPart,
        groupEnd: linesPart(CONTRAS, group, NO_AMOUNTS),
        sectionEnd: linesPart(CLOSING, section),
      }),
    };
  },
);
