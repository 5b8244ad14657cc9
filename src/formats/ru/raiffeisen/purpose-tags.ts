import { defineRule } from '../../../messages/define-rule';
import { error, offeredFix, warning, type Fault } from '../../../model/finding';
import type { Values } from '../../../model/record';
import { purposeFromRur6, purposeToRur6 } from '../../../rules/rur6';
import { shortened } from '../../../rules/types';
import { filled } from '../../../syntax/lines';
import { runOn, textsOf, untrimmedLinesOf, type RunOnOptions, type TagCodec } from '../../../syntax/tags';
import { brokenUp, inLinesOf, joined, lineFaults, REWRITE, surplusLines, WIDTH, type TextLine } from './text';

export const PURPOSE_LENGTH = 210;
const [PURPOSE_LINES, INFORMATION_LINES] = [4, 6];
const CONTINUATION = '/NZP/';

/** The code words of field 72 that hold one value, in their order. */
const KEY_OF_WORD: Readonly<Record<string, string>> = { DAS: 'documentDates', UIP: 'paymentId', NPK: 'incomeCode' };
const KNOWN_WORD = /^\/(RPP|DAS|UIP|NPK|NZP)\//;
const DOCUMENT_KEYS = ['documentNumber', 'documentDate', 'queue', 'delivery'];

function readDocument(text: string): Record<string, string | undefined> {
  const [documentNumber, documentDate, queue, delivery, ...rest] = text.split('.').map((part) => part.trim());
  const processedDate = rest[0]?.length === 2 ? undefined : rest.shift();
  return { documentNumber, documentDate, queue, delivery, processedDate, operation: rest.join('.') };
}

function readInformation(lines: readonly string[]): { texts: Record<string, string | undefined>; continued: TextLine[] } {
  const texts: Record<string, string | undefined> = {};
  const continued: TextLine[] = [];
  const others: string[] = [];
  const seen = new Set<string>();
  let inPurpose = false;
  for (const line of lines) {
    if (inPurpose && !KNOWN_WORD.test(line)) {
      continued.push(line.startsWith('//') ? { text: line.slice(2), width: WIDTH - 2 } : { text: line, width: WIDTH });
      continue;
    }
    inPurpose = line.trimStart().startsWith(CONTINUATION);
    if (inPurpose) {
      continued.push({ text: line.trimStart().slice(CONTINUATION.length), width: WIDTH - CONTINUATION.length });
      continue;
    }
    for (const part of line.trim().split(/(?=\/(?:DAS|UIP|NPK)\/)/)) {
      const word = KNOWN_WORD.exec(part)?.[1];
      if (!word || seen.has(word)) others.push(part);
      else if (word === 'RPP') Object.assign(texts, readDocument(part.slice(5)));
      else texts[KEY_OF_WORD[word] ?? ''] = part.slice(5);
      seen.add(word ?? '');
    }
  }
  texts.otherInformation = others.join(' ');
  return { texts, continued };
}

function informationOf(values: Values): string[] {
  const document = [...textsOf(DOCUMENT_KEYS, values), ...textsOf(['processedDate', 'operation'], values).filter(Boolean)].join('.');
  const words = Object.entries(KEY_OF_WORD).flatMap(([word, key]) => (values[key] ? `/${word}/${values[key]}` : []));
  return [`/RPP/${document}`, ...words, values.otherInformation ?? ''].filter(Boolean);
}

const RUN_ON: RunOnOptions = {
  widthOf: (index) => (index === PURPOSE_LINES ? WIDTH - CONTINUATION.length : WIDTH),
  avoid: /^\/(\/|[A-Z]{3}\/)/,
};

const withBreaks = (length: number, lines: number): number => length + 2 * (lines - 1);
const roomIn = (values: Values): number => PURPOSE_LINES + INFORMATION_LINES - informationOf(values).length;

/** Each line break counts, so a long purpose is broken within words where that makes it fit. */
function purposeLines(purpose: string, values: Values): string[] {
  const affordable = Math.floor((PURPOSE_LENGTH - purpose.length) / 2) + 1;
  const count = Math.min(affordable, roomIn(values));
  const lines = brokenUp(values.transliteration ? purposeToRur6(purpose) : purpose, count, RUN_ON);
  if (!lines[PURPOSE_LINES - 1]?.endsWith(' ')) return lines;
  // The bank drops a space at the end of field 70, which would join two words. So its last line is filled up.
  const rest = lines.splice(PURPOSE_LINES - 1).join('');
  const last = runOn(rest, RUN_ON)[0]?.trimEnd() ?? '';
  const widthOf = (index: number): number => RUN_ON.widthOf(index + PURPOSE_LINES);
  return [...lines, last, ...brokenUp(rest.slice(last.length), count - PURPOSE_LINES, { ...RUN_ON, widthOf })];
}

/** As much of the purpose as fits with its line breaks. */
function cutToFit(purpose: string, values: Values): string {
  for (let max = PURPOSE_LENGTH; ; max--) {
    const cut = shortened(purpose, max);
    const { length } = purposeLines(cut, values);
    if (max === 1 || (withBreaks(cut.length, length) <= PURPOSE_LENGTH && length <= roomIn(values))) return cut;
  }
}

const ELBRUS_PURPOSE_LINE_BREAKS = defineRule('elbrus-purpose-line-breaks', {
  title: 'Purpose may be too long',
  sentence:
    'The {{field}} has {{length}} characters, and more than {{max}} if the bank counts its line breaks as two each. Shorten it to be sure.',
  concern: 'form',
});

/** The bank counts the text of the lines, without the spaces that are put between them here. */
function lengthFault(purpose: string, lines: readonly TextLine[], order: Values, information: Values): Fault | undefined {
  const glued = lines.map(({ text }) => text).join('');
  const { length } = order.transliteration ? purposeFromRur6(glued) : glued;
  if (withBreaks(length, lines.length) <= PURPOSE_LENGTH) return undefined;
  const cut = cutToFit(purpose, { ...order, ...information });
  const details = { field: 'purpose', params: { length, max: PURPOSE_LENGTH }, fix: cut === purpose ? REWRITE : offeredFix(cut) };
  return length > PURPOSE_LENGTH ? error('too-long', { ...details, marks: cut.length }) : warning(ELBRUS_PURPOSE_LINE_BREAKS, details);
}

const ELBRUS_PURPOSE_START = defineRule('elbrus-purpose-start', {
  title: 'Field 70 missing',
  sentence: 'The {{field}} is given only after /NZP/, and must start in field 70. Move it there.',
  concern: 'form',
});

/** The purpose starts in field 70 and runs on in field 72, after the document's particulars. */
export const purposeTags: TagCodec = {
  names: ['70', '72'],
  keys: ['purpose', ...DOCUMENT_KEYS, 'processedDate', 'operation', ...Object.values(KEY_OF_WORD), 'otherInformation', 'transliteration'],
  read(tags, order = {}) {
    const [start = [], information = []] = ['70', '72'].map((name) => untrimmedLinesOf(tags.filter((tag) => tag.name === name)));
    const { texts, continued } = readInformation(information);
    const lines = [...inLinesOf(WIDTH, start), ...continued];
    const purpose = order.transliteration ? purposeFromRur6(joined(lines)) : joined(lines);
    const values = filled(texts);
    const length = lengthFault(purpose, lines, order, values);
    const faults = [
      ...(length?.severity === 'error' ? [length] : []),
      ...(start.length === 0 && purpose ? [error(ELBRUS_PURPOSE_START, { field: 'purpose', fix: REWRITE })] : []),
      ...lineFaults('purpose', lines, order),
      ...surplusLines('purpose', ':70:', start.length, PURPOSE_LINES),
      ...surplusLines('purpose', ':72:', information.length, INFORMATION_LINES),
      ...(length ? [length] : []),
    ];
    return { values: filled({ purpose }, values), faults: faults.slice(0, 1) };
  },
  write(values) {
    const [information, lines] = [informationOf(values), purposeLines(values.purpose ?? '', values)];
    const continued = lines.slice(PURPOSE_LINES).map((line, index) => (index === 0 ? CONTINUATION + line : line));
    return [
      { name: '70', lines: lines.slice(0, PURPOSE_LINES) },
      { name: '72', lines: [...information, ...continued] },
    ];
  },
};
