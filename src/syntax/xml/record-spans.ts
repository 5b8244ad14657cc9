import type { Level } from '../../model/record';
import { LIMITS, Refusal, refuseOverRows } from '../../model/refusal';

/** Where a record stands in the text. */
export interface RecordSpan {
  level: Level;
  start: number;
  end: number;
  children: RecordSpan[];
}

const SKIPPED: Readonly<Record<string, string>> = { '<!--': '-->', '<![CDATA[': ']]>' };

/** Counting the rows' tags is several times quicker than finding where each ends. */
export function refuseOverTags(text: string, name: string): void {
  const tag = `<${name}>`;
  if (text.length <= LIMITS.rows * tag.length) return;
  let count = 0;
  for (let at = text.indexOf(tag); at >= 0; at = text.indexOf(tag, at + tag.length)) refuseOverRows(++count);
}

/**
 * Finds the records by their own tags alone. Each is then parsed by itself, so damage stays within one record and an edit touches
 * nothing else. A record that is never closed ends where the next begins.
 */
export function recordSpansIn(text: string, levels: readonly Level[], namesOf: (level: Level) => readonly string[]): RecordSpan {
  const root: RecordSpan = { level: 'file', start: 0, end: text.length, children: [] };
  const depths = new Map(levels.flatMap((level, depth) => namesOf(level).map((name) => [name, depth] as const)));
  const names = [...depths.keys()].join('|');
  // Allowing for a prefix means reading every tag's name to its end, and few files have one.
  const prefix = [...depths.keys()].some((name) => text.includes(`:${name}`)) ? '(?:[\\w.-]{1,40}:)?' : '';
  const marks = new RegExp(`<(?:(!--|!\\[CDATA\\[|!DOCTYPE)|(/?)${prefix}(${names})(?=[\\s/>])[^<>]*>)`, 'g');
  const open = [root];
  const closeFrom = (depth: number, end: number): void => {
    for (let span; open.length > depth && (span = open.pop());) span.end = end;
  };
  let rows = 0;
  for (let mark; (mark = marks.exec(text));) {
    const closer = mark[1] && SKIPPED[mark[0]];
    if (mark[1] === '!DOCTYPE') throw new Refusal('xml-doctype');
    if (closer) {
      const end = text.indexOf(closer, marks.lastIndex);
      if (end < 0) break;
      marks.lastIndex = end;
      continue;
    }
    const depth = depths.get(mark[3] ?? '') ?? 0;
    const level = levels[depth] ?? 'row';
    if (mark[2] || depth === 0) {
      closeFrom(depth + 1, mark.index);
      if (depth > 0) closeFrom(depth, marks.lastIndex);
      continue;
    }
    closeFrom(depth, mark.index);
    // A level that the file leaves out is there all the same, with no text.
    while (open.length <= depth) {
      const span: RecordSpan = { level: levels[open.length] ?? level, start: mark.index, end: text.length, children: [] };
      open[open.length - 1]?.children.push(span);
      open.push(span);
    }
    if (text[marks.lastIndex - 2] === '/') closeFrom(depth, marks.lastIndex);
    if (level === 'row') refuseOverRows(++rows);
  }
  return root;
}
