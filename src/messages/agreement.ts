const COUNTED = /\{\{(\w+)(?:, number)?\}\} (?:character|digit|decimal|row|line|field|column|record|time)s\b/g;

/** Makes “{{length}} characters” singular where the length is 1. The other languages word their sentences to fit any number. */
export const agreeingWith = (english: string, params: Readonly<Record<string, unknown>>): string =>
  english.replace(COUNTED, (counted, name: string) => (String(params[name]) === '1' ? counted.slice(0, -1) : counted));
