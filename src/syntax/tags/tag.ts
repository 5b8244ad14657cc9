/** One `:59:` with the lines under it. */
export interface Tag {
  name: string;
  lines: readonly string[];
  /** The lines as a file had them. The spaces at their ends matter where a text runs on from one line to the next. */
  untrimmed?: readonly string[];
}

export function untrimmedLinesOf(tags: readonly Tag[]): string[] {
  const lines: string[] = [];
  for (const tag of tags) for (const line of tag.untrimmed ?? tag.lines) if (line.trim()) lines.push(line);
  return lines;
}

/** The header blocks of a message may stand on the line of its first tag. */
export const TAG_START = /^([\s\p{Cc}]*(?:\{.*\{4:)?):(\d\d[A-Za-z]?|NS):/u;
export const END_OF_MESSAGE = /^( *-\}|(-|-XXX|\$)[\s\p{Cc}]*\$?$)/u;

/** The name of the tag that a line starts, in capitals. */
export const tagNameOf = (line: string): string | undefined => TAG_START.exec(line)?.[2]?.toUpperCase();

/** As a line of its own, this text would start a field or end the message. */
export const breaksMessage = (line: string): boolean => TAG_START.test(line) || END_OF_MESSAGE.test(line);

export interface RunOnOptions {
  /** The width of a line by its index. */
  widthOf(index: number): number;
  /** Breaks after a space where there is one. The space stays at the end of its line. */
  betweenWords?: boolean;
  /** What else would be misread at the start of a line. */
  avoid?: RegExp;
}

/** Breaks a text into lines that give it back when they are joined with nothing between them. */
export function runOn(text: string, { widthOf, betweenWords, avoid }: RunOnOptions): string[] {
  const lines: string[] = [];
  const isMisread = (start: string): boolean =>
    TAG_START.test(start) || END_OF_MESSAGE.test(start.split(' ')[0] ?? '') || Boolean(avoid?.test(start));
  for (let rest = text; rest !== '';) {
    const width = widthOf(lines.length);
    let end = (rest.length > width && betweenWords && rest.slice(0, width).lastIndexOf(' ') + 1) || width;
    while (end > 1 && isMisread(rest.slice(end, end + 2 * width))) end--;
    lines.push(rest.slice(0, end));
    rest = rest.slice(end);
  }
  return lines;
}
