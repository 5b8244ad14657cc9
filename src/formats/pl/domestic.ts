import { defineRule } from '../../messages/define-rule';
import { addDays } from '../../model/day';
import type { FieldType } from '../../model/field';
import { error, safeFix } from '../../model/finding';
import { fieldRule, type FieldRule } from '../../model/rule';
import { easterIn, fixedIn, type Calendar } from '../../rules/calendars';
import { ibanFault } from '../../rules/iban';
import { compact, lostToExcel } from '../../rules/types/text';

export const POLAND: Calendar = {
  name: 'in Poland',
  holidaysIn: (year) => [
    ...fixedIn(year, '01-01 01-06 05-01 05-03 08-15 11-01 11-11 12-24 12-25 12-26'),
    // Easter Monday and Corpus Christi.
    ...[1, 60].map((days) => addDays(easterIn(year), days)),
  ],
};

const NRB_FORM = defineRule('nrb-form', {
  title: 'Not a Polish account',
  sentence: 'The {{field}} must be a Polish account of 26 digits, with no spaces. Compare it with the original.',
  concern: 'shape',
});

const NRB_SPACES = defineRule('nrb-spaces', {
  title: 'Spaces in the account',
  sentence: 'In the file, the {{field}} has spaces or hyphens: “{{written}}”. Remove them, since the bank takes only the 26 digits.',
  concern: 'shape',
});

/** No bank's number starts with a zero, which tells an account from most padded figures. */
export const isNrb = (text: string): boolean => /^\d\d[1-9]\d{23}$/.test(text) && ibanFault(`PL${text}`)?.severity !== 'error';

const nrbIn = (found: string): string | undefined => /^(?:PL)?(\d{26})$/.exec(compact(found).replaceAll('-', ''))?.[1];

/** A Polish account (NRB) is its IBAN without the two letters. */
export const nrb: FieldType = {
  kind: 'identifier',
  max: 28,
  pattern: '26 digits',
  read: (found) => (nrbIn(found) ? `PL${nrbIn(found)}` : found),
  write: (value) => nrbIn(value) ?? value,
  check(found) {
    const digits = nrbIn(found);
    if (!digits) return lostToExcel(found) ?? error(NRB_FORM);
    const fault = ibanFault(`PL${digits}`);
    return fault?.severity === 'error' || found.endsWith(digits)
      ? fault
      : error(NRB_SPACES, { params: { written: found }, fix: safeFix(digits) });
  },
};

const NIP_CHECKSUM = defineRule('nip-checksum', {
  title: 'NIP cannot exist',
  sentence: 'The {{field}} is not a valid NIP, which has ten digits with a matching check digit. Compare it with the invoice.',
});

const isNip = (nip: string): boolean =>
  /^\d{10}$/.test(nip) &&
  [6, 5, 7, 2, 3, 4, 5, 6, 7].reduce((sum, weight, index) => sum + weight * Number(nip[index]), 0) % 11 === Number(nip[9]);

export const tidyNip = (typed: string): string => typed.replace(/^PL|[\s-]/gi, '');

export const nipChecks: FieldRule = fieldRule(NIP_CHECKSUM, 'error', (nip) => !isNip(nip));

const KSEF_CHECKSUM = defineRule('ksef-checksum', {
  title: 'KSeF number looks wrong',
  sentence: 'The KSeF number {{number}} is cut short, or its two check characters do not match. Compare it with the invoice.',
});

function crc8(text: string): string {
  let crc = 0;
  for (const character of text) {
    crc ^= character.charCodeAt(0);
    for (let bit = 0; bit < 8; bit++) crc = (crc & 0x80 ? (crc << 1) ^ 0x07 : crc << 1) & 0xff;
  }
  return crc.toString(16).toUpperCase().padStart(2, '0');
}

/** The numbers of e-invoices in a text. */
export const ksefChecks: FieldRule = fieldRule(KSEF_CHECKSUM, 'warning', (text) => {
  const numbers = text.match(/\b\d{10}-20\d{6}-[\dA-F]{1,12}(?:-[\dA-F]{0,2})?/g);
  const number = numbers?.find((found) => found.slice(32) !== `-${crc8(found.slice(0, 32))}`);
  return number && { params: { number } };
});
