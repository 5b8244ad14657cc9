import { defineRule } from '../../../messages/define-rule';
import { error } from '../../../model/finding';
import { changedKeys, type Values } from '../../../model/record';
import type { LineEnd, Sample, Syntax } from '../../../model/syntax';
import { shareOf } from '../../../rules/recognition';
import { fixedWidthPart } from '../../../syntax/fixed-width';
import {
  adaptiveLineFile,
  bindParts,
  constantLine,
  filledByPlace,
  type LinePlace,
  type LineRole,
  type PartCodec,
  type PartMaker,
} from '../../../syntax/lines';
import { GAP, isBankAndSymbol, itemPart, unlessGap, wordsOf, type ItemDialect } from './item';

export interface AboOptions extends ItemDialect {
  lineEnd?: LineEnd;
  /** The bank demands the space in `3 +` and `5 +`, and a line end after the last. */
  exactTrailers?: boolean;
}

const ITEMS_CONSULTED = 20;

/** An account has at least two digits, so a line that starts with one digit alone is no item. */
function roleOf(line: string): LineRole {
  const text = line.trim();
  if (/^UHL/i.test(text)) return 'file';
  if (/^3\s*\+$/.test(text)) return 'groupEnd';
  if (/^5\s*\+$/.test(text)) return 'sectionEnd';
  const words = wordsOf(text);
  if (words[0] === '1' && words.length <= 4) return 'section';
  if (words[0] === '2' && words.length <= 4) return 'group';
  return words.length >= 3 && words.slice(0, 4).filter((word) => /\d/.test(word)).length >= 2 ? 'row' : 'unknown';
}

/**
 * A group's header of two values lacks either the account or the date. Its items tell which: they have two accounts in the first case,
 * or add up to its first value.
 */
function startsWithAccount({ lines, index }: LinePlace): boolean | undefined {
  const following = lines.slice(index + 1, index + 1 + ITEMS_CONSULTED).filter((line) => line.trim() !== '');
  const end = following.findIndex((line) => roleOf(line) !== 'row');
  const items = following.slice(0, end < 0 ? undefined : end).map(wordsOf);
  const lead = shareOf(items, (words) => isBankAndSymbol(words[3])) - shareOf(items, (words) => isBankAndSymbol(words[4]));
  const sum = items.reduce((total, [, amount = '']) => total + (/^\d+$/.test(amount) ? BigInt(amount) : 0n), 0n);
  return lead === 0 ? undefined : lead > 0 && wordsOf(lines[index] ?? '')[1]?.replace(/^0+/, '') !== String(sum);
}

/** A header: the record's type, then values set apart by spaces. */
function headerPart(
  type: string,
  keysOf: (line: string) => readonly string[],
  spell: (values: Values) => (string | undefined)[],
): PartCodec {
  return {
    read(line) {
      const [words, keys] = [wordsOf(line).slice(1), keysOf(line)];
      return { values: filledByPlace(keys, words.map(unlessGap)) };
    },
    write: (values, _context, previous) =>
      previous && changedKeys(previous.values, values).length === 0 ? previous.text : [type, ...spell(values)].filter(Boolean).join(' '),
    refuses: (_field, text) => (/\s/.test(text) ? error('holds-separator', { params: { separator: ' ' }, marks: ' ' }) : undefined),
  };
}

const sectionPart = headerPart(
  '1',
  (line) => (wordsOf(line).length === 3 ? ['orderType', 'clientBank'] : ['orderType', 'fileNumber', 'clientBank']),
  ({ orderType = GAP, fileNumber = GAP, clientBank = GAP }) => [orderType, fileNumber, clientBank],
);

function groupPart(accountFirst: ReadonlyMap<string, boolean | undefined>): PartCodec {
  const keysOf = (line: string): string[] => {
    const [, first = '', second, third] = wordsOf(line);
    const lacksDate = second !== undefined && (accountFirst.get(line) ?? (first.includes('-') || !/^\d{6}(\d\d)?$/.test(second)));
    return third !== undefined || lacksDate ? ['clientAccount', 'total', 'dueDate'] : ['total', 'dueDate'];
  };
  return headerPart('2', keysOf, ({ clientAccount, total = GAP, dueDate }) => [clientAccount, total, dueDate]);
}

const ABO_TRAILER = defineRule('abo-trailer', {
  title: 'Closing line misspelt',
  sentence: '{{bank}} takes this closing line only as “{{wanted}}”, with one space. Correct it.',
  concern: 'form',
});

const exactTrailer =
  (wanted: string): PartMaker =>
  () => ({
    read: (line) => ({
      values: {},
      faults:
        line.trimEnd() === wanted
          ? []
          : [error(ABO_TRAILER, { value: line, params: { wanted }, fix: { safe: true, action: 'rewrite-record' } })],
    }),
    write: (_values, _context, previous) => (previous?.text.trimEnd() === wanted ? previous.text : wanted),
  });

/** A header line, then accounting files (records 1 to 5) that hold groups (records 2 to 3) of items. */
export const aboFile = ({ lineEnd, exactTrailers, ...dialect }: AboOptions): Syntax =>
  adaptiveLineFile('lines', { encodings: ['windows-1250'], lineEnd, endsLastLine: exactTrailers }, (shape) => {
    const accountFirst = new Map<string, boolean | undefined>();
    const trailer = exactTrailers ? exactTrailer : constantLine;
    return {
      parts: bindParts(shape, {
        file: fixedWidthPart({ ignoresOverflow: !dialect.demandsZeros }),
        section: () => sectionPart,
        group: () => groupPart(accountFirst),
        row: () => itemPart(dialect),
        groupEnd: trailer('3 +'),
        sectionEnd: trailer('5 +'),
      }),
      classify(line, place) {
        const role = roleOf(line);
        if (role === 'group' && wordsOf(line).length === 3) accountFirst.set(line, startsWithAccount(place));
        return role;
      },
    };
  });

/** 0 for a file that is not ABO. Otherwise `fit` judges by the bank codes in its accounting files' headers. */
export function recogniseAbo({ lines }: Sample, fit: (banks: readonly string[]) => number): number {
  const roles = lines.map(roleOf);
  const headers = lines.filter((line) => /^\s*1\s+1\d{3}\s/.test(line));
  const signs = [/^UHL1/.test(lines[0] ?? ''), headers.length > 0, roles.includes('group') && roles.includes('groupEnd')];
  if (signs.filter(Boolean).length < (signs[0] ? 1 : 2) || shareOf(roles, (role) => role === 'unknown') > 0.5) return 0;
  return fit(headers.map((line) => wordsOf(line).at(-1) ?? ''));
}
