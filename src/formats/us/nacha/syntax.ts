import { defineRule } from '../../../messages/define-rule';
import { error, type Fault } from '../../../model/finding';
import type { FileRecord } from '../../../model/record';
import type { Piece, Syntax } from '../../../model/syntax';
import { unusedBalancing } from '../../../rules/balancing';
import { fixedWidthLine, fixedWidthPart } from '../../../syntax/fixed-width';
import { bindParts, lineGrammar, type LinePlace, type LineRole, type PartCodec, type PartMaker } from '../../../syntax/lines';
import { withLineBefore } from '../../../syntax/lines/optional-line';
import { endingOf, LINE_BREAK, splitLines, textFile, withoutEnding, type GrammarMaker } from '../../../syntax/text-file';
import { cutEvery, entryPart, FULL_LENGTH, isDebitCode, RECORD_WIDTH } from './entry';

export const BLOCK = 10;
const FILLER = '9'.repeat(RECORD_WIDTH);
const isFiller = (line: string): boolean => /^9{20,}\s*$/.test(line);

const isNamedOffset = (line = ''): boolean => line[0] === '6' && /\bOFFSET\b/i.test(`${line.slice(39, 54)} ${line.slice(54, 76)}`);
const nameIn = (line: string, start: number): string =>
  line
    .slice(start, start + 16)
    .trim()
    .toUpperCase();

/** A batch's last entry offsets it if it goes the other way than one before it, and is named so or is the company's at its own bank. */
function isOffset(lines: readonly string[], index: number): boolean {
  const line = lines[index] ?? '';
  if (!/^6[23][27]/.test(line) || lines[index + 1]?.[0] !== '8' || line[78] === '1' || isNamedOffset(lines[index - 1])) return false;
  let [at, isOpposed] = [index - 1, false];
  for (; at >= 0 && lines[at]?.[0] !== '5'; at--)
    isOpposed ||= lines[at]?.[0] === '6' && isDebitCode(lines[at]?.[2]) !== isDebitCode(line[2]);
  const header = lines[at] ?? '';
  const isOwn = line.slice(3, 11) === header.slice(79, 87) && nameIn(line, 54) === nameIn(header, 4);
  return isOpposed && (isNamedOffset(line) || isOwn);
}

const ROLES: Readonly<Record<string, LineRole>> = { 1: 'file', 5: 'group', 6: 'row', 8: 'groupEnd', 9: 'fileEnd' };

function classify(line: string, { lines, index, previous }: LinePlace): LineRole {
  if (isFiller(line)) return 'ignored';
  if (isOffset(lines, index)) return 'groupEnd';
  if (line[0] === '8' && isOffset(lines, index - 1)) return 'continued';
  if (line[0] === '7') return previous === 'row' && /^([67]|\s*$)/.test(lines[index - 1] ?? '') ? 'continued' : 'unknown';
  return ROLES[line[0] ?? ''] ?? 'unknown';
}

// prettier-ignore
const offsetLine = fixedWidthLine('group', [
  ['', '6'], ['balancing', 2], ['balancingRouting', 9], ['balancingAccount', 17], ['balancingAmount', 10, 'right'],
  ['balancingId', 15], ['balancingName', 22], ['', 2], ['', '0'], ['balancingTrace', 15],
], FULL_LENGTH);

// prettier-ignore
const controlLine = fixedWidthLine('group', [
  ['', '8'], ['serviceClass', 3], ['entryCount', 6], ['entryHash', 10], ['debitTotal', 12], ['creditTotal', 12], ['companyId', 10],
  ['authentication', 19], ['', 6], ['ownRouting', 8], ['batchNumber', 7],
], FULL_LENGTH);

/** What a batch's control record repeats of its header, with where each has it. */
const REPEATED = { serviceClass: [1, 1, 3], companyId: [40, 44, 10], ownRouting: [79, 79, 8], batchNumber: [87, 87, 7] } as const;

const batchControl: PartCodec = {
  ...controlLine,
  read(text, context) {
    const { values, faults } = controlLine.read(text, context);
    return { values: Object.fromEntries(Object.entries(values).filter(([key]) => !(key in REPEATED))), faults };
  },
};

const NACHA_CONTROL_DIFFERS = defineRule('nacha-control-differs', {
  title: 'Batch’s header and control differ',
  sentence:
    'The {{field}} is “{{value}}” in the batch’s header and “{{other}}” in its control record. Check it, then let Batchdesk rewrite the batch.',
});

function repeatFaults({ level, source, values }: FileRecord): Fault[] {
  const control = withoutEnding(splitLines(source?.tail ?? '').at(-1) ?? '');
  if (level !== 'group' || !source?.text || control.length < RECORD_WIDTH) return [];
  return Object.entries(REPEATED).flatMap(([field, [inHeader, inControl, width]]) => {
    const [own, other = ''] = [source.text.slice(inHeader, inHeader + width).trim(), control.slice(inControl, inControl + width).trim()];
    // Some programs leave the company id out of an international batch's control record.
    const isLeftOut = field === 'companyId' && values.entryClass === 'IAT';
    if (own === other || isLeftOut || values[field] !== source.values[field]) return [];
    return error(NACHA_CONTROL_DIFFERS, { field, params: { other }, fix: { safe: false, action: 'rewrite-record' } });
  });
}

const plain: PartMaker = fixedWidthPart(FULL_LENGTH);
const PARTS = {
  file: plain,
  group: plain,
  row: () => entryPart,
  groupEnd: () => withLineBefore(offsetLine, 'balancing', batchControl),
  fileEnd: plain,
};

const recordsIn = (text: string): string[] => text.split(LINE_BREAK).filter((line) => line.trim() !== '' && !isFiller(line));

/** Lines of nines fill the last block. They stay as they are until the number of records changes. */
function* filledUp(pieces: Iterable<Piece>, countAsRead: number, lineEnd: string): Generator<Piece> {
  let count = 0;
  for (const piece of pieces) {
    const records = recordsIn(piece.text);
    count += records.length;
    if (piece.record.level !== 'file' || piece.part !== 'tail' || count === countAsRead) yield piece;
    else
      yield {
        ...piece,
        text: [...records, ...Array<string>((BLOCK - (count % BLOCK)) % BLOCK).fill(FILLER)].join(lineEnd) + endingOf(piece.text),
      };
  }
}

/** Some programs write the records one after another. They are read as lines, and written as they were. */
export const hasNoLineEnds = (text: string): boolean => text.length >= 2 * RECORD_WIDTH && !/[\r\n]/.test(text.trimEnd());

const grammar: GrammarMaker = (shape, form, text) => {
  const lines = lineGrammar(shape, form, { classify, parts: bindParts(shape, PARTS) });
  const isUnbroken = hasNoLineEnds(text);
  const [body, ending] = isUnbroken ? [text.replace(/[\r\n]+$/, ''), /[\r\n]*$/.exec(text.slice(-RECORD_WIDTH))?.[0] ?? ''] : [text, ''];
  const broken = isUnbroken ? cutEvery(body, RECORD_WIDTH).join(form.lineEnd) : text;
  const countAsRead = recordsIn(broken).length;
  return {
    ...lines,
    parse: (_text, onRow) => lines.parse(broken, onRow),
    faultsOf: (record) =>
      record.level === 'group'
        ? [...lines.faultsOf(record), ...repeatFaults(record), ...unusedBalancing('', record)]
        : lines.faultsOf(record),
    *pieces(root) {
      for (const piece of filledUp(lines.pieces(root), countAsRead, form.lineEnd))
        yield isUnbroken ? { ...piece, text: piece.text.replace(/[\r\n]/g, '') } : piece;
      if (ending) yield { record: root, part: 'tail', text: ending };
    },
  };
};

export const nachaSyntax: Syntax = textFile('fixed-width', { encodings: ['windows-1252', 'utf-8'] }, grammar);
