// What a cell's format makes of a number, as far as that bears on its meaning.

/** The part of a format that applies to a positive number. */
export interface NumberFormat {
  /** Where it fills a whole number with zeros or sets it among other characters: those, with `0` or `#` for each digit. */
  mask?: readonly MaskPart[];
  /** How many decimals it shows, unless it shows whatever there is. */
  decimals?: number;
  /** What stands beside the figure, such as a currency's sign. */
  sign: string;
  /** Windows' number for the language that the sign was chosen from. */
  locale?: number;
}

type MaskPart = '0' | '#' | { text: string };

const TOKEN = /"[^"]*"?|\[[^\]]*\]?|[\\_*].|general|[^]/giu;
const CONDITION = /^\[(<=|>=|<>|<|>|=)(-?[\d.]+)\]$/;

const literalOf = (token: string): string | undefined => {
  if (token[0] === '"' || token[0] === '\\') return token.slice(1).replace(/"$/, '');
  if (token[0] === '[') return /^\[\$([^-\]]*)/.exec(token)?.[1] ?? '';
  return token[0] === '_' || token[0] === '*' ? '' : /^([0#?.,%@]|general)$/i.test(token) ? undefined : token;
};

function maskOf(tokens: readonly string[]): MaskPart[] | undefined {
  const parts = tokens.flatMap((token): MaskPart[] => {
    const text = literalOf(token);
    return token === '0' || token === '#' ? [token] : text ? [{ text }] : [];
  });
  const isFigure = tokens.some((token) => literalOf(token) === undefined && token !== '0' && token !== '#');
  // `# ##0` only sets thousands apart.
  const isGrouping = parts.includes('#') && !parts.some((part) => typeof part === 'object' && /[-/]/.test(part.text));
  return isFigure || isGrouping || parts.length < 2 || parts.every((part) => typeof part === 'object') ? undefined : parts;
}

function sectionOf(tokens: readonly string[]): NumberFormat {
  const figure = tokens.filter((token) => literalOf(token) === undefined).join('');
  // A percent sign or a closing comma moves the point.
  const fraction = /^[#?0,]*[#?0](?:\.([#?0]*))?$/.exec(figure);
  const locale = /\[\$[^-\]]*-([\da-f]+)\]/i.exec(tokens.join(''))?.[1];
  return {
    mask: maskOf(tokens),
    decimals: fraction ? (fraction[1]?.length ?? 0) : undefined,
    sign: tokens.map((token) => literalOf(token) ?? ' ').join(''),
    locale: locale ? parseInt(locale, 16) & 0xffff : undefined,
  };
}

function conditionIn(tokens: readonly string[]): (value: number) => boolean {
  const [, sign, limit] = tokens.map((token) => CONDITION.exec(token)).find(Boolean) ?? [];
  return (value) => !sign || sign.includes(value < Number(limit) ? '<' : value > Number(limit) ? '>' : '=');
}

/** Gives the format of each number, since a format's parts may have conditions. */
export function parseNumberFormat(code: string): (value: number) => NumberFormat {
  const lists: string[][] = [[]];
  for (const token of code.match(TOKEN) ?? []) {
    if (token === ';') lists.push([]);
    else lists.at(-1)?.push(token);
  }
  const sections = lists.map((tokens) => ({ format: sectionOf(tokens), applies: conditionIn(tokens) }));
  return (value) => sections.find(({ applies }) => applies(value))?.format ?? { sign: '' };
}

/** The first place takes the digits that the mask has no room for. */
export function masked(digits: string, mask: readonly MaskPart[]): string {
  const first = mask.findIndex((part) => typeof part === 'string');
  let left = digits.length;
  const shown = mask.reduceRight((after: string, part, index) => {
    if (typeof part === 'object') return part.text + after;
    const end = left;
    left = index === first ? 0 : Math.max(0, left - 1);
    return (digits.slice(left, end) || (part === '0' ? '0' : '')) + after;
  }, '');
  return shown.trim();
}
