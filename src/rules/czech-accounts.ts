export interface CzechAccount {
  /** Both without leading zeros; the prefix may be empty. */
  prefix: string;
  number: string;
}

const WEIGHTS = [1, 2, 4, 8, 5, 10, 9, 7, 3, 6];
const bare = (digits: string): string => (digits[0] === '0' ? digits.replace(/^0+/, '') : digits);

/** Reads `19-2000145399`. With no dash, the last ten digits are the number. Slovak accounts have the same form. */
export function parseCzechAccount(text: string): CzechAccount | undefined {
  const match = /^(\d{1,6})-(\d{1,10})$/.exec(text) ?? /^(\d{0,6}?)(\d{1,10})$/.exec(text);
  return match ? { prefix: bare(match[1] ?? ''), number: bare(match[2] ?? '') } : undefined;
}

export const spellCzechAccount = ({ prefix, number }: CzechAccount): string => (prefix ? `${prefix}-${number}` : number);

export const czechAccountIn = (iban: string): CzechAccount => ({ prefix: bare(iban.slice(8, 14)), number: bare(iban.slice(14)) });

export function passesModulo11(digits: string): boolean {
  let sum = 0;
  for (let index = 0; index < digits.length; index++) sum += Number(digits[digits.length - 1 - index]) * (WEIGHTS[index] ?? 0);
  return sum % 11 === 0;
}

export const isCzechAccount = ({ prefix, number }: CzechAccount): boolean =>
  number.length >= 2 && passesModulo11(prefix) && passesModulo11(number);
