import { defineRule } from '../../../messages/define-rule';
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

const ELBRUS_TAX_CODE = defineRule('elbrus-tax-code', {
  title: 'Code misspelt',
  sentence: 'The {{field}} must be two capitals or digits, or 0. Correct it.',
});

const ELBRUS_UNLISTED_CODE = defineRule('elbrus-unlisted-code', {
  title: 'Unfamiliar code',
  sentence: 'The {{field}} is usually one of {{codes}}; the bank refuses one that is not in its directory. Check it.',
});

const twoCharacters = matching(ELBRUS_TAX_CODE, /^(0|[\dA-ZА-ЯЁ]{2})$/);
const oneOf = (codes: string): ReturnType<typeof fieldRule> =>
  fieldRule(
    ELBRUS_UNLISTED_CODE,
    'warning',
    (given) => !codes.split(' ').includes(given) && { params: { codes: codes.replaceAll(' ', ', ') } },
  );

const REASONS = '0 00 ТП ЗД БФ ТР РС ОТ РТ ПБ ПР АП АР ИН ТЛ ЗТ ДЕ ПО КТ ИД ИП ТУ БД КП ДК ПК КК ТК ПД КВ УВ';
const TYPES = '0 НС ПЛ ГП ВЗ АВ ПЕ ПЦ СА АШ ИШ ШТ ЗД ТП';

const ELBRUS_TAX_PERIOD = defineRule('elbrus-tax-period', {
  title: 'Not a tax period',
  sentence: 'The {{field}} must be a period such as МС.05.2026, a customs code of 8 characters, or 0. Correct it.',
});

const ELBRUS_CUSTOMS_CODE = defineRule('elbrus-customs-code', {
  title: 'Customs code too short',
  sentence:
    'The bank reads “{{value}}” as a customs office’s code, which has 8 characters. Check it, or write a period such as МС.05.2026.',
});

const PERIOD = /^[\dA-ZА-ЯЁ]{2}\.\d\d\.\d{4}$/;
const period = [
  fieldRule(ELBRUS_TAX_PERIOD, 'error', (given) => given.length > 8 && !PERIOD.test(given)),
  fieldRule(ELBRUS_CUSTOMS_CODE, 'warning', (given) => given !== '0' && given.length < 8),
];

const ELBRUS_TAX_DATE = defineRule('elbrus-tax-date', {
  title: 'Date not understood',
  sentence: 'The {{field}} must be a day written as 25.10.2026, or 0. Correct it.',
});

const dateOrZero = fieldRule(ELBRUS_TAX_DATE, 'error', (given) => {
  if (given === '0' || (/^\d\d\.\d\d\.\d{4}$/.test(given) && isDay(given.split('.').reverse().join('-')))) return false;
  const day = /\d{4}/.test(given) ? parseTypedDay(given) : undefined;
  return { fix: day ? safeFix(day.split('-').reverse().join('.')) : undefined };
});

const ELBRUS_TAX_MARKER = defineRule('elbrus-tax-marker', {
  title: 'Text would start a new subfield',
  sentence: 'In the file the {{field}} contains “/N”, which the bank reads as the start of the next tax field. Write it differently.',
  concern: 'form',
});

const withoutMarker = fieldRule(ELBRUS_TAX_MARKER, 'error', (given, row) =>
  (row.has('transliteration') ? toRur6(given) : given).includes('/N'),
);

const ELBRUS_BUDGET_CODE = defineRule('elbrus-budget-code', {
  title: 'Not a budget code',
  sentence: 'The {{field}} must have 20 digits, or be 0. Compare it with the original.',
});

// prettier-ignore
export const taxFields = {
  taxType:      optional('Type of payment (110)', 'N10', identifier(35), { rules: [twoCharacters, oneOf(TYPES)], initial: (order: Row) => (order.has('budgetCode') ? '0' : '') }),
  budgetCode:   optional('Budget code, KBK (104)', 'N4', identifier(35), { role: 'budget.code', rules: [matching(ELBRUS_BUDGET_CODE, /^(0|\d{20})$/)] }),
  territory:    optional('Territory, OKTMO (105)', 'N5', digits(11), { headings: 'ОКТМО|OKTMO|Код ОКТМО', national: true }),
  taxReason:    optional('Reason for payment (106)', 'N6', identifier(35), { rules: [twoCharacters, oneOf(REASONS)], headings: 'Основание платежа', national: true }),
  taxPeriod:    optional('Tax period or customs office (107)', 'N7', identifier(35), { rules: period, offered: true, headings: 'Налоговый период', national: true }),
  taxDocument:  optional('Number of the tax document (108)', 'N8', { ...text(15), check: identifier(15).check }, { rules: [withoutMarker], national: true }),
  taxDate:      optional('Date of the tax document (109)', 'N9', identifier(35), { rules: [dateOrZero], national: true }),
};

type TaxKey = keyof typeof taxFields;

const KEYS = Object.keys(taxFields) as TaxKey[];
const LINES: readonly (readonly TaxKey[])[] = [KEYS.slice(0, 2), KEYS.slice(2, 5), KEYS.slice(5)];
const TEXT_KEYS: readonly TaxKey[] = ['taxType', 'taxReason', 'taxPeriod', 'taxDocument'];
const keyOf = (marker: string | undefined): TaxKey | undefined => KEYS.find((key) => taxFields[key].name === marker);

const ELBRUS_TAX_LINES = defineRule('elbrus-tax-lines', {
  title: 'Tax fields out of place',
  sentence: 'Field 77B must have three lines: N10 and N4, then N5 to N7, then N8 and N9. Write them in that order.',
});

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
      faults: inPlace || !isWhole ? faults : [error(ELBRUS_TAX_LINES, { field: 'budgetCode', fix: REWRITE })],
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

const ELBRUS_TAX_FIELDS_MISSING = defineRule('elbrus-tax-fields-missing', {
  title: 'Tax fields missing',
  sentence: 'An order with a payer’s status needs the tax fields 104 to 109. Fill them in, or clear the status.',
});

const ELBRUS_STATUS_MISSING = defineRule('elbrus-status-missing', {
  title: 'Payer’s status missing',
  sentence: 'An order with tax fields needs the {{field}}, such as S01. Fill it in, or clear the tax fields.',
});

const ELBRUS_TAX_FIELD_MISSING = defineRule('elbrus-tax-field-missing', {
  title: 'Tax field missing',
  sentence: 'The {{field}} is missing; {{bank}} requires it in a tax payment. Fill it in, with 0 if it does not apply.',
});

/** The payer's status and the tax fields demand each other. */
export const TAX_RULES: readonly RecordRule[] = [
  rowRule(ELBRUS_TAX_FIELDS_MISSING, 'error', 'budgetCode', (row) => row.has('payerStatus') && !hasTaxFields(row)),
  rowRule(ELBRUS_STATUS_MISSING, 'error', 'payerStatus', (row) => hasTaxFields(row) && !row.has('payerStatus')),
  ...KEYS.slice(1).map((key) => rowRule(ELBRUS_TAX_FIELD_MISSING, 'error', key, (row) => hasTaxFields(row) && !row.has(key))),
];

export const incomeCodes = oneOf('1 2 3 4 5');
