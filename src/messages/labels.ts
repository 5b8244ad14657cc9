// A label inside a sentence. The other languages put it in quotation marks, so only English changes it.
import { currentLanguage } from './language';

/** Singular nouns that read well after “the”. A label that is about anything else is quoted, which is never wrong. */
const NOUNS = new Set(
  `account address amount balance bank category class code comment country currency date day description e-mail email id identifier
  instruction issuer key kind level mandate message method name note number option passport patronymic period phone postcode prefix priority purpose quantity
  rate reason reference region status street sum surname symbol system telephone time title total town type urgency version
  BIC BIK BSB BULSTAT EGN IBAN INN KPP LNC MFO NIP RNN`.split(/\s+/),
);

const STARTS_WITH_NAME = /^(Bacs |\p{Lu}\p{Ll}+ \p{Lu}\p{Ll})/u;

/** An abbreviation or a name keeps its capitals. */
export const inSentence = (label: string): string =>
  currentLanguage() === 'en' && /^\p{Lu}(\p{Ll}|-\p{Ll})/u.test(label) && !STARTS_WITH_NAME.test(label)
    ? label.charAt(0).toLowerCase() + label.slice(1)
    : label;

function isSingularNoun(label: string): boolean {
  if (/[^A-Za-z’' -]|^(Your|Our|My|Own|This|The|An?|At|No|Not) | (and|or|is|has) /.test(label)) return false;
  const [subject = ''] = inSentence(label).split(/ (?:of|in|for|to|at|on|with) /);
  return NOUNS.has(subject.split(' ').at(-1) ?? '');
}

/** What follows “the” and takes a singular verb: `payee’s name`, but `field “Charges”`. */
export const fieldInSentence = (label: string): string =>
  currentLanguage() !== 'en' || isSingularNoun(label) ? inSentence(label) : `field “${label}”`;

/** What is no country's code stands for itself. */
export const countryInWords = (code: string): string =>
  (/^[A-Z]{2}$/.test(code) && new Intl.DisplayNames(currentLanguage(), { type: 'region' }).of(code)) || code;
