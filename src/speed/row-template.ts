import type { Values } from '../model/record';

/** Where a row's value goes, and how it is spelt there. */
export interface Blank {
  key: string;
  escape(text: string): string;
}

/**
 * Lets `write` spell one row, with what `markFor` gives instead of each value. The result spells any row that has its values in the
 * same places, by filling in that text.
 */
export function rowTemplate(write: (markFor: (blank: Blank) => string) => string): (values: Values) => string {
  const marked: Blank[] = [];
  const [opening = '', ...parts] = write((blank) => `\0${marked.push(blank) - 1}\0`).split('\0');
  const blanks = parts.flatMap((mark, index) => {
    const blank = index % 2 === 0 && marked[Number(mark)];
    return blank ? { ...blank, after: parts[index + 1] ?? '' } : [];
  });
  return (values) => {
    let text = opening;
    for (const { key, escape, after } of blanks) text += escape(values[key] ?? '') + after;
    return text;
  };
}
