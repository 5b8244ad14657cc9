import { NO_FAULTS, type Fault } from '../../model/finding';
import type { Values } from '../../model/record';
import { isOwnAttribute, joinPath, stepsOf, type XmlElement } from './element';

/** With the offset of its element in the record's text. */
export type PlacedFault = Fault & { offset?: number };

export interface XmlReading {
  values: Values;
  faults: readonly PlacedFault[];
}

/** A value in a record's text. */
export interface Slot {
  key: string;
  faultIn(text: string): Fault | undefined;
}

interface FilledSlot extends Slot {
  path: string;
  /** Where it and its element stood in the record that was learnt. */
  place: { start: number; end: number; element: number };
  /** What it last held, which the next row often repeats. */
  written: string;
  value: string;
  fault: Fault | undefined;
}

export interface Span {
  key: string;
  path: string;
  start: number;
  length: number;
}

interface Template {
  pattern: RegExp;
  slots: readonly FilledSlot[];
  /** Has every key, so that each record's values are a copy of one shape. */
  blank: Values;
}

/** Learning costs more than parsing, so it stops in a file whose rows are all unlike. */
const MOST_LESSONS = 64;
const LONGEST_RECORD = 20_000;

/** With markup, a line break or a rare character in a value, its record goes to the parser. */
const plainText = (quote = ''): string => `([^<>${quote}\\x00-\\x1f\\ud800-\\udfff\\ufffe\\uffff]+)`;

const literal = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

function characterNamed(name: string): string | undefined {
  const code = /^#(\d{1,5}|x[\da-fA-F]{1,4})$/.test(name) ? Number(`0${name.slice(1)}`) : 0;
  return code >= 0x20 && code < 0xd800 ? String.fromCharCode(code) : ENTITIES.get(name);
}

/** Gives the empty text where an ampersand starts none of the usual entities. */
function unescaped(text: string): string {
  const pieces = text.split('&');
  let result = pieces.shift() ?? '';
  for (const piece of pieces) {
    const end = piece.indexOf(';');
    const character = end < 0 ? undefined : characterNamed(piece.slice(0, end));
    if (!character) return '';
    result += character + piece.slice(end + 1);
  }
  return result;
}

/** Where a place in the record that was learnt has moved to in the one that was read last. */
const moved = (place: number, slots: readonly FilledSlot[]): number =>
  slots.reduce((offset, { place: { start, end }, written }) => (start < place ? offset + written.length - (end - start) : offset), place);

/**
 * The rows of a large file differ in their values and seldom in their tags. So a row that was parsed, and whose tags are sound, becomes a
 * pattern, and a later row that matches it needs only its values checked.
 */
export class Templates {
  /** The one that matched last comes first. */
  private readonly known: Template[] = [];
  private lessons = 0;

  /** Gives nothing where the text must be parsed. */
  read(text: string, valuesOnly: boolean): XmlReading | undefined {
    const { known } = this;
    for (let index = 0, template; (template = known[index]); index++) {
      const match = template.pattern.exec(text);
      if (!match) continue;
      if (index > 0) known.unshift(...known.splice(index, 1));
      const values = { ...template.blank };
      let capture = 0;
      let faults: PlacedFault[] | undefined;
      for (const slot of template.slots) {
        const written = match[++capture] ?? '';
        if (written !== slot.written) {
          const found = written.includes('&') ? unescaped(written) : written;
          const value = found.trim();
          if (!value) return undefined;
          slot.fault = valuesOnly ? undefined : slot.faultIn(found);
          slot.written = written;
          slot.value = value;
        }
        values[slot.key] = slot.value;
        if (slot.fault)
          (faults ??= []).push(Object.assign({}, slot.fault, { field: slot.key, offset: moved(slot.place.element, template.slots) }));
      }
      return { values, faults: faults ?? NO_FAULTS };
    }
    return undefined;
  }

  /** Where each value stands in a record's text. Gives nothing where the text must be parsed. */
  spansIn(text: string): Span[] | undefined {
    const slots = this.read(text, false) && this.known[0]?.slots;
    return slots?.map(({ key, path, place, written }) => ({ key, path, start: moved(place.start, slots), length: written.length }));
  }

  /** Learns nothing from a record unless its values account for all its faults. */
  learn(text: string, record: XmlElement, faultCount: number, slotAt: (path: string) => Slot): void {
    if (text.length > LONGEST_RECORD || ++this.lessons > MOST_LESSONS) return;
    const slots: FilledSlot[] = [];
    let [source, reached, faultyValues] = ['', 0, 0];
    const leaveOpen = (path: string, value: string, place: FilledSlot['place'], quote?: string): void => {
      source += literal(text.slice(reached, place.start)) + plainText(quote);
      reached = place.end;
      const { key, faultIn } = slotAt(path);
      if (faultIn(value)) faultyValues++;
      slots.push({ key, faultIn, path, place, written: '', value: '', fault: undefined });
    };
    const visit = (element: XmlElement, path: string): void => {
      for (const match of text.slice(element.start, element.contentStart).matchAll(/(?<![^\s=])([^\s=]+)\s*=\s*(["'])([^]*?)\2/g)) {
        const [whole, name = '', quote, value = ''] = match;
        const end = element.start + match.index + whole.length - 1;
        const found = isOwnAttribute(name) ? element.attributes[name] : undefined;
        if (found?.trim()) leaveOpen(`${path}@${name}`, found, { start: end - value.length, end, element: element.start }, quote);
      }
      if (element.children.length === 0 && path && element.text.trim())
        leaveOpen(path, element.text, { start: element.contentStart, end: element.contentEnd, element: element.start });
      for (const [step, child] of stepsOf(element)) visit(child, joinPath(path, step));
    };
    visit(record, '');
    const pattern = new RegExp(`^${source}${literal(text.slice(reached))}$`);
    if (faultyValues !== faultCount || this.known.some((template) => template.pattern.source === pattern.source)) return;
    this.known.unshift({ pattern, slots, blank: Object.fromEntries(slots.map(({ key }) => [key, ''])) });
  }
}
