import { NO_FAULTS, type Fault } from '../model/finding';
import type { Values } from '../model/record';

/** With the offset of its element in the record's text. */
export type PlacedFault = Fault & { offset?: number };

export interface XmlReading {
  values: Values;
  faults: readonly PlacedFault[];
}

/** Where a value stands in a row's text, as it is written there. */
export interface ValuePlace {
  key: string;
  path: string;
  start: number;
  end: number;
  elementStart: number;
  /** Around an attribute's value. */
  quote?: string;
  faultIn(text: string): Fault | undefined;
}

interface RowPattern {
  /** Captures the value in each of the places. */
  expression: RegExp;
  places: readonly ValuePlace[];
  /** Has every key, so that each row's values are a copy of one shape. */
  blank: Values;
}

/** Making a pattern costs more than parsing, so it stops in a file whose rows are all unlike. */
const MOST_ATTEMPTS = 64;
const LONGEST_ROW = 20_000;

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

/** Where an offset in the row that a pattern was made from lies in a row that matches it. */
const moved = (offset: number, places: readonly ValuePlace[], match: RegExpExecArray): number =>
  places.reduce((sum, { start, end }, index) => (start < offset ? sum + (match[index + 1] ?? '').length - (end - start) : sum), offset);

const valueOf = (written = ''): string => (written.includes('&') ? unescaped(written) : written);

/**
 * The rows of a large XML file differ in their values and seldom in their tags. So a row that was parsed, and whose tags are sound,
 * becomes a pattern, and a later row that matches it needs only its values checked. Where a method gives nothing, the parser decides.
 */
export class XmlRowPatterns {
  /** The one that matched last comes first. */
  private readonly patterns: RowPattern[] = [];
  private attempts = 0;

  /** `placesIn` lists the row's values in their order, or gives nothing where its tags have a fault. Its tags state `ofTags`. */
  add(text: string, placesIn: () => readonly ValuePlace[] | undefined, ofTags: Values = {}): void {
    const places = text.length <= LONGEST_ROW && ++this.attempts <= MOST_ATTEMPTS && placesIn();
    if (!places) return;
    const parts = places.map(({ start, quote }, index) => literal(text.slice(places[index - 1]?.end ?? 0, start)) + plainText(quote));
    const expression = new RegExp(`^${parts.join('')}${literal(text.slice(places.at(-1)?.end ?? 0))}$`);
    if (this.patterns.some((pattern) => pattern.expression.source === expression.source)) return;
    this.patterns.unshift({ expression, places, blank: { ...ofTags, ...Object.fromEntries(places.map(({ key }) => [key, ''])) } });
  }

  private find(text: string): { pattern: RowPattern; match: RegExpExecArray } | undefined {
    const { patterns } = this;
    for (let index = 0, pattern; (pattern = patterns[index]); index++) {
      const match = pattern.expression.exec(text);
      if (!match) continue;
      if (index > 0) patterns.unshift(...patterns.splice(index, 1));
      return { pattern, match };
    }
    return undefined;
  }

  read(text: string): XmlReading | undefined {
    const { pattern, match } = this.find(text) ?? {};
    if (!pattern || !match) return undefined;
    const values = { ...pattern.blank };
    let capture = 0;
    let faults: PlacedFault[] | undefined;
    for (const { key, elementStart, faultIn } of pattern.places) {
      const value = valueOf(match[++capture]);
      if (!(values[key] = value.trim())) return undefined;
      const fault = faultIn(value);
      if (fault) (faults ??= []).push({ ...fault, field: key, offset: moved(elementStart, pattern.places, match) });
    }
    return { values, faults: faults ?? NO_FAULTS };
  }

  placesIn(text: string): Pick<ValuePlace, 'key' | 'path' | 'start' | 'end'>[] | undefined {
    const { pattern, match } = this.find(text) ?? {};
    if (!pattern || !match?.slice(1).every((written) => valueOf(written).trim())) return undefined;
    return pattern.places.map(({ key, path, start: first }, index) => {
      const start = moved(first, pattern.places, match);
      return { key, path, start, end: start + (match[index + 1] ?? '').length };
    });
  }
}
