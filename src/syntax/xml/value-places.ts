import type { ValuePlace } from '../../speed/xml-row-patterns';
import { isOwnAttribute, joinPath, stepsOf, type XmlElement } from './element';

export type ParsedValue = Omit<ValuePlace, 'key' | 'faultIn'> & { value: string };

const ATTRIBUTE = /(?<![^\s=])([^\s=]+)\s*=\s*(["'])([^]*?)\2/g;

/** The values under an element of a parsed text, in their order. */
export function valuesUnder(element: XmlElement, text: string, path = ''): ParsedValue[] {
  const { start: elementStart, contentStart, contentEnd } = element;
  const attributes = [...text.slice(elementStart, contentStart).matchAll(ATTRIBUTE)].flatMap((match) => {
    const [whole, name = '', quote, written = ''] = match;
    const end = elementStart + match.index + whole.length - 1;
    const value = isOwnAttribute(name) ? element.attributes[name] : undefined;
    return value?.trim() ? { path: `${path}@${name}`, value, start: end - written.length, end, elementStart, quote } : [];
  });
  const hasText = element.children.length === 0 && path && element.text.trim();
  return [
    ...attributes,
    ...(hasText ? [{ path, value: element.text, start: contentStart, end: contentEnd, elementStart }] : []),
    ...stepsOf(element).flatMap(([step, child]) => valuesUnder(child, text, joinPath(path, step))),
  ];
}
