import { EntityDecoder } from '@nodable/entities';
import { XMLParser } from 'fast-xml-parser';
import { error, type Fault } from '../../model/finding';
import { parseExtraKey, type Values } from '../../model/record';
import { LIMITS } from '../../model/refusal';
import { UNDECODABLE } from '../encoding/code-pages';
import { localName, newElement, parseStrictly, type Malformation, type XmlElement } from './element';

const TAG = /<(\/?)([A-Za-z_][\w.:-]*)(?:\s[^<>]*?)?(\/?)>|<!--|<!\[CDATA\[|<\?|</g;

/** Closes what was left open, so that one missing tag does not nest all that follows it. A bare `<` becomes text. */
function balanced(text: string): string {
  const open: string[] = [];
  const closeFrom = (depth: number): string =>
    open
      .splice(depth)
      .reverse()
      .map((name) => `</${name}>`)
      .join('');
  // A value that the end of the text cut short must not be taken for the whole value.
  const whole = text.slice(0, text.lastIndexOf('>') + 1);
  const mended = whole.replace(TAG, (tag: string, closing?: string, name?: string, empty?: string) => {
    if (!name) return tag === '<' ? '&lt;' : tag;
    if (closing) return open.includes(name) ? closeFrom(open.lastIndexOf(name)) : '';
    if (!empty && open.length <= LIMITS.xmlDepth) open.push(name);
    return tag;
  });
  return mended + closeFrom(0);
}

const isObject = (node: unknown): node is Record<string, unknown> => typeof node === 'object' && node !== null;

function fill(parent: XmlElement, nodes: unknown): XmlElement {
  for (const node of Array.isArray(nodes) ? (nodes as unknown[]).filter(isObject) : []) {
    const name = Object.keys(node).find((key) => key !== ':@');
    const attributes = Object.entries(isObject(node[':@']) ? node[':@'] : {}).map(([key, value]) => [key, String(value)]);
    if (name === '#text') parent.text += String(node[name]);
    else if (name && !name.startsWith('?'))
      parent.children.push(fill(newElement(localName(name), Object.fromEntries(attributes)), node[name]));
  }
  return parent;
}

/** What can be read of text that is not well-formed. The elements have no offsets. */
export function parseForgivingly(text: string): XmlElement {
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    parseTagValue: false,
    trimValues: false,
    entityDecoder: new EntityDecoder({ limit: { maxExpandedLength: 1e5 } }),
  });
  try {
    return fill(newElement(''), parser.parse(balanced(text)));
  } catch {
    // The record then opens with no values, and with the error that the strict parser gave.
    return newElement('');
  }
}

const BARE_AMPERSAND = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-f]+);)/gi;

/** Where a bare ampersand is all that is wrong, writing the record again changes no value. */
export function damageIn(text: string, { offset, reason }: Malformation, values: Values): Fault & { offset: number } {
  const garbled = Object.keys(values).find((key) => UNDECODABLE.test(values[key] ?? ''));
  // Bytes that mean nothing in the file's encoding are the fault of their value, where the tags are sound.
  if (garbled && !('offset' in parseStrictly(text.replace(/\p{Cs}/gu, '?'))))
    return { ...error('xml-value', { field: garbled, params: { element: parseExtraKey(garbled)?.name ?? garbled } }), offset };
  const ampersand = text.search(BARE_AMPERSAND);
  if (ampersand < 0 || 'offset' in parseStrictly(text.replace(BARE_AMPERSAND, '&amp;')))
    return { ...error('xml-malformed', { params: { reason }, fix: { safe: false, action: 'rewrite-record' } }), offset };
  const field = Object.keys(values).find((key) => values[key]?.includes('&'));
  return { ...error('xml-ampersand', { field, fix: { safe: true, action: 'rewrite-record' } }), offset: ampersand };
}
