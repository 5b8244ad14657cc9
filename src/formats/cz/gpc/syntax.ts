import type { Values } from '../../../model/record';
import type { Syntax } from '../../../model/syntax';
import { fixedWidthPart } from '../../../syntax/fixed-width';
import { lineFile, type LinePlace, type LineRole, type PartMaker } from '../../../syntax/lines';
import { LINE_BREAK } from '../../../syntax/text-file';

/** The records that carry an entry's message, with the fields of each. */
const MESSAGE_RECORDS: Readonly<Record<string, readonly string[]>> = { '078': ['message1', 'message2'], '079': ['message3', 'message4'] };
const TYPE_WIDTH = 3;

// Several banks append fields of their own to the 128 characters.
const recordPart = fixedWidthPart({ ignoresOverflow: true });

const picked = (values: Values, keys: readonly string[]): Values =>
  Object.fromEntries(Object.entries(values).filter(([key]) => keys.includes(key)));

/** Record 075 and those that follow it. One that we do not know, such as some banks' 076, is kept as it is. */
const entryPart: PartMaker = (fields, level) => {
  const messageKeys = Object.values(MESSAGE_RECORDS).flat();
  const main = recordPart(
    fields.filter(({ key }) => !messageKeys.includes(key)),
    level,
  );
  const messages = Object.entries(MESSAGE_RECORDS).map(([type, keys]) => ({
    type,
    keys,
    part: recordPart(
      fields.filter(({ key }) => keys.includes(key)),
      level,
    ),
  }));
  return {
    refuses: main.refuses,

    read(text, context) {
      const [first = '', ...rest] = text.split(LINE_BREAK);
      const { values, faults } = main.read(first, context);
      const parts = messages.flatMap(({ type, keys, part }) => {
        const line = rest.find((candidate) => candidate.startsWith(type)) ?? '';
        return Object.entries(picked(part.read(line.slice(TYPE_WIDTH), context).values, keys));
      });
      return { values: { ...values, ...Object.fromEntries(parts) }, faults };
    },

    write(values, context, previous) {
      const [first = '', ...rest] = previous?.text.split(LINE_BREAK) ?? [];
      for (const { type, keys, part } of messages) {
        if (keys.every((key) => values[key] === previous?.values[key])) continue;
        const at = rest.findIndex((line) => line.startsWith(type));
        const lines = keys.some((key) => values[key]) ? [type + part.write(picked(values, keys), context)] : [];
        const next = rest.findIndex((line) => line > type);
        rest.splice(next < 0 ? rest.length : next, at < 0 ? 0 : 1, ...lines);
      }
      const written = [main.write(values, context, previous && { ...previous, text: first }), ...rest];
      return written.join(LINE_BREAK.exec(previous?.text ?? '')?.[0] ?? context.lineEnd);
    },
  };
};

function classify(line: string, { previous, index, lines }: LinePlace): LineRole {
  if (line.startsWith('074')) return 'group';
  if (line.startsWith('075')) return 'row';
  const follows = (at: number): boolean => /^07[6-9]/.test(lines[at] ?? '');
  const afterEntry = follows(index - 1) || /^(075|\s*$)/.test(lines[index - 1] ?? '');
  return follows(index) && previous === 'row' && afterEntry ? 'continued' : 'unknown';
}

export const gpcFile: Syntax = lineFile({
  family: 'fixed-width',
  encodings: ['windows-1250'],
  encodingAssumed: true,
  parts: { group: recordPart, row: entryPart },
  classify,
});
