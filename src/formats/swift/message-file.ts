import { defineRule } from '../../messages/define-rule';
import { error, type Fault } from '../../model/finding';
import type { LineGrammar, LineRole, PartMaker } from '../../syntax/lines';
import { BETWEEN_MESSAGES, messageLines, tagNameOf, tagPart, type MessageStructure, type TagOptions } from '../../syntax/tags';

const BASIC_HEADER = '{1:';
const ACKNOWLEDGEMENT = '{1:F21';

/** The types that the header blocks of a file's messages state. */
export const messageTypesIn = (text: string): string[] => text.match(/(?<=\{2:[IO])\d{3}/g) ?? [];

interface SortedFile {
  /** The role of each line that belongs to no message of the layout's type. */
  roles: (LineRole | undefined)[];
  /** The file with those lines blanked. */
  lines: string[];
}

/** An acknowledgement stays with the message that follows it. */
function sortedByType(type: string, lines: readonly string[]): SortedFile {
  const roles = new Array<LineRole | undefined>(lines.length);
  let [end, beforeOwn] = [lines.length, false];
  for (let start = end - 1; start >= 0; start--) {
    if (!lines[start]?.includes(BASIC_HEADER)) continue;
    const message = lines.slice(start, end);
    const isBare = lines[start]?.includes(ACKNOWLEDGEMENT) && !message.some(tagNameOf);
    if (!isBare) beforeOwn = (messageTypesIn(message.slice(0, 2).join(''))[0] ?? type) === type;
    if (!beforeOwn) roles.fill(isBare ? 'ignored' : 'unknown', start, end);
    end = start;
  }
  return { roles, lines: lines.map((line, index) => (roles[index] ? '' : line)) };
}

/** Tells the lines of messages of one type apart. A message of another type is no payment of this file, and is marked. */
export function messagesOf(type: string, structure: MessageStructure): Pick<LineGrammar, 'classify' | 'seesBlankLines' | 'splitAt'> {
  const own = messageLines(structure);
  const known = new WeakMap<readonly string[], SortedFile>();
  return {
    ...own,
    splitAt: BETWEEN_MESSAGES,
    classify(line, { lines, index, previous, previousIndex }) {
      let file = known.get(lines);
      if (!file) known.set(lines, (file = sortedByType(type, lines)));
      const role = file.roles[index];
      return role ? (line.trim() ? role : 'ignored') : own.classify(line, { lines: file.lines, index, previous, previousIndex });
    },
  };
}

const SWIFT_FIELD_ORDER = defineRule('swift-field-order', {
  title: 'Fields out of order',
  sentence: 'Field {{name}} must come before field {{other}}. Put the fields in SWIFT’s order.',
  concern: 'form',
});

/** The first tag that stands after one that it should precede. A repeat is a fault of its own. */
function orderFault(names: readonly string[], ranks: readonly number[]): Fault | undefined {
  let previous = -1;
  for (const [index, rank] of ranks.entries()) {
    if (rank < 0) continue;
    if (rank < (ranks[previous] ?? -1) && names.indexOf(names[index] ?? '') === index) {
      const params = { name: `:${names[index]}:`, other: `:${names[previous]}:` };
      return error(SWIFT_FIELD_ORDER, { params, fix: { safe: true, action: 'rewrite-record' } });
    }
    previous = index;
  }
  return undefined;
}

/** A part whose fields the network takes only in the standard's order. */
export const orderedPart = (options: TagOptions): PartMaker => tagPart({ ...options, orderFault });
