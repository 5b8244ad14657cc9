export interface CzechAccount {
  /** Both without leading zeros; the prefix may be empty. */
  prefix: string;
  number: string;
}

const WEIGHTS = [1, 2, 4, 8, 5, 10, 9, 7, 3, 6];
const [WITH_DASH, WITHOUT_DASH] = [/^\d{1,6}-\d{1,10}$/, /^\d{1,16}$/];

/** The digits from `start` to `end` without their leading zeros. */
function bare(text: string, start: number, end = text.length): string {
  while (start < end && text[start] === '0') start++;
  return text.slice(start, end);
}

/** Reads `19-2000145399`. With no dash, the last ten digits are the number. Slovak accounts have the same form. */
export function parseCzechAccount(text: string): CzechAccount | undefined {
  const dash = text.indexOf('-');
  if (!(dash < 0 ? WITHOUT_DASH : WITH_DASH).test(text)) return undefined;
  const start = dash < 0 ? Math.max(0, text.length - 10) : dash + 1;
  return { prefix: bare(text, 0, dash < 0 ? start : dash), number: bare(text, start) };
}

export const spellCzechAccount = ({ prefix, number }: CzechAccount): string => (prefix ? `${prefix}-${number}` : number);

export const czechAccountIn = (iban: string): CzechAccount => ({ prefix: bare(iban, 8, 14), number: bare(iban, 14) });

export function passesModulo11(digits: string): boolean {
  let sum = 0;
  for (let index = 0; index < digits.length; index++) sum += (digits.charCodeAt(digits.length - 1 - index) - 48) * (WEIGHTS[index] ?? 0);
  return sum % 11 === 0;
}

export const isCzechAccount = ({ prefix, number }: CzechAccount): boolean =>
  number.length >= 2 && passesModulo11(prefix) && passesModulo11(number);
