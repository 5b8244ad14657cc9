import type { Field } from '../../../model/field';
import type { Level } from '../../../model/record';
import type { NamedBytes, Shape, Syntax } from '../../../model/syntax';
import { guessEncoding } from '../../../syntax/encoding/guess';
import { decodeText, type TextOptions } from '../../../syntax/text-file';
import { adaptiveXml, type XmlElement, type XmlOptions } from '../../../syntax/xml';
import { parseForgivingly } from '../../../syntax/xml/recover';

const OPENING_BYTES = 65_536;

/** Enough of a file to tell its structure, in which only Latin names and signs matter. */
export function openingOf([file]: readonly NamedBytes[]): string {
  const bytes = file?.bytes.subarray(0, OPENING_BYTES) ?? new Uint8Array();
  return decodeText(bytes, guessEncoding(bytes, ['windows-1251'])).text;
}

const bareName = (name: string): string => name.replace('@', '');
const namesIn = (element: XmlElement): string[] => [...Object.keys(element.attributes), ...element.children.map(({ name }) => name)];
const pathOf = (elements: readonly XmlElement[]): string => elements.map(({ name }) => name).join('/');

/** The elements from the root down to the first that holds one of `names`. */
function wayTo(parent: XmlElement, names: readonly string[]): XmlElement[] {
  for (const child of parent.children) {
    if (namesIn(child).some((name) => names.includes(name))) return [child];
    const below = wayTo(child, names);
    if (below.length > 0) return [child, ...below];
  }
  return [];
}

/** Both spellings are read. New values get the one that the file uses. */
function spelt(field: Field, asElement: boolean): Field {
  const attributes = [field.name, ...(typeof field.at === 'object' ? field.at : [])];
  return { ...field, name: asElement ? bareName(field.name) : field.name, at: [...attributes, ...attributes.map(bareName)] };
}

type Elements = Readonly<Partial<Record<Level, string>>>;

function elementsAlong(way: readonly XmlElement[], shape: Shape, usual: Elements): Elements {
  const level = shape.levels.at(-2) ?? 'file';
  const names = shape.fields[level].map(({ name }) => bareName(name));
  const holder = way.slice(0, -1).findLastIndex((element) => namesIn(element).some((name) => names.includes(name)));
  if (level === 'file') return { file: way[Math.max(holder, 0)]?.name, row: pathOf(way.slice(Math.max(holder, 0) + 1)) };
  // Where no element around the rows holds the group's fields, the one right around them serves as the group.
  const end = holder > 0 ? holder + 1 : way.length - 1;
  return { file: way[0]?.name, group: pathOf(way.slice(1, end)) || usual.group, row: pathOf(way.slice(end)) };
}

/**
 * XML of which only the fields' names are known. They may be attributes or elements, and the elements around them may have any name:
 * a row is whatever holds a surname or a passport. New files get the `usual` elements, with attributes.
 */
export function xmlByFieldName(options: TextOptions, usual: Elements): Syntax {
  const within = (elements: Elements): XmlOptions => ({ ...options, elements, anyElements: true });
  return adaptiveXml(options, (shape, text) => {
    if (text === '') return [within(usual), shape];
    const way = wayTo(parseForgivingly(text.slice(0, OPENING_BYTES)), ['LASTNAME', 'FIRSTNAME', 'PASSPORTNO']);
    const asElements = (way.at(-1)?.children.length ?? 0) > 0;
    const fields = { ...shape.fields };
    for (const level of shape.levels) fields[level] = fields[level].map((field) => spelt(field, asElements));
    return [within(way.length > 1 ? elementsAlong(way, shape, usual) : usual), { ...shape, fields }];
  });
}

/** Whether XML has an attribute or an element of this name. */
export const hasXmlField = (text: string, name: string): boolean =>
  /^\s*</.test(text) && new RegExp(`<${name}[\\s/>]|\\s${name}\\s?=`).test(text);
