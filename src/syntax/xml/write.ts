import { childAt, escapeAttribute, escapeText, isOwnAttribute, newElement, parseStep, type XmlElement } from './element';

/** How a document spells its elements. */
export interface XmlStyle {
  prefix: string;
  /** One level of indentation. */
  indent: string;
  /** Empty in a document that is all on one line. */
  lineEnd: string;
  /** The names that may stand under a path, in their order. */
  orderAt(names: readonly string[]): readonly string[];
}

export function splitPath(path: string): { steps: string[]; attribute?: string } {
  const [elements = '', attribute] = path.split('@');
  return { steps: elements.split('/').filter(Boolean), attribute };
}

const namesOf = (steps: readonly string[]): string[] => steps.map((step) => parseStep(step).name);
const rankIn = (order: readonly string[], name: string): number => (order.includes(name) ? order.indexOf(name) : order.length);

/** Puts a value into a tree that is being built, making the elements on its way. */
export function setValueAt(root: XmlElement, path: string, text: string): XmlElement {
  const { steps, attribute } = splitPath(path);
  let element = root;
  for (const step of steps) {
    while (!childAt(element, step)) element.children.push(newElement(parseStep(step).name));
    element = childAt(element, step) ?? element;
  }
  if (attribute) element.attributes = { ...element.attributes, [attribute]: text };
  else element.text = text;
  return element;
}

const isEmptyThroughout = (element: XmlElement): boolean =>
  !element.text && Object.keys(element.attributes).length === 0 && element.children.every(isEmptyThroughout);

export function childrenText(element: XmlElement, names: readonly string[], margin: string, style: XmlStyle): string {
  const order = style.orderAt(names);
  const children = element.children
    .filter((child) => !isEmptyThroughout(child))
    .sort((a, b) => rankIn(order, a.name) - rankIn(order, b.name));
  const inner = margin + style.indent;
  return (
    children.map((child) => style.lineEnd + inner + elementText(child, [...names, child.name], inner, style)).join('') +
    style.lineEnd +
    margin
  );
}

export const attributesText = (element: XmlElement): string =>
  Object.entries(element.attributes)
    .map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`)
    .join('');

export function elementText(element: XmlElement, names: readonly string[], margin: string, style: XmlStyle): string {
  const tag = style.prefix + element.name;
  const content = element.children.length > 0 ? childrenText(element, names, margin, style) : escapeText(element.text);
  return content ? `<${tag}${attributesText(element)}>${content}</${tag}>` : `<${tag}${attributesText(element)}/>`;
}

const splice = (text: string, start: number, end: number, insert: string): string => text.slice(0, start) + insert + text.slice(end);

function spaceBefore(text: string, offset: number): string {
  let start = offset;
  while (/[ \t\r\n]/.test(text[start - 1] ?? '')) start--;
  return text.slice(start, offset);
}

const marginOf = (space: string): string => space.slice(Math.max(space.lastIndexOf('\n'), space.lastIndexOf('\r')) + 1);

function withContent(text: string, element: XmlElement, content: string): string {
  if (element.contentStart < element.end) return splice(text, element.contentStart, element.contentEnd, content);
  const tag = /[^\s/>]+/.exec(text.slice(element.start + 1, element.end))?.[0];
  return splice(text, element.end - 2, element.end, `>${content}</${tag}>`);
}

function withAttribute(text: string, element: XmlElement, name: string, value: string): string {
  const tag = text.slice(element.start, element.contentStart);
  const found = [...tag.matchAll(/(?<!\s)\s+([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g)].find((match) => match[1] === name);
  const written = value ? ` ${name}="${escapeAttribute(value)}"` : '';
  if (found) return splice(text, element.start + found.index, element.start + found.index + found[0].length, written);
  const at = element.contentStart - (tag.endsWith('/>') ? 2 : 1);
  return splice(text, at, at, written);
}

function withChild(text: string, parent: XmlElement, child: XmlElement, names: readonly string[], style: XmlStyle): string {
  const order = style.orderAt(names);
  const before = parent.children.findLast(
    (sibling) => order.includes(sibling.name) && rankIn(order, sibling.name) <= rankIn(order, child.name),
  );
  const neighbour = before ?? parent.children[0];
  const space = neighbour ? spaceBefore(text, neighbour.start) : '';
  const local = /[\r\n]/.test(space) ? style : { ...style, lineEnd: '', indent: '' };
  const written = space + elementText(child, [...names, child.name], local.lineEnd ? marginOf(space) : '', local);
  if (!neighbour) return withContent(text, parent, written);
  const at = before?.end ?? parent.contentStart;
  return splice(text, at, at, written);
}

/** Sets or removes one value in a record's text, and leaves every other character as it is. */
export function patch(text: string, record: XmlElement, path: string, value: string, style: XmlStyle): string {
  const { steps, attribute } = splitPath(path);
  const chain = [record];
  for (let next; chain.length <= steps.length && (next = childAt(chain.at(-1) ?? record, steps[chain.length - 1] ?? ''));) chain.push(next);
  const element = chain.at(-1) ?? record;

  if (chain.length <= steps.length) {
    const [first = '', ...rest] = steps.slice(chain.length - 1);
    const branch = newElement(parseStep(first).name);
    setValueAt(branch, rest.join('/') + (attribute ? `@${attribute}` : ''), value);
    return value ? withChild(text, element, branch, namesOf(steps.slice(0, chain.length - 1)), style) : text;
  }
  const keepsOther = attribute ? element.text.trim() !== '' || element.children.length > 0 : false;
  const otherAttributes = Object.keys(element.attributes).some((name) => name !== attribute && isOwnAttribute(name));
  if (value || keepsOther || otherAttributes || element === record) {
    return attribute ? withAttribute(text, element, attribute, value) : withContent(text, element, escapeText(value));
  }
  // An emptied element goes, and so do the elements that held nothing else.
  let depth = chain.length - 1;
  while (depth > 1 && chain[depth - 1]?.children.length === 1) depth--;
  const removed = chain[depth] ?? element;
  return splice(text, removed.start - spaceBefore(text, removed.start).length, removed.end, '');
}
