// The references with check digits by which a payee's books find an invoice by themselves.
import { ibanOf } from './iban';

export type ReferenceKind = 'rf' | 'swiss' | 'belgian' | 'dutch';

export interface StructuredReference {
  kind: ReferenceKind;
  /** Without spaces and signs. */
  value: string;
}

const SWISS_CARRIES = '0946827135';
const DUTCH_WEIGHTS = [2, 4, 8, 5, 10, 9, 7, 3, 6, 1];

/** The first of sixteen digits checks the others. The shorter forms are not judged. */
function isDutch(digits: string): boolean {
  if (!/^\d{16}$/.test(digits)) return /^\d{7,15}$/.test(digits);
  const sum = [...digits.slice(1)].reverse().reduce((total, digit, index) => total + Number(digit) * (DUTCH_WEIGHTS[index % 10] ?? 0), 0);
  const check = (11 - (sum % 11)) % 11;
  return Number(digits[0]) === (check === 10 ? 1 : check);
}

const CHECKS: Readonly<Record<ReferenceKind, (value: string) => boolean>> = {
  // ISO 11649 gives it the check digits of an IBAN.
  rf: (value) => /^RF\d\d[A-Z\d]{1,21}$/.test(value) && ibanOf('RF', value.slice(4)) === value,
  swiss: (value) =>
    /^\d{27}$/.test(value) && [...value].reduce((carry, digit) => Number(SWISS_CARRIES[(carry + Number(digit)) % 10]), 0) === 0,
  belgian: (value) => /^\d{12}$/.test(value) && (Number(value.slice(0, 10)) % 97 || 97) === Number(value.slice(10)),
  dutch: isDutch,
};

export const isSound = ({ kind, value }: StructuredReference): boolean => CHECKS[kind](value);

/** A Swiss or Liechtenstein account that takes only payments with a QR reference. */
export const isQrIban = (iban: string): boolean => /^(?:CH|LI)\d\d3[01]\d{3}/.test(iban);

const MAY_START_ONE = /^(?:[\d+*]|RF)/i;
const RF = /^RF ?\d\d(?: ?[A-Z\d]{4}){0,5}(?: ?[A-Z\d]{1,4})$/i;
const BELGIAN_IN_SIGNS = /^[+*]{3} ?\d{3} ?\/? ?\d{4} ?\/? ?\d{5} ?[+*]{3}$/;
const BELGIAN = /^\d{3}\/?\d{4}\/?\d{5}$/;

/**
 * The reference that a whole text is meant as. Bare digits may be any number, so they count only where the payee's IBAN calls for
 * such a reference and, but for a QR-IBAN, their check digits fit.
 */
export function referenceMeantBy(text: string, iban: string): StructuredReference | undefined {
  if (!MAY_START_ONE.test(text)) return undefined;
  const [bare, digits] = [text.replaceAll(' ', '').toUpperCase(), text.replace(/\D/g, '')];
  if (RF.test(text) && bare.length <= 25) return { kind: 'rf', value: bare };
  if (BELGIAN_IN_SIGNS.test(text)) return { kind: 'belgian', value: digits };
  if (isQrIban(iban) && /^\d{27}$/.test(bare)) return { kind: 'swiss', value: bare };
  const kind =
    iban.startsWith('BE') && BELGIAN.test(bare) ? 'belgian' : iban.startsWith('NL') && /^\d{16}$/.test(bare) ? 'dutch' : undefined;
  return kind && isSound({ kind, value: digits }) ? { kind, value: digits } : undefined;
}

const QR_REFERENCE = /(?<!\d)(?:\d{27}|\d\d(?: \d{5}){5})(?!\d)/;

/** A QR reference within a text, and the text without it. */
export function splitQrReference(text: string): { value: string; rest: string } | undefined {
  const found = QR_REFERENCE.exec(text)?.[0];
  return found === undefined ? undefined : { value: found.replaceAll(' ', ''), rest: text.replace(found, '').replace(/\s+/g, ' ').trim() };
}

/** As it is written where there is only a message to put it in. */
export const asText = ({ kind, value }: StructuredReference): string =>
  kind === 'belgian' ? `+++${value.slice(0, 3)}/${value.slice(3, 7)}/${value.slice(7)}+++` : value;
