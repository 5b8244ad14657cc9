// What each option of a party's field must and may hold.
import { defineRule } from '../../messages/define-rule';
import { isDay } from '../../model/day';
import { error, type Fault } from '../../model/finding';
import type { Verdict } from '../../model/rule';
import { isCountry } from '../../rules/countries';

const SWIFT_OPTION_LACKS = defineRule('swift-option-lacks', {
  title: 'Field incomplete',
  sentence: 'Field {{name}} must include the {{field}}. Fill it in.',
  concern: 'form',
});

const SWIFT_OPTION_SURPLUS = defineRule('swift-option-surplus', {
  title: 'Too much in the field',
  sentence: 'Field {{name}} has no room for the {{field}}. Clear it, or let Batchdesk rewrite the field in a form that has room.',
  concern: 'form',
});

export const optionLacks = (name: string, field: string | undefined): Fault =>
  error(SWIFT_OPTION_LACKS, { field, params: { name: `:${name}:` } });

export const optionSurplus = (name: string, field: string | undefined): Fault =>
  error(SWIFT_OPTION_SURPLUS, { field, params: { name: `:${name}:` }, fix: { safe: false, action: 'rewrite-record' } });

export const SWIFT_PATTERN = defineRule('swift-pattern', {
  title: 'Not in SWIFT’s form',
  sentence: 'The {{field}} must be written as in {{example}}. Correct it.',
  concern: 'form',
});

export const unlike = (example: string): Verdict => ({ params: { example } });

export const isPartyIdentifier = (text: string): boolean =>
  /^(?:ARNU|CCPT|CUST|DRLC|EMPL|NIDN|SOSE|TXID)\/[A-Z]{2}\/./.test(text) && isCountry(text.slice(5, 7));

export const SWIFT_NUMBERED_ORDER = defineRule('swift-numbered-order', {
  title: 'Numbered lines do not fit',
  sentence:
    'In option F the line numbers must be in order, and only 1, 2 and 3 may be repeated. A payee may use only those. For a payer, 4 (birth date) goes with 5 (birthplace), 5 to 7 start with a country, and 8 continues an identifier. Correct the {{field}}.',
  concern: 'form',
});

export const SWIFT_NUMBERED_COUNTRY = defineRule('swift-numbered-country', {
  title: 'Country missing',
  sentence: 'Option F needs a line that starts with 3/ and the country’s code, as in 3/DE/Berlin. Add it.',
  concern: 'form',
});

export const startsWithCountry = (line: string): boolean => /^\d\/[A-Z]{2}(?:\/|$)/.test(line) && isCountry(line.slice(2, 4));

/** The first of the lines after the name that may not stand where it does, or -1. Empty lines are passed over. */
export function misplacedLine(lines: readonly string[], isPayer: boolean, hasIdentifier: boolean): number {
  const numbers = lines.map((line) => Number(line.charAt(0)));
  return lines.findIndex((line, index) => {
    const [number = 0, before] = [numbers[index], [1, ...numbers.slice(0, index)]];
    if (!line) return false;
    if (number < Math.max(...before) || before.filter((other) => other === number).length >= (number > 3 ? 1 : 2)) return true;
    if (number <= 3) return false;
    if (!isPayer) return true;
    if (number === 4) return !numbers.includes(5) || !isDay(line.replace(/^4\/(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'));
    if (number === 8) return !hasIdentifier && !before.some((other) => other === 6 || other === 7);
    return !startsWithCountry(line) || (number === 5 && !before.includes(4));
  });
}
