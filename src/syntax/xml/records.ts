import type { Field } from '../../model/field';
import { error, warning, type Fault, type Fix } from '../../model/finding';
import { changedKeys, extraKey, parseExtraKey, type Level, type Values } from '../../model/record';
import type { Shape } from '../../model/syntax';
import { perText } from '../../speed/remembered';
import { XmlRowPatterns, type PlacedFault, type ValuePlace, type XmlReading } from '../../speed/xml-row-patterns';
import {
  escapeText,
  findElement,
  isOwnAttribute,
  isPlaceholder,
  joinPath,
  newElement,
  parseStrictly,
  PLACEHOLDER,
  stepsOf,
  type XmlElement,
} from './element';
import { isWithin } from './paths';
import { damageIn, parseForgivingly } from './recover';
import { particlesOf, reportEmptyElements, REWRITE, strayText, typeAt, validate, valueFault, valueTypeAt } from './schema';
import type { FaultReporter, SchemaType, SchemaTypes } from './schema';
import { valuesUnder } from './value-places';
import { patch, setValueAt, splitPath, type XmlStyle } from './write';

export interface XmlStructure {
  /** Each level's element, as a path from the element of the level above. Others of a list are read too. */
  elements: Readonly<Partial<Record<Level, string | readonly string[]>>>;
  /** `type` is that of the file level's element. */
  schema?: {
    types: SchemaTypes;
    type: string;
    /** It gives new elements their order, and files are not held to it. */
    ordersOnly?: boolean;
  };
  /** Judges what stands around the file level's element; `top` is the parent of the document's root. */
  checkEnvelope?(top: XmlElement): Fault[];
  /** Without a schema: elements that the table lacks are kept with no warning. */
  anyElements?: boolean;
  /** The bank refuses an element with nothing in it, even where the schema allows one. */
  refusesEmptyElements?: boolean;
  /** The path of a field whose element depends on the record's values, where that is not the field's name. */
  placeOf?(key: string, values: Values): string | undefined;
  /** Numbers the children of a header or group by what they hold, where the file may have them in any order. */
  renumber?(record: XmlElement): [step: string, child: XmlElement][] | undefined;
}

export const elementPaths = ({ elements }: XmlStructure, level: Level): readonly string[] => [elements[level] ?? []].flat();
export const lastStep = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** As a field's name: the name of the record's own element, where a level has several. Only a row's is written. */
export const OWN_NAME = 'name()';

/** A row with no other faults than these may have sound tags. */
const VALUE_FAULTS: readonly string[] = ['xml-value', 'xml-padded-value', 'too-long', 'unknown-code'];

const pathsOf = (field: Field): string[] => [field.name, ...(typeof field.at === 'object' ? field.at : [])];

/** Reads, builds and patches the records of one level. A record's text has a placeholder where its children are. */
export class XmlLevel {
  readonly names: readonly string[];
  readonly childPath: string | undefined;
  private readonly fields: readonly Field[];
  private readonly keys: Map<string, string>;
  private readonly type: SchemaType | undefined;
  private readonly patterns = new XmlRowPatterns();

  constructor(
    private readonly structure: XmlStructure,
    shape: Shape,
    private readonly level: Level,
  ) {
    const depth = shape.levels.indexOf(level);
    const below = shape.levels[depth + 1];
    this.names = elementPaths(structure, level).map(lastStep);
    this.childPath = below && elementPaths(structure, below)[0];
    this.fields = shape.fields[level];
    this.keys = new Map(this.fields.flatMap((field) => pathsOf(field).map((path) => [path, field.key] as const)));
    const way = shape.levels.slice(1, depth + 1).flatMap((step) => elementPaths(structure, step)[0]?.split('/') ?? []);
    this.type = structure.schema && typeAt(structure.schema.types, structure.schema.types[structure.schema.type], way);
  }

  /** The order of the children at a path: the schema's, or else that of the layout's table. */
  readonly orderAt = perText((path): readonly string[] => {
    const [names, { schema }] = [splitPath(path).steps, this.structure];
    if (schema) return particlesOf(typeAt(schema.types, this.type, names)).map(([name]) => name);
    const paths = [...this.fields.map((field) => field.name), this.childPath ?? ''].map(
      (own) => splitPath(own.replace(/\[\d+\]/g, '')).steps,
    );
    return [
      ...new Set(paths.filter((steps) => steps.slice(0, names.length).join('/') === path).flatMap((steps) => steps[names.length] ?? [])),
    ];
  });

  private ownElement(top: XmlElement): XmlElement | undefined {
    return findElement(top, (element) => this.names.includes(element.name));
  }

  /** The values under an element, and the path at which each was found. */
  private valuesIn(element: XmlElement): { values: Record<string, string>; paths: Map<string, string> } {
    const values: Record<string, string> = {};
    const paths = new Map<string, string>();
    const take = (path: string, text: string): void => {
      const own = this.keys.get(path);
      const key = own !== undefined && !paths.has(own) ? own : extraKey(this.level, path);
      paths.set(key, path);
      if (text.trim()) values[key] = text.trim();
    };
    const visit = (node: XmlElement, path: string): void => {
      for (const name in node.attributes) if (isOwnAttribute(name)) take(`${path}@${name}`, node.attributes[name] ?? '');
      if (node.children.length === 0 && path) take(path, node.text);
      else visitAll((!path && this.structure.renumber?.(node)) || stepsOf(node), path);
    };
    const visitAll = (steps: [string, XmlElement][], path: string): void => {
      for (const [step, child] of steps) if (!isPlaceholder(child)) visit(child, joinPath(path, step));
    };
    if (this.keys.has(OWN_NAME)) take(OWN_NAME, element.name);
    visit(element, '');
    return { values, paths };
  }

  /** The field to mark for a fault at a path: the one there, or the first one under it. */
  private keyFor(path: string, values: Values): string | undefined {
    const extra = extraKey(this.level, path);
    if (extra in values) return extra;
    const under = (candidate: string): boolean => path !== '' && candidate.startsWith(`${path}/`);
    const fields = this.fields.filter((field) => under(field.name));
    const extras = Object.keys(values).filter((key) => under(parseExtraKey(key)?.name ?? ''));
    const [filled, demanded] = [fields.find((field) => field.key in values), fields.find((field) => field.need === 'required')];
    return this.keys.get(path) ?? filled?.key ?? extras[0] ?? (demanded ?? fields[0])?.key;
  }

  read(text: string): XmlReading {
    const known = this.patterns.read(text);
    if (known) return known;
    const parsed = parseStrictly(text);
    const top = 'offset' in parsed ? parseForgivingly(text) : parsed;
    const element = this.ownElement(top);
    const { values, paths } = this.valuesIn(element ?? newElement(''));
    if ('offset' in parsed) return { values, faults: [damageIn(text, parsed, values)] };
    if (!element) return { values, faults: [error('xml-missing-element', { params: { element: this.names[0] ?? '' } })] };

    const faults = this.faultsIn(element, values);
    if (this.level === 'file') {
      const outer = findElement(top, (candidate) => candidate.children.includes(element));
      const isReported = faults.some((fault) => fault.rule === 'xml-stray-text');
      if (outer && /[^ \t\r\n]/.test(outer.text) && !isReported) faults.push(strayText(outer, outer.name));
      faults.push(...(this.structure.checkEnvelope?.(top) ?? []));
    }
    const nameKey = this.keys.get(OWN_NAME);
    if (this.level === 'row' && faults.every(({ rule }) => VALUE_FAULTS.includes(rule)))
      this.patterns.add(text, () => this.placesOf(text, element, paths, faults.length), nameKey ? { [nameKey]: element.name } : {});
    return { values, faults };
  }

  /** A schema's fault, as it is said of the field that it marks. */
  private reworded(fault: Fault, path: string, field: string | undefined): Fault {
    if (fault.rule === 'xml-missing-element' && field) return { ...fault, rule: 'xml-missing-field' };
    // A field's own type says these better, and has a fix.
    const isFields = this.keys.has(path) && (fault.rule === 'too-long' || fault.rule === 'unknown-code');
    return isFields ? error('xml-value', { params: { element: path } }) : fault;
  }

  /** Empties all that stands in an element. */
  private removalOf(element: string, values: Values): Fix {
    const keys = Object.keys(values).filter((key) => isWithin(this.pathOf(key) ?? '', element));
    return keys.length > 0 ? { safe: false, values: Object.fromEntries(keys.map((key) => [key, ''])) } : REWRITE;
  }

  private faultsIn(element: XmlElement, values: Values): PlacedFault[] {
    const faults: PlacedFault[] = [];
    const { schema, anyElements, refusesEmptyElements } = this.structure;
    const report: FaultReporter = (found, path, offset) => {
      const field = found.rule === 'xml-stray-text' ? undefined : this.keyFor(path, values);
      const fault = this.reworded(found, path, field);
      // The schema lacks this name for one of our fields, and writing the record again gives it the right one.
      const misnamed = fault.rule === 'xml-unexpected-element' && this.keys.has(path) && !(extraKey(this.level, path) in values);
      // Writing the record again mends these throughout, so each is one finding.
      const pervades = fault.rule === 'xml-stray-text' || fault.rule === 'xml-order';
      const same = faults.find((other) => other.rule === fault.rule && (pervades || (other.offset === offset && other.field === field)));
      const fix = misnamed ? REWRITE : fault.rule === 'xml-withdrawn-element' ? this.removalOf(path, values) : fault.fix;
      if (!same) faults.push({ ...fault, ...(fix && { fix }), field, offset });
      else if (fault.fix?.safe === false) same.fix = fault.fix;
    };
    if (refusesEmptyElements) reportEmptyElements(element, '', report);
    if (schema && !schema.ordersOnly) validate(element, this.type, schema.types, '', report);
    for (const field of schema ? [] : Object.keys(values).filter(parseExtraKey)) {
      const params = { name: parseExtraKey(field)?.name ?? '' };
      if (this.keys.has(params.name.replace(/\[\d+\]$/, ''))) faults.push(error('repeated-field', { field, params }));
      else if (!anyElements) faults.push(warning('unknown-field', { field, params }));
    }
    return faults;
  }

  /** What the schema says against a value at a path. */
  private valueCheckAt(path: string): ValuePlace['faultIn'] {
    const { schema } = this.structure;
    const type = schema && !schema.ordersOnly ? valueTypeAt(schema.types, this.type, path) : undefined;
    return (value) => {
      const fault = valueFault(value, type, path);
      return fault && this.reworded(fault, path, undefined);
    };
  }

  /** Gives nothing unless the row's values account for all its faults. */
  private placesOf(text: string, element: XmlElement, paths: ReadonlyMap<string, string>, faultCount: number): ValuePlace[] | undefined {
    const keyAt = (path: string): string => [...paths].find(([, found]) => found === path)?.[0] ?? '';
    const places = valuesUnder(element, text).map((place) => ({
      ...place,
      key: keyAt(place.path),
      faultIn: this.valueCheckAt(place.path),
    }));
    return places.filter(({ value, faultIn }) => faultIn(value)).length === faultCount ? places : undefined;
  }

  private pathOf(key: string): string | undefined {
    return this.fields.find((field) => field.key === key)?.name ?? parseExtraKey(key)?.name;
  }

  nameFor(values: Values): string {
    const stated = this.level === 'row' ? values[this.keys.get(OWN_NAME) ?? ''] : undefined;
    return this.names.find((name) => name === stated) ?? this.names[0] ?? '';
  }

  build(values: Values, withChildren: boolean, instead?: (key: string, path: string) => string): XmlElement {
    const element = newElement(this.nameFor(values));
    for (const key of [...this.fields.map((field) => field.key), ...Object.keys(values).filter(parseExtraKey)]) {
      const [path, text] = [this.structure.placeOf?.(key, values) ?? this.pathOf(key), values[key]];
      if (path && text && path !== OWN_NAME) setValueAt(element, path, instead?.(key, path) ?? text);
    }
    if (withChildren && this.childPath) setValueAt(element, `${this.childPath}@${PLACEHOLDER}`, 'here');
    return element;
  }

  /** Replaces the texts of elements without parsing. Gives nothing where a change asks for more than that. */
  private patchInPlace(text: string, keys: readonly string[], after: Values): string | undefined {
    const places = this.patterns.placesIn(text)?.filter(({ key }) => keys.includes(key));
    if (places?.length !== keys.length) return undefined;
    for (const { key, path, start, end } of places.reverse()) {
      const value = after[key];
      if (!value || path.includes('@') || (this.structure.placeOf?.(key, after) || path) !== path) return undefined;
      text = text.slice(0, start) + escapeText(value) + text.slice(end);
    }
    return text;
  }

  /** The text with only the changed values replaced, or nothing where it must be written afresh. */
  patch(text: string, before: Values, after: Values, withChildren: boolean, style: XmlStyle): string | undefined {
    if (this.nameFor(before) !== this.nameFor(after)) return undefined;
    const keys = changedKeys(before, after).filter((key) => key !== this.keys.get(OWN_NAME));
    const inPlace = this.patchInPlace(text, keys, after);
    if (inPlace !== undefined) return inPlace;
    const parse = (): XmlElement | undefined => {
      const parsed = parseStrictly(text);
      return 'offset' in parsed ? undefined : this.ownElement(parsed);
    };
    const element = parse();
    if (!element || this.structure.renumber?.(element)) return undefined;
    const { paths } = this.valuesIn(element);
    const changes = keys.flatMap((key) => {
      const [value = '', old] = [after[key], paths.get(key)];
      const path = (value && this.structure.placeOf?.(key, after)) || (old ?? this.pathOf(key) ?? '');
      const moves = old !== undefined && !`${path}/`.startsWith(`${old}/`);
      return [{ path, value }, ...(moves ? [{ path: old, value: '' }] : [])];
    });
    if (withChildren && !text.includes(PLACEHOLDER)) changes.push({ path: `${this.childPath}@${PLACEHOLDER}`, value: 'here' });
    // Removing `AdrLine` renumbers `AdrLine[2]`, so removals come last and from the end.
    changes.sort(
      (a, b) => Number(!a.value) - Number(!b.value) || (a.value ? 1 : -1) * a.path.localeCompare(b.path, 'en', { numeric: true }),
    );
    for (const [index, { path, value }] of changes.entries()) text = patch(text, (index > 0 && parse()) || element, path, value, style);
    return text;
  }
}
