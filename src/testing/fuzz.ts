import { fixAll, isFixable } from '../engine/edit/fixes';
import { reportOf } from '../engine/export/inspection';
import { saveDocument } from '../engine/export/write';
import { detect } from '../engine/open/detect';
import { openDocument } from '../engine/open/open';
import { BUILT_IN } from '../formats';
import type { Layout } from '../model/layout';
import { Refusal } from '../model/refusal';
import type { NamedBytes } from '../model/syntax';
import { asLatin1 } from '../syntax/encoding/code-pages';
import { CONTEXT } from './documents';

/** Gives a whole number from 0 up to, but not including, its argument. */
export type Dice = (sides: number) => number;

export function diceFrom(seed: number): Dice {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  return (sides) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * sides);
  };
}

// prettier-ignore
const TOKENS = [
  '\r', '\n', '\r\n', '\r\n\r\n', '\t', ' ', '\0', '\x04', '\x1a', '\xa0', '\xff', '\xef\xbb\xbf', '\xcc\x81', '\xf0\x9f\x92\xb6',
  '"', '""', "'", ';', ',', '|', '#', '=', '\\', '/', '.', '-', '+', '$', '$&', '{{', '}', '{4:', '-}', ':20:', ':61:', ':86:', '\r\n-\r\n',
  '<', '>', '&', '&#0;', '</', '/>', '<!--', '<![CDATA[', '<a>', '<?', 'sep=;\r\n', '0', '99999999999999999999', '1E+17', '__proto__', 'constructor',
];

type Mutation = (text: string, roll: Dice) => string;

const atRandom =
  (change: (before: string, after: string, roll: Dice) => string): Mutation =>
  (text, roll) => {
    const at = roll(text.length + 1);
    return change(text.slice(0, at), text.slice(at), roll);
  };

const onLines =
  (change: (lines: string[], at: number, roll: Dice) => unknown): Mutation =>
  (text, roll) => {
    const lines = text.split(/(?<=\n)/);
    change(lines, roll(lines.length), roll);
    return lines.join('');
  };

const token = (roll: Dice): string => TOKENS[roll(TOKENS.length)] ?? '';

const MUTATIONS: readonly Mutation[] = [
  atRandom((before) => before),
  atRandom((_before, after) => after),
  atRandom((before, after, roll) => before + token(roll) + after),
  atRandom((before, after, roll) => before + after.replace(/[\w.]+/, () => token(roll))),
  atRandom((before, after, roll) => before + String.fromCharCode(roll(256)) + after.slice(1)),
  atRandom((before, after, roll) => before + String(roll(10)) + after.slice(1)),
  atRandom((before, after, roll) => before + after.slice(1 + roll(40))),
  atRandom((before, after, roll) => before + after.slice(0, roll(200)) + after),
  onLines((lines, at) => lines.splice(at, 1)),
  onLines((lines, at, roll) => lines.splice(at, 0, lines[roll(lines.length)] ?? '')),
  onLines((lines, at, roll) => lines.splice(roll(lines.length), 0, ...lines.splice(at, 1))),
  onLines((lines, at, roll) => lines.splice(at, 0, `${token(roll)}\r\n`)),
  (text) => text + text,
  (text, roll) => text.replaceAll(token(roll), () => token(roll)),
];

/** The files with one of them changed in a few places. */
export function mutated(files: readonly NamedBytes[], roll: Dice): NamedBytes[] {
  const chosen = roll(files.length);
  return files.map((file, index) => {
    let text = asLatin1(file.bytes);
    for (let left = index === chosen ? 1 + roll(4) : 0; left > 0; left--) text = MUTATIONS[roll(MUTATIONS.length)]?.(text, roll) ?? text;
    return { name: file.name, bytes: Buffer.from(text, 'latin1') };
  });
}

async function exercise(files: readonly NamedBytes[], layout: Layout): Promise<void> {
  const document = await openDocument(files, { ...CONTEXT, layout });
  const garbled = reportOf(document).findings.find(({ message }) => message === '');
  if (garbled) throw new Error(`${garbled.rule} has no sentence`);
  const { codec, form } = document.storage;
  // A workbook is packed anew, so only its values come back. A table whose companion is missing gets one.
  if (layout.syntax.family !== 'workbook') {
    const written = await Promise.resolve()
      .then(() => codec.write(document.root, form).map(asLatin1))
      .catch((cause: unknown) => Promise.reject(new Error('it cannot be written back', { cause })));
    if (!document.files?.every(({ bytes }) => written.includes(asLatin1(bytes)))) throw new Error('it is written back as other bytes');
  }
  if (document.readOnly) return;
  fixAll(document, isFixable);
  reportOf(document);
  await saveDocument(document);
}

function unlessRefused(cause: unknown): void {
  if (!(cause instanceof Refusal)) throw cause;
}

/** Takes files through all that a user would do, in their own layout and in the detected one. It throws anything but a refusal. */
export async function tryFiles(files: readonly NamedBytes[], layout: Layout): Promise<void> {
  const [file] = files;
  const detected = file && (await detect(BUILT_IN, file).catch(unlessRefused))?.[0]?.layout;
  for (const reading of new Set([layout, detected ?? layout])) await exercise(files, reading).catch(unlessRefused);
}
