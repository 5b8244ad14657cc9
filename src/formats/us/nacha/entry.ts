// An entry detail record with its addenda.
import { defineRule } from '../../../messages/define-rule';
import { error } from '../../../model/finding';
import type { Values } from '../../../model/record';
import { fixedWidthLine, type Column } from '../../../syntax/fixed-width';
import { filled, type PartCodec, type PartContext } from '../../../syntax/lines';
import { LINE_BREAK } from '../../../syntax/text-file';

export const RECORD_WIDTH = 94;
export const FULL_LENGTH = { fullLength: true };
export const ADDENDA_WIDTH = 80;
/** Every addenda record ends in the last seven digits of its entry's trace number, which are written from that. */
export const KEPT_WIDTH = RECORD_WIDTH - 7;

export const isDebitCode = (operation = ''): boolean => operation >= '5';

const START: readonly Column[] = [['', '6'], ['accountType', 1], ['operation', 1], ['routing', 9]]; // prettier-ignore
const END: readonly Column[] = [['discretionary', 2], ['hasAddenda', 1], ['trace', 15]]; // prettier-ignore
const lineWith = (...middle: Column[]): PartCodec => fixedWidthLine('row', [...START, ...middle, ...END], FULL_LENGTH);
const AMOUNT: Column = ['amount', 10, 'right'];

const PLAIN = lineWith(['account', 17], AMOUNT, ['identification', 15], ['name', 22]);
const CORPORATE = lineWith(['account', 17], AMOUNT, ['identification', 15], ['addendaCount', 4], ['name', 16], ['', 2]);
const INTERNATIONAL = lineWith(['addendaCount', 4], ['', 13], AMOUNT, ['account', 35], ['', 2]);

function lineOf(context: PartContext): PartCodec {
  const entryClass = context.above('entryClass');
  return entryClass === 'IAT' ? INTERNATIONAL : ['CTX', 'ATX', 'ENR', 'TRX'].includes(entryClass) ? CORPORATE : PLAIN;
}

export function cutEvery(text: string, width: number): string[] {
  return Array.from({ length: Math.ceil(text.length / width) }, (_, index) => text.slice(index * width, (index + 1) * width));
}

export const addendaCountOf = (message = '', kept = ''): number =>
  Math.ceil(message.length / ADDENDA_WIDTH) + Math.ceil(kept.length / KEPT_WIDTH);

/** Addenda of type 05 are one text. Any others, and those that the text would not give again, are kept whole. */
function readAddenda(lines: readonly string[]): Values {
  const joined = (start: number, end: number): string => lines.map((line) => line.padEnd(end).slice(start, end)).join('');
  const message = joined(3, 3 + ADDENDA_WIDTH).trim();
  const isText = lines.every((line) => line.startsWith('705')) && addendaCountOf(message) === lines.length;
  return filled(isText ? { addenda: message } : { keptAddenda: joined(0, KEPT_WIDTH) });
}

function writeAddenda({ addenda = '', keptAddenda = '', trace = '' }: Values): string[] {
  const texts = cutEvery(addenda, ADDENDA_WIDTH).map(
    (text, index) => `705${text.padEnd(ADDENDA_WIDTH)}${String(index + 1).padStart(4, '0')}`,
  );
  return [...texts, ...cutEvery(keptAddenda, KEPT_WIDTH)].map((line) => line.padEnd(KEPT_WIDTH) + trace.slice(-7).padStart(7, '0'));
}

const NACHA_ADDENDA = defineRule('nacha-addenda', {
  title: 'Addenda do not fit their entry',
  sentence:
    'The addenda after this entry are not the ones that it announces, or they refer to another entry. Check that its message is complete and belongs to it, then let Batchdesk rewrite the entry.',
});

/** A bank's answer has addenda of type 98 or 99, which its entry need not count. */
function addendaFit({ hasAddenda, addendaCount, trace = '' }: Values, addenda: readonly string[], entryClass: string): boolean {
  if (addenda.some((line) => line.startsWith('79'))) return true;
  const isOwn = (line: string): boolean => line.startsWith('702') || line.slice(KEPT_WIDTH).trim() === trace.slice(-7);
  // Programs differ on what the other classes count.
  const isCounted = entryClass !== 'CTX' || Number(addendaCount) === addenda.length;
  return (hasAddenda === '1') === addenda.length > 0 && isCounted && addenda.every(isOwn);
}

const linesOf = (text: string): string[] => text.split(LINE_BREAK).filter((line) => line.trim() !== '');

export const entryPart: PartCodec = {
  dependsOn: ['entryClass'],
  read(text, context) {
    const [first = '', ...addenda] = linesOf(text);
    const reading = lineOf(context).read(first, context);
    const { hasAddenda: _announced, addendaCount: _count, ...values } = reading.values;
    const isSound = reading.faults?.length || addendaFit(reading.values, addenda, context.above('entryClass'));
    const faults = isSound ? reading.faults : [error(NACHA_ADDENDA, { value: first, fix: { safe: false, action: 'rewrite-record' } })];
    return { values: addenda.length > 0 ? { ...values, ...readAddenda(addenda) } : values, faults };
  },
  write(values, context, previous) {
    const line = lineOf(context);
    const [first = '', ...before] = linesOf(previous?.text ?? '');
    const isKept = previous && ['addenda', 'keptAddenda', 'trace'].every((key) => values[key] === previous.values[key]);
    const addenda = isKept ? before : writeAddenda(values);
    const counts: Values = isKept
      ? {}
      : { hasAddenda: addenda.length > 0 ? '1' : '0', addendaCount: String(addenda.length).padStart(4, '0') };
    return [line.write({ ...values, ...counts }, context, previous && { text: first, values: previous.values }), ...addenda].join(
      context.lineEnd,
    );
  },
  refuses(field, text) {
    if (field.key === 'keptAddenda')
      return cutEvery(text, KEPT_WIDTH).every((line) => /^7\d\d/.test(line)) ? undefined : error(NACHA_ADDENDA);
    // How much room these have depends on the entry's class.
    return ['account', 'addenda'].includes(field.key) ? undefined : PLAIN.refuses?.(field, text);
  },
};
