/** How a country writes its postcodes, and on which side of the town. */
export interface Postcodes {
  pattern: string;
  /** The letters of its cars, which people put before a postcode. */
  mark?: string;
  followsTown?: boolean;
}

const FOUR = String.raw`[1-9]\d{3}`;
const FIVE = String.raw`\d{5}`;
const BRITISH = { pattern: String.raw`[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}`, followsTown: true };
const island = (area: string): Postcodes => ({ pattern: String.raw`${area}\d\d? ?\d[A-Z]{2}`, followsTown: true });

// prettier-ignore
export const POSTCODES: Readonly<Record<string, Postcodes>> = {
  AD: { pattern: String.raw`AD\d{3}` },
  AL: { pattern: FOUR },
  AT: { pattern: FOUR, mark: 'A' },
  BE: { pattern: FOUR, mark: 'B' },
  BG: { pattern: FOUR, followsTown: true },
  CH: { pattern: FOUR },
  CY: { pattern: FOUR, followsTown: true },
  CZ: { pattern: String.raw`[1-7]\d\d ?\d\d` },
  DE: { pattern: FIVE, mark: 'D' },
  DK: { pattern: String.raw`\d{4}` },
  EE: { pattern: FIVE, followsTown: true },
  ES: { pattern: String.raw`[0-5]\d{4}`, mark: 'E' },
  FI: { pattern: FIVE, mark: 'FIN' },
  FR: { pattern: String.raw`\d\d ?\d{3}`, mark: 'F' },
  GB: BRITISH,
  GG: island('GY'),
  GI: island('GX'),
  GR: { pattern: String.raw`[1-8]\d\d ?\d\d`, followsTown: true },
  HR: { pattern: String.raw`[1-5]\d ?\d{3}` },
  HU: { pattern: FOUR, mark: 'H' },
  IE: { pattern: String.raw`(?:[AC-FHKNPRTV-Y]\d\d|D6W) ?[\dAC-FHKNPRTV-Y]{4}`, followsTown: true },
  IM: island('IM'),
  IS: { pattern: String.raw`[1-9]\d\d` },
  IT: { pattern: FIVE, mark: 'I' },
  JE: island('JE'),
  LI: { pattern: String.raw`94[89]\d`, mark: 'FL' },
  LT: { pattern: String.raw`(?:LT-)?\d{5}`, followsTown: true },
  LU: { pattern: FOUR, mark: 'L' },
  LV: { pattern: String.raw`(?:LV[- ]?)?\d{4}`, followsTown: true },
  MC: { pattern: String.raw`980\d\d` },
  MD: { pattern: String.raw`(?:MD-?)?\d{4}`, followsTown: true },
  ME: { pattern: String.raw`8\d{4}` },
  MK: { pattern: FOUR },
  MT: { pattern: String.raw`[A-Z]{3} ?\d{4}`, followsTown: true },
  NL: { pattern: String.raw`[1-9]\d{3} ?[A-Z]{2}` },
  NO: { pattern: String.raw`\d{4}`, mark: 'N' },
  PL: { pattern: String.raw`\d\d-\d{3}` },
  PT: { pattern: String.raw`[1-9]\d{3}-\d{3}`, mark: 'P' },
  RO: { pattern: String.raw`\d{6}`, followsTown: true },
  RS: { pattern: FIVE },
  SE: { pattern: String.raw`[1-9]\d\d ?\d\d`, mark: 'S' },
  SI: { pattern: FOUR, mark: 'SLO' },
  SK: { pattern: String.raw`[089]\d\d ?\d\d` },
  SM: { pattern: String.raw`4789\d` },
  VA: { pattern: '00120' },
};

/** No other country writes a postcode so. */
export const OWN_SHAPES: readonly string[] = ['AD', 'GG', 'GI', 'IM', 'JE', 'GB', 'IE', 'MT', 'NL', 'PL', 'PT'];
