import type { Values } from '../../model/record';
import { escapeAttribute, escapeText } from './element';

/** A record's text with gaps where its values go. */
export class Stencil {
  private readonly opening: string;
  private readonly gaps: readonly { key: string; escape(text: string): string; after: string }[];

  /** What stands for the value of the key with this index, in the text that a stencil is made from. */
  static gapFor = (index: number, path: string): string => `\0${path.includes('@') ? '@' : '/'}${index}\0`;

  constructor(text: string, keys: readonly string[]) {
    const [opening = '', ...parts] = text.split('\0');
    this.opening = opening;
    this.gaps = parts.flatMap((gap, index) => {
      if (index % 2 === 1) return [];
      return {
        key: keys[Number(gap.slice(1))] ?? '',
        escape: gap[0] === '@' ? escapeAttribute : escapeText,
        after: parts[index + 1] ?? '',
      };
    });
  }

  filledWith(values: Values): string {
    let text = this.opening;
    for (const { key, escape, after } of this.gaps) text += escape(values[key] ?? '') + after;
    return text;
  }
}
