import { SaxesParser } from 'saxes';
import { LIMITS, Refusal } from '../../model/refusal';

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  prefixed?: boolean;
  attributes: Readonly<Record<string, string>>;
  children: XmlElement[];
  text: string;
  /** Offsets in the parsed text. In `<a/>` the content starts and ends at `end`. */
  start: number;
  contentStart: number;
  contentEnd: number;
  end: number;
}

export interface Malformation {
  offset: number;
  reason: string;
}

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export function newElement(name: string, attributes: Readonly<Record<string, string>> = {}): XmlElement {
  return { name, attributes, children: [], text: '', start: 0, contentStart: 0, contentEnd: 0, end: 0 };
}

const MARKUP = /[&<>]/;
const UNFIT_IN_ATTRIBUTE = /[&<>"'\n\t]/;

export const escapeText = (text: string): string =>
  MARKUP.test(text) ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;') : text;
/** A reader turns a line break or a tab in an attribute into a space, unless it is escaped. */
export const escapeAttribute = (text: string): string =>
  UNFIT_IN_ATTRIBUTE.test(text)
    ? escapeText(text).replaceAll('"', '&quot;').replaceAll("'", '&apos;').replaceAll('\n', '&#10;').replaceAll('\t', '&#9;')
    : text;

/** A large file is parsed one record at a time, so one parser serves many texts. */
function strictParser(): { parse(text: string): XmlElement; position(): number } {
  const parser = new SaxesParser({ position: false, xmlns: false });
  let source = '';
  let open: XmlElement[] = [];
  const addText = (text: string): void => {
    const element = open[open.length - 1];
    if (element) element.text += text;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    if (open.length > LIMITS.xmlDepth) throw new Refusal('xml-too-deep', { limit: LIMITS.xmlDepth });
    const element = newElement(localName(tag.name), tag.attributes);
    if (element.name !== tag.name) element.prefixed = true;
    element.contentStart = parser.position;
    element.start = source.lastIndexOf('<', element.contentStart - 1);
    open[open.length - 1]?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', (tag) => {
    const element = open.pop();
    if (!element) return;
    element.end = parser.position;
    element.contentEnd = tag.isSelfClosing ? element.end : source.lastIndexOf('<', element.end - 1);
  });
  return {
    position: () => parser.position,
    parse(text) {
      const top = newElement('');
      [source, open] = [text, [top]];
      parser.write(text).close();
      return top;
    },
  };
}

let shared = strictParser();

/** The parent of the text's root element, or where the text stops being XML. */
export function parseStrictly(text: string): XmlElement | Malformation {
  try {
    return shared.parse(text);
  } catch (cause) {
    const offset = shared.position();
    shared = strictParser();
    if (cause instanceof Refusal) throw cause;
    return { offset, reason: cause instanceof Error ? cause.message.replace(/\.$/, '') : '' };
  }
}

export function findElement(element: XmlElement, matches: (element: XmlElement) => boolean): XmlElement | undefined {
  for (const child of element.children) {
    const found = matches(child) ? child : findElement(child, matches);
    if (found) return found;
  }
  return undefined;
}

/** A step of a path such as `PstlAdr/AdrLine[2]`; the first of its name has no number. */
export function parseStep(step: string): { name: string; index: number } {
  const bracket = step.indexOf('[');
  return bracket < 0 ? { name: step, index: 0 } : { name: step.slice(0, bracket), index: parseInt(step.slice(bracket + 1), 10) - 1 };
}

export function childAt(element: XmlElement, step: string): XmlElement | undefined {
  const { name, index } = parseStep(step);
  return element.children.filter((child) => child.name === name)[index];
}

/** The children with the step that leads to each. */
export function stepsOf(element: XmlElement): [string, XmlElement][] {
  const seen: Record<string, number> = Object.create(null);
  return element.children.map((child) => {
    const count = (seen[child.name] = (seen[child.name] ?? 0) + 1);
    return [count === 1 ? child.name : `${child.name}[${count}]`, child];
  });
}

export const joinPath = (path: string, step: string): string => (path ? `${path}/${step}` : step);

/** Marks where a record's children were cut out of its text. */
export const PLACEHOLDER = 'batchdesk-children';
export const isPlaceholder = (element: XmlElement): boolean => PLACEHOLDER in element.attributes;
export const isOwnAttribute = (name: string): boolean => !/^(xmlns|xsi:)/.test(name);
