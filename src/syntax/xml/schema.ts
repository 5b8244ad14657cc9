import { isDay } from '../../model/day';
import { error, safeFix, type Fault } from '../../model/finding';
import { perText } from '../../speed/remembered';
import { isOwnAttribute, isPlaceholder, joinPath, stepsOf, type XmlElement } from './element';

/** Name, type, and how often it must and may occur; 0 at most means without limit. */
export type Particle = readonly [name: string, type: string, min: number, max: number];

/** The part of XML Schema that the ISO 20022 messages use. */
export interface SchemaType {
  sequence?: readonly Particle[];
  choice?: readonly Particle[];
  any?: boolean;
  /** In a subset: the children that only the whole schema takes. */
  withdrawn?: readonly string[];
  /** Required attributes and their types. */
  attributes?: Readonly<Record<string, string>>;
  base?: string;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  codes?: readonly string[];
  totalDigits?: number;
  fractionDigits?: number;
  minInclusive?: number;
}

export type SchemaTypes = Readonly<Record<string, SchemaType>>;

export const particlesOf = (type: SchemaType | undefined): readonly Particle[] => type?.sequence ?? type?.choice ?? [];

export function typeAt(types: SchemaTypes, from: SchemaType | undefined, names: readonly string[]): SchemaType | undefined {
  return names.reduce((type, name) => types[particlesOf(type).find((particle) => particle[0] === name)?.[1] ?? ''], from);
}

/** The type of the value at a path such as `PstlAdr/AdrLine[2]` or `Amt@Ccy`. */
export function valueTypeAt(types: SchemaTypes, from: SchemaType | undefined, path: string): SchemaType | undefined {
  const [elements = '', attribute] = path.replace(/\[\d+\]/g, '').split('@');
  const type = typeAt(types, from, elements.split('/').filter(Boolean));
  return attribute ? types[type?.attributes?.[attribute] ?? ''] : type;
}

export const REWRITE = { safe: true, action: 'rewrite-record' } as const;

const ZONE = '(?:Z|[+-](?:0\\d|1[0-4]):[0-5]\\d)?';
const DATE = new RegExp(`^.{10}${ZONE}$`);
const DATE_TIME = new RegExp(`^.{10}T(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?${ZONE}$`);
const expressionFor = perText((pattern) => new RegExp(`^(?:${pattern})$`));

function isDecimal(text: string, type: SchemaType): boolean {
  const match = /^([+-]?)(\d*)(?:\.(\d*))?$/.exec(text);
  if (!match || text.length > 60 || !/\d/.test(text)) return false;
  const [whole, fraction] = [(match[2] ?? '').replace(/^0+/, ''), (match[3] ?? '').replace(/0+$/, '')];
  const negative = match[1] === '-' && whole + fraction !== '';
  return (
    whole.length + fraction.length <= (type.totalDigits ?? Infinity) &&
    fraction.length <= (type.fractionDigits ?? Infinity) &&
    !(negative && type.minInclusive === 0)
  );
}

export function valueFault(text: string, type: SchemaType | undefined, element: string): Fault | undefined {
  if (!type) return undefined;
  if (text === '') return error('xml-empty-element', { params: { element }, fix: REWRITE });
  if (type.maxLength && text.length > type.maxLength && [...text].length > type.maxLength) {
    return error('too-long', { params: { length: [...text].length, max: type.maxLength }, marks: type.maxLength });
  }
  const trimmed = text.trim();
  const fits =
    text.length >= (type.minLength ?? 0) &&
    (!type.codes || type.codes.includes(text)) &&
    (!type.pattern || expressionFor(type.pattern).test(text)) &&
    (type.base !== 'decimal' || isDecimal(trimmed, type)) &&
    (type.base !== 'boolean' || /^(true|false|0|1)$/.test(trimmed)) &&
    (type.base !== 'date' || (DATE.test(trimmed) && isDay(trimmed.slice(0, 10)))) &&
    (type.base !== 'dateTime' || (DATE_TIME.test(trimmed) && isDay(trimmed.slice(0, 10))));
  if (fits) return undefined;
  if (trimmed !== text && !valueFault(trimmed, type, element)) return error('xml-padded-value', { params: { element }, fix: REWRITE });
  // An accent that stands apart from its letter.
  const joined = trimmed.normalize('NFC');
  if (joined !== trimmed && !valueFault(joined, type, element)) return error('xml-value', { params: { element }, fix: safeFix(joined) });
  return type.codes ? error('unknown-code', { params: { codes: type.codes.join(', ') } }) : error('xml-value', { params: { element } });
}

/** Reports each fault with the path of the element that it is about, and that element's offset. */
export type FaultReporter = (fault: Fault, path: string, offset: number) => void;

function validateChildren(element: XmlElement, type: SchemaType, types: SchemaTypes, path: string, report: FaultReporter): void {
  const particles = particlesOf(type);
  const counts = particles.map(() => 0);
  let reached = 0;
  for (const [step, child] of stepsOf(element)) {
    const childPath = joinPath(path, step);
    const index = particles.findIndex((particle) => particle[0] === child.name);
    const particle = particles[index];
    const params = { element: childPath };
    if (!particle) {
      const rule = type.withdrawn?.includes(child.name) ? 'xml-withdrawn-element' : 'xml-unexpected-element';
      report(error(rule, { params }), childPath, child.start);
      continue;
    }
    const rival = type.choice && particles.find((_, other) => other !== index && counts[other]);
    const count = (counts[index] = (counts[index] ?? 0) + 1);
    if (rival) report(error('xml-choice', { params: { ...params, other: rival[0] } }), childPath, child.start);
    else if (particle[3] && count > particle[3])
      report(error('xml-repeated-element', { params: { element: child.name, max: particle[3] } }), childPath, child.start);
    else if (index < reached)
      report(error('xml-order', { params: { ...params, other: particles[reached]?.[0] ?? '' }, fix: REWRITE }), childPath, child.start);
    reached = Math.max(reached, index);
    if (!isPlaceholder(child)) validate(child, types[particle[1]], types, childPath, report);
  }
  const missing = type.choice
    ? counts.some(Boolean)
      ? []
      : particles.slice(0, 1)
    : particles.filter((particle, index) => (counts[index] ?? 0) < particle[2]);
  for (const [name] of missing)
    report(error('xml-missing-element', { params: { element: joinPath(path, name) } }), joinPath(path, name), element.start);
}

export function validate(element: XmlElement, type: SchemaType | undefined, types: SchemaTypes, path: string, report: FaultReporter): void {
  if (!type) return;
  const name = path || element.name;
  if (element.attributes.xmlns === '') report(error('xml-no-namespace', { params: { element: name }, fix: REWRITE }), path, element.start);
  for (const attribute in element.attributes) {
    const params = { element: `${name}@${attribute}` };
    if (isOwnAttribute(attribute) && !type.attributes?.[attribute])
      report(error('xml-unexpected-element', { params }), `${path}@${attribute}`, element.start);
  }
  for (const attribute in type.attributes) {
    const [value, at] = [element.attributes[attribute], `${path}@${attribute}`];
    const fault =
      value === undefined
        ? error('xml-missing-element', { params: { element: at } })
        : valueFault(value, types[type.attributes[attribute] ?? ''], at);
    if (fault) report(fault, at, element.start);
  }
  if (type.any) {
    if (element.children.length !== 1) report(error('xml-value', { params: { element: name } }), path, element.start);
  } else if (type.sequence || type.choice) {
    if (/[^ \t\r\n]/.test(element.text)) report(strayText(element, name), path, element.start);
    validateChildren(element, type, types, path, report);
  } else if (element.children[0]) {
    const inner = joinPath(path, element.children[0].name);
    report(error('xml-unexpected-element', { params: { element: inner } }), inner, element.start);
  } else {
    const fault = valueFault(element.text, type, name);
    if (fault) report(fault, path, element.start);
  }
}

/** Text between elements. Dropping it is safe where it is only odd spaces. */
export const strayText = (element: XmlElement, name: string): Fault =>
  error('xml-stray-text', { params: { element: name }, fix: { ...REWRITE, safe: element.text.trim() === '' } });

export function reportEmptyElements(element: XmlElement, path: string, report: FaultReporter): void {
  for (const [step, child] of stepsOf(element)) {
    const childPath = joinPath(path, step);
    if (child.children.length > 0) reportEmptyElements(child, childPath, report);
    else if (!child.text.trim() && !Object.keys(child.attributes).some(isOwnAttribute))
      report(error('xml-empty-element', { params: { element: childPath }, fix: REWRITE }), childPath, child.start);
  }
}
