import type { Values } from '../../model/record';
import { escapeAttribute, escapeText } from './element';
import type { Slot } from './template';

/** No markup, and none of the characters that XML or any other text file refuses. */
const PLAIN_VALUE = /^[ -;=?-~\xa0-\u2027\u202a-\ud7ff\ue000-\ufffd]+$/;

/** A value's place in a stencil. */
export interface Gap extends Slot {
  path: string;
}

interface PlacedGap extends Slot {
  escape(text: string): string;
  after: string;
  /** What it last accepted, which the next row often repeats. */
  accepted: string | undefined;
}

/** A record's text with gaps where its values go. */
export class Stencil {
  /** It was once filled in, read and found sound, so only its values can be wrong. */
  isProven = false;
  private readonly opening: string;
  private readonly gaps: readonly PlacedGap[];

  /** `write` spells the record, with what `markFor` gives instead of each value. */
  constructor(write: (markFor: (gap: Gap) => string) => string) {
    const marked: Gap[] = [];
    const [opening = '', ...parts] = write((gap) => `\0${marked.push(gap) - 1}\0`).split('\0');
    this.opening = opening;
    this.gaps = parts.flatMap((mark, index) => {
      const gap = index % 2 === 0 && marked[Number(mark)];
      if (!gap) return [];
      const escape = gap.path.includes('@') ? escapeAttribute : escapeText;
      return { key: gap.key, faultIn: gap.faultIn, escape, after: parts[index + 1] ?? '', accepted: undefined };
    });
  }

  filledWith(values: Values): string {
    let text = this.opening;
    for (const { key, escape, after } of this.gaps) text += escape(values[key] ?? '') + after;
    return text;
  }

  /** Whether these values are sure to make a sound record. If not, reading it decides. */
  vouchesFor(values: Values): boolean {
    if (!this.isProven) return false;
    for (const gap of this.gaps) {
      const text = values[gap.key] ?? '';
      if (text === gap.accepted) continue;
      if (!PLAIN_VALUE.test(text) || text.trim() === '' || gap.faultIn(text)) return false;
      gap.accepted = text;
    }
    return true;
  }
}
