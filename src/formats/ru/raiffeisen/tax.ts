import { isDay } from '../../../model/day';
import { optional } from '../../../model/field';
import { error, safeFix } from '../../../model/finding';
import type { Row } from '../../../model/row';
import { fieldRule, rowRule, type RecordRule } from '../../../model/rule';
import { parseTypedDay } from '../../../model/typed';
import { matching } from '../../../rules/common';
import { toRur6 } from '../../../rules/rur6';
import { digits, identifier, text } from '../../../rules/types';
import { filled } from '../../../syntax/lines';
import { linesOf, type TagCodec } from '../../../syntax/tags';
import { decoded, encoded, inLinesOf, lineFaults, REWRITE } from './text';

const twoCharacters = matching('elbrus-tax-code', /^(0|[\dA-ZА-ЯЁ]{2})$/);
const oneOf = (codes: string): ReturnType<typeof fieldRule> =>
  fieldRule(
    'elbrus-unlisted-code',
    'warning',
    (given) => !codes.split(' ').includes(given) && { params: { codes: codes.replaceAll(' ', ', ') } },
  );

const REASONS = '0 00 ТП ЗД БФ ТР РС ОТ РТ ПБ ПР АП АР ИН ТЛ ЗТ ДЕ ПО КТ ИД ИП ТУ БД КП ДК ПК КК ТК ПД КВ УВ';
const TYPES = '0 НС ПЛ ГП ВЗ АВ ПЕ ПЦ СА АШ ИШ ШТ ЗД ТП';

const PERIOD = /^[\dA-ZА-ЯЁ]{2}\.\d\d\.\d{4}$/;
const period = [
  fieldRule('elbrus-tax-period', 'error', (given) => given.length > 8 && !PERIOD.test(given)),
  fieldRule('elbrus-customs-code', 'warning', (given) => given !== '0' && given.length < 8),
];

const dateOrZero = fieldRule('elbrus-tax-date', 'error', (given) => {
  if (given === '0' || (/^\d\d\.\d\d\.\d{4}$/.test(given) && isDay(given.split('.').reverse().join('-')))) return false;
  const day = /\d{4}/.test(given) ? parseTypedDay(given) : undefined;
  return { fix: day ? safeFix(day.split('-').reverse().join('.')) : undefined };
});

const withoutMarker = fieldRule('elbrus-tax-marker', 'error', (given, row) =>
  (row.has('transliteration') ? toRur6(given) : given).includes('/N'),
);

// prettier-ignore
export const taxFields = {
  taxType:      optional('Type of payment (110)', 'N10', identifier(35), { rules: [twoCharacters, oneOf(TYPES)] }),
  budgetCode:   optional('Budget code, KBK (104)', 'N4', identifier(35), { role: 'budget.code', rules: [matching('elbrus-budget-code', /^(0|\d{20})$/)] }),
  territory:    optional('Territory, OKTMO (105)', 'N5', digits(11), { headings: 'ОКТМО|OKTMO|Код ОКТМО' }),
  taxReason:    optional('Reason for payment (106)', 'N6', identifier(35), { rules: [twoCharacters, oneOf(REASONS)], headings: 'Основание платежа' }),
  taxPeriod:    optional('Tax period or customs office (107)', 'N7', identifier(35), { rules: period, offered: true, headings: 'Налоговый период' }),
  taxDocument:  optional('Number of the tax document (108)', 'N8', { ...text(15), check: identifier(15).check }, { rules: [withoutMarker] }),
  taxDate:      optional('Date of the tax document (109)', 'N9', identifier(35), { rules: [dateOrZero] }),
};

type TaxKey = keyof typeof taxFields;

const KEYS = Object.keys(taxFields) as TaxKey[];
const LINES: readonly (readonly TaxKey[])[] = [KEYS.slice(0, 2), KEYS.slice(2, 5), KEYS.slice(5)];
const TEXT_KEYS: readonly TaxKey[] = ['taxType', 'taxReason', 'taxPeriod', 'taxDocument'];
const keyOf = (marker: string | undefined): TaxKey | undefined => KEYS.find((key) => taxFields[key].name === marker);

export const taxTag: TagCodec = {
  names: ['77B'],
  keys: [...KEYS, 'transliteration'],
  read(tags, order = {}) {
    const texts: Partial<Record<TaxKey, string>> = {};
    let last: TaxKey | undefined;
    let inPlace = true;
    for (const [index, line] of linesOf(tags).entries()) {
      for (const part of line.split(/(?=\/N\d+\/)/)) {
        const [marked = '', marker] = /^\/(N\d+)\//.exec(part) ?? [];
        const key = keyOf(marker);
        const isNew = key !== undefined && texts[key] === undefined;
        inPlace &&= isNew && Boolean(LINES[index]?.includes(key)) && (!last || KEYS.indexOf(last) < KEYS.indexOf(key));
        // What has no subfield of its own stays in sight, in the one before it.
        last = isNew ? key : (last ?? 'taxType');
        texts[last] = (texts[last] ?? '') + (isNew ? part.slice(marked.length) : part);
      }
    }
    const faults = TEXT_KEYS.flatMap((key) => lineFaults(key, inLinesOf(Infinity, [texts[key] ?? '']), order));
    for (const key of TEXT_KEYS) texts[key] &&= decoded(texts[key], order);
    const isWhole = KEYS.slice(1).every((key) => texts[key]);
    return {
      values: filled(texts),
      faults: inPlace || !isWhole ? faults : [error('elbrus-tax-lines', { field: 'budgetCode', fix: REWRITE })],
    };
  },
  write(values) {
    if (!KEYS.some((key) => values[key])) return [];
    // The type is optional, yet the bank's check of the first line expects it.
    const textOf = (key: TaxKey): string =>
      (TEXT_KEYS.includes(key) ? encoded(values[key], values) : values[key]) || (key === 'taxType' ? '0' : '');
    return [{ name: '77B', lines: LINES.map((keys) => keys.map((key) => `/${taxFields[key].name}/${textOf(key)}`).join('')) }];
  },
};

const hasTaxFields = (row: Row): boolean => KEYS.some((key) => row.has(key));

/** The payer's status and the tax fields demand each other. */
export const TAX_RULES: readonly RecordRule[] = [
  rowRule('elbrus-tax-fields-missing', 'error', 'budgetCode', (row) => row.has('payerStatus') && !hasTaxFields(row)),
  rowRule('elbrus-status-missing', 'error', 'payerStatus', (row) => hasTaxFields(row) && !row.has('payerStatus')),
  ...KEYS.slice(1).map((key) => rowRule('elbrus-tax-field-missing', 'error', key, (row) => hasTaxFields(row) && !row.has(key))),
];

export const incomeCodes = oneOf('1 2 3 4 5');
