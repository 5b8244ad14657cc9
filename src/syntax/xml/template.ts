import type { Values } from '../../model/record';
import { isOwnAttribute, joinPath, stepsOf, type XmlElement } from './element';

/** A value in a record's text. */
export interface Slot {
  key: string;
  accepts(text: string): boolean;
}

interface Template {
  pattern: RegExp;
  slots: readonly Slot[];
  /** Has every key, so that each record's values are a copy of one shape. */
  blank: Values;
}

const MOST_TEMPLATES = 48;
const LONGEST_RECORD = 20_000;

/** Text that means itself: with an entity, a line break or a rare character a record goes to the parser. */
const plainText = (quote = ''): string => `([^<>&${quote}\\x00-\\x1f\\ud800-\\udfff\\ufffe\\uffff]+)`;
const literal = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/**
 * The rows of a large file differ in their values and seldom in their tags. So a row that was parsed and found sound becomes a
 * pattern, and a later row that matches it needs only its values checked.
 */
export class Templates {
  /** The one that matched last comes first. */
  private readonly known: Template[] = [];

  /** Gives nothing where the text must be parsed. */
  read(text: string): Values | undefined {
    const { known } = this;
    for (let index = 0, template; (template = known[index]); index++) {
      const match = template.pattern.exec(text);
      if (!match) continue;
      if (index > 0) known.unshift(...known.splice(index, 1));
      const values = { ...template.blank };
      let capture = 0;
      for (const { key, accepts } of template.slots) {
        const found = match[++capture] ?? '';
        if (!(values[key] = found.trim()) || !accepts(found)) return undefined;
      }
      return values;
    }
    return undefined;
  }

  learn(text: string, record: XmlElement, slotAt: (path: string) => Slot): void {
    if (this.known.length >= MOST_TEMPLATES || text.length > LONGEST_RECORD) return;
    const slots: Slot[] = [];
    let [source, reached] = ['', 0];
    const leaveOpen = (path: string, start: number, end: number, quote?: string): void => {
      source += literal(text.slice(reached, start)) + plainText(quote);
      reached = end;
      slots.push(slotAt(path));
    };
    const visit = (element: XmlElement, path: string): void => {
      for (const match of text.slice(element.start, element.contentStart).matchAll(/([^\s=]+)\s*=\s*(["'])([^]*?)\2/g)) {
        const [whole, name = '', quote, value = ''] = match;
        const end = element.start + match.index + whole.length - 1;
        if (isOwnAttribute(name) && element.attributes[name]?.trim()) leaveOpen(`${path}@${name}`, end - value.length, end, quote);
      }
      if (element.children.length === 0 && path && element.text.trim()) leaveOpen(path, element.contentStart, element.contentEnd);
      for (const [step, child] of stepsOf(element)) visit(child, joinPath(path, step));
    };
    visit(record, '');
    const pattern = new RegExp(`^${source}${literal(text.slice(reached))}$`);
    if (this.known.some((template) => template.pattern.source === pattern.source)) return;
    this.known.unshift({ pattern, slots, blank: Object.fromEntries(slots.map(({ key }) => [key, ''])) });
  }
}
