import { perObject } from '../../speed/remembered';
import type { LineGrammar, LineRole, Part } from '../lines';
import { END_OF_MESSAGE, tagNameOf } from './tag';

export interface TagPlace {
  /** The part that is being read, and the tags that it has had. */
  part: Part;
  seen: ReadonlySet<string>;
  /** The name of the tag after this one. */
  next: string | undefined;
}

export interface MessageStructure {
  /** The part that a message starts with. */
  opening: Part;
  /** The part that its closing line belongs to, if that is not the last one read. */
  closing?: Part;
  /** The tags that a message may start with. Before any other, a lone dash is text. */
  firstTags: readonly string[];
  /** The part that this tag starts, if any. */
  startOf(name: string, place: TagPlace): Part | undefined;
  /** A line that stands between messages. */
  divider?: string;
  /** What other text between messages is. */
  stray: 'ignored' | 'unknown';
}

/** Where a message starts on the line on which the one before it ends. */
export const BETWEEN_MESSAGES = /(?<=[}$\u0003])(?=\u0001?\{1:)/u; // eslint-disable-line no-control-regex -- banks frame messages with SOH and ETX

const HEADER_BLOCK = /^[\s\p{Cc}$]*\{[1-4]:/u;
const AFTER_MESSAGE = /^[\s\p{Cc}$]*(\{[5S]:.*)?$/u;

function rolesOf(lines: readonly string[], structure: MessageStructure): LineRole[] {
  const names = lines.map(tagNameOf);
  const divides = (index: number): boolean =>
    !names[index] && structure.divider !== undefined && lines[index]?.trim() === structure.divider;
  const nextNames = new Array<string | undefined>(lines.length);
  for (let index = lines.length - 2; index >= 0; index--)
    nextNames[index] = divides(index + 1) ? undefined : (names[index + 1] ?? nextNames[index + 1]);

  let part: Part | undefined;
  let seen = new Set<string>();
  let closed = false;
  const start = (started: Part): Part => {
    [part, seen, closed] = [started, new Set(), false];
    return started;
  };
  const leave = (role: LineRole): LineRole => {
    part = undefined;
    return role;
  };

  return lines.map((line, index): LineRole => {
    const [name, next] = [names[index], nextNames[index]];
    if (divides(index)) return leave('ignored');
    const inHeader = part === structure.opening && seen.size === 0 && !closed;
    const opens = line.includes('{') && HEADER_BLOCK.test(line);
    if (name) {
      const isFirst = inHeader || opens || closed || !part;
      const started = structure.startOf(name, {
        part: isFirst || !part ? structure.opening : part,
        seen: isFirst ? new Set() : seen,
        next,
      });
      const role = started ? start(started) : isFirst && !inHeader ? start(structure.opening) : 'continued';
      seen.add(name);
      return inHeader && role === structure.opening ? 'continued' : role;
    }
    if (opens) return inHeader ? 'continued' : start(structure.opening);
    if (!part || closed) return !AFTER_MESSAGE.test(line) ? leave(structure.stray) : part ? 'continued' : 'ignored';
    if (!END_OF_MESSAGE.test(line) || !(line.includes('}') || !next || structure.firstTags.includes(next))) return 'continued';
    const role = structure.closing && part !== structure.closing ? start(structure.closing) : 'continued';
    closed = true;
    return role;
  });
}

/** Tells the lines of a file of messages apart, with or without their blocks. Blank lines belong to the record before them. */
export function messageLines(structure: MessageStructure): Pick<LineGrammar, 'classify' | 'seesBlankLines'> {
  const rolesIn = perObject((lines: readonly string[]) => rolesOf(lines, structure));
  return { seesBlankLines: true, classify: (_line, { lines, index }) => rolesIn(lines)[index] ?? 'unknown' };
}

/** Where each message is a payment, the next one starts at its reference, or at its amount if it has no reference. */
export const startOfPayment: MessageStructure['startOf'] = (name, { seen }) =>
  (name === '32A' && seen.has(name)) || (name === '20' && seen.size > 0) ? 'row' : undefined;

export const tagNamesIn = (lines: readonly string[]): Set<string> => new Set(lines.flatMap((line) => tagNameOf(line) ?? []));
