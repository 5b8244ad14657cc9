import type { Source } from '../../model/record';
import { perObject } from '../../speed/remembered';
import { childAt, parseStep, parseStrictly, type XmlElement } from './element';
import { splitPath } from './write';

/**
 * For a field that is read from several elements: gives the one of `others` at which a record's file had it, where that was not its
 * `usual` one.
 */
export function otherPathFinder(usual: string, others: readonly string[]): (source: Source) => string | undefined {
  const tagsOf = (path: string): string[] => splitPath(path).steps.map((step) => `${parseStep(step).name}>`);
  const candidates = others.map((path) => ({ path, tags: tagsOf(path).toReversed() }));
  const find = ({ text, tail = '' }: Source): string | undefined => {
    const own = text + tail;
    // Few records have the tags at all, and the others are spared the parser.
    const likely = candidates.filter(({ tags }) => tags.every((tag) => own.includes(tag)));
    const top = likely.length > 0 ? parseStrictly(own) : undefined;
    if (!top || 'offset' in top) return undefined;
    const offsetOf = (path: string): number =>
      splitPath(path).steps.reduce<XmlElement | undefined>((element, step) => element && childAt(element, step), top.children[0])?.start ??
      Infinity;
    // The reader gives a field the first of its elements.
    const first = likely.reduce((earliest, { path }) => (offsetOf(path) < offsetOf(earliest) ? path : earliest), usual);
    return first === usual ? undefined : first;
  };
  // A group is asked about for each of its rows.
  return perObject(find);
}
