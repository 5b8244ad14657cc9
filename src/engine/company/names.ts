// Names and tax numbers, reduced to what stays the same however they are written.
import { lazy } from '../../speed/lazy';

const CLOSING_FORMS =
  'spol s r o|spol s ro|sro|as|vos|ks|zs|ops|sp z oo|spk|spj|sa|se|gmbh|mbh|ag|kg|kgaa|ohg|ug|ek|ev|gbr|co|ltd|limited|plc|llp|llc|lp|inc|incorporated|corp|corporation|company|srl|sarl|sas|spa|bv|nv|oy|ab|kft|zrt|doo|pfa|sia|eood|ood|ead|ad';
const SPELT_OUT_FORMS =
  'aktiengesellschaft|kommanditgesellschaft|gesellschaft mit beschrankter haftung|ges mbh|haftungsbeschrankt|akciova spolecnost|akciova spolocnost|spolecnost s rucenim omezenym|spolka akcyjna|spolka z oo|spolka z ograniczona odpowiedzialnoscia|spolka jawna|spolka komandytowa|societate pe actiuni|public limited|pty';
const OPENING_FORMS = 'sc|pfa|sia|uab|tov|ooo|fop|fa|firma|the|messrs';
const CYRILLIC_FORMS = 'тов|тзов|пп|фоп|пат|прат|ат|дп|ооо|оао|зао|пао|ао|ип|тоо|еоод|оод|еад|ад|ет';

/** People write a legal form with or without points and spaces. */
const spaced = (forms: string): string =>
  forms
    .split('|')
    .map((form) => [...form.replaceAll(' ', '')].join(' ?'))
    .join('|');

const closing = lazy(() => new RegExp(` (?:${spaced(`${SPELT_OUT_FORMS}|${CLOSING_FORMS}|${CYRILLIC_FORMS}`)})$`));
const opening = lazy(() => new RegExp(`^(?:${spaced(`${OPENING_FORMS}|${CYRILLIC_FORMS}`)}) `));

const UNACCENTED: Readonly<Record<string, string>> = { ß: 'ss', ł: 'l', đ: 'd', ø: 'o', æ: 'a' };

/** A name's words without case, accents, punctuation and legal form. Müller is Mueller too. */
export function wordsOfName(name: string): string[] {
  let text = name
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}|['’ʼ]/gu, '')
    .replace(/[ßłđøæ]/g, (letter) => UNACCENTED[letter] ?? letter)
    .replace(/[^\p{L}\d]+/gu, ' ')
    .replace(/ (and|und|u|et) /g, ' ')
    .trim()
    .replace(opening(), '');
  // As in GmbH & Co. KG.
  for (let count = 0; count < 3; count++) text = text.replace(closing(), '');
  return text.replace(/(?<=[aou])e/g, '').split(' ');
}

export const nameKey = (name: string): string => wordsOfName(name).join('');

/** A VAT number is the company's number after its country's letters, and a spreadsheet drops leading zeros. A filler gives nothing. */
export function taxKey(taxId = ''): string {
  const key = taxId
    .toUpperCase()
    .replace(/[^\p{L}\d]/gu, '')
    .replace(/^([A-Z]{2})?0*(?=\d)/, '');
  return /\d{2}/.test(key) && !/^(\d)\1*$/.test(key) ? key : '';
}
