/** An exact amount in neutral spelling: an optional minus, digits, a point and at least two decimals, as in `1234.50`. */
export type Amount = string;

const SCALE = 18;
const NEUTRAL = /^(-?)(\d{1,40})(?:\.(\d{1,18}))?$/;
/** Nearly every amount is so, and its few digits are read far sooner. */
const IN_HUNDREDTHS = /^\d{1,13}\.\d\d$/;
const HUNDREDTH = 10n ** BigInt(SCALE - 2);

export function amountFrom(whole: string, fraction: string, negative = false): Amount | undefined {
  if (whole.length > 40 || fraction.length > SCALE) return undefined;
  const digits = `${whole.replace(/^0+/, '') || '0'}.${fraction.replace(/(?<!0)0+$/, '').padEnd(2, '0')}`;
  return negative && digits !== '0.00' ? `-${digits}` : digits;
}

export interface AmountParts {
  negative: boolean;
  whole: string;
  /** Without trailing zeros, so that its length is the number of decimals that matter. */
  fraction: string;
}

export function partsOf(amount: string): AmountParts | undefined {
  const match = NEUTRAL.exec(amount);
  if (!match) return undefined;
  return { negative: match[1] === '-', whole: (match[2] ?? '').replace(/^0+(?=\d)/, ''), fraction: (match[3] ?? '').replace(/0+$/, '') };
}

/** A whole number of at most fifteen digits, which a JavaScript number holds exactly. */
function hundredthsIn(amount: string): number {
  let hundredths = 0;
  for (let index = 0; index < amount.length; index++)
    if (amount[index] !== '.') hundredths = hundredths * 10 + (amount.charCodeAt(index) - 48);
  return hundredths;
}

/** The amount as an integer that can be added and compared exactly. */
export function toUnits(amount: string): bigint | undefined {
  if (IN_HUNDREDTHS.test(amount)) return BigInt(hundredthsIn(amount)) * HUNDREDTH;
  const match = NEUTRAL.exec(amount);
  return match ? BigInt(`${match[1]}${match[2]}${(match[3] ?? '').padEnd(SCALE, '0')}`) : undefined;
}

export function fromUnits(units: bigint): Amount {
  const digits = (units < 0n ? -units : units).toString().padStart(SCALE + 1, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, -SCALE)}.${digits.slice(-SCALE).replace(/0+$/, '').padEnd(2, '0')}`;
}

/** False when either side is not an amount, so that a rule stays quiet about a value that is already marked. */
export function exceeds(amount: string, limit: string): boolean {
  if (amount.length < limit.length && IN_HUNDREDTHS.test(amount) && /^[1-9]\d*\.\d\d$/.test(limit)) return false;
  const [left, right] = [toUnits(amount), toUnits(limit)];
  return left !== undefined && right !== undefined && left > right;
}

export function negate(amount: Amount): Amount {
  const units = toUnits(amount);
  return units === undefined ? amount : fromUnits(-units);
}
