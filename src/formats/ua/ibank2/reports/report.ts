import { defineRule } from '../../../../messages/define-rule';
import { isDay } from '../../../../model/day';
import type { Fields, FieldType } from '../../../../model/field';
import { error } from '../../../../model/finding';
import type { Layout, RoleCodec } from '../../../../model/layout';
import { fromUnits, negate, toUnits } from '../../../../model/money';
import { rowRule } from '../../../../model/rule';
import type { Sample } from '../../../../model/syntax';
import { shareOf } from '../../../../rules/recognition';
import { amount, identifier } from '../../../../rules/types';
import { delimited, sampleCells } from '../../../../syntax/delimited';
import { headingKey } from '../../../../syntax/delimited/sample';
import { DAY } from '../fields';
import { IBANK2 } from '../system';

const CELLS = { separator: ';', quotes: 'as-needed' } as const;

/** The bank wrote the report, so its accounts and codes are taken as they are. */
export const CODE = identifier(50);
export const FIGURE = amount({ separator: 'either', decimals: 4, sign: 'any' });
export const HRYVNIAS = amount({ separator: 'either', decimals: 4, sign: 'any', currencyOf: () => 'UAH' });

const DAY_AND_TIME = /^(.*?)( \d\d?:\d\d(?::\d\d)?)?$/s;

/** A day that may have a time after it. The time stays in the neutral value, as in `2026-12-18 10:54`. */
export const MOMENT: FieldType = {
  kind: 'identifier',
  pattern: 'DD.MM.YYYY HH:MM',
  read(text, row) {
    const [, spelt = '', time = ''] = DAY_AND_TIME.exec(text) ?? [];
    const day = spelt && DAY.read(spelt, row);
    return day ? day + time : undefined;
  },
  write(value) {
    const [, day = '', time = ''] = DAY_AND_TIME.exec(value) ?? [];
    return isDay(day) ? `${DAY.write(day)}${time}` : undefined;
  },
  check: (text, row) => (MOMENT.read(text, row) ? undefined : error('not-a-date', { params: { pattern: 'DD.MM.YYYY' } })),
};

export const dayOfMoment: RoleCodec = {
  roles: ['date'],
  keys: ['moment'],
  read: (row) => ({ date: row.value('moment').slice(0, 10) }),
  write: ({ date }) => ({ moment: date }),
};

/** An entry's amount stands in one of two columns, and the other is empty or zero. */
export const debitOrCredit: RoleCodec = {
  roles: ['amount'],
  keys: ['debit', 'credit'],
  read(row) {
    const [debit, credit] = ['debit', 'credit'].map((key) => (row.has(key) ? toUnits(row.value(key)) : 0n));
    return { amount: debit === undefined || credit === undefined ? undefined : fromUnits(credit - debit) };
  },
  write: ({ amount: signed = '' }) => (signed.startsWith('-') ? { debit: negate(signed) } : { credit: signed }),
};

const DEBIT_AND_CREDIT = defineRule('debit-and-credit', {
  title: 'Debit or credit unclear',
  sentence: 'An entry should have either a debit or a credit, and this one has both or neither. Compare it with the bank’s own statement.',
});

export const oneSideOnly = rowRule(DEBIT_AND_CREDIT, 'warning', 'credit', (row) => {
  const sides = ['debit', 'credit'];
  return sides.every((key) => toUnits(row.value(key))) || !sides.some((key) => row.has(key));
});

const TURNOVER_DIFFERENCE = defineRule('turnover-difference', {
  title: 'Balance does not add up',
  sentence:
    'The opening balance and the turnover give {{expected, amount}}, but the closing balance differs by {{difference, amount}}. Get the report again from the bank.',
});

export const turnoverAddsUp = rowRule(TURNOVER_DIFFERENCE, 'warning', 'closing', (row) => {
  const [opening, debits, credits, closing] = ['opening', 'debits', 'credits', 'closing'].map((key) =>
    row.has(key) ? toUnits(row.value(key)) : 0n,
  );
  if (opening === undefined || debits === undefined || credits === undefined || closing === undefined) return false;
  const expected = opening - debits + credits;
  return expected !== closing && { params: { expected: fromUnits(expected), difference: fromUnits(closing - expected) } };
});

/** Some reports share most of their headings, so the ones that a file has besides count against it. */
function headingsFit({ lines }: Sample, row: Fields): number {
  const columns = Object.values(row).map(({ name, at }) => [name, ...(typeof at === 'object' ? at : [])].map(headingKey));
  const fits = sampleCells(lines.slice(0, 10), CELLS, columns.length).map((cells) => {
    const found = cells.filter(Boolean).map(headingKey);
    const present = shareOf(columns, (names) => names.some((name) => found.includes(name)));
    return present * shareOf(found, (heading) => columns.some((names) => names.includes(heading)));
  });
  const fit = Math.max(0, ...fits);
  return fit < 0.4 ? 0 : fit;
}

/** What all of the system's CSV reports share. */
export const report = (
  row: Fields,
): Pick<Layout, keyof typeof IBANK2 | 'direction' | 'syntax' | 'extension' | 'recognise' | 'records'> => ({
  ...IBANK2,
  direction: 'download',
  syntax: delimited({
    ...CELLS,
    encodings: ['windows-1251', 'utf-8'],
    encodingAssumed: true,
    bom: 'accepted',
    headings: 'by-position',
    anySeparator: true,
    multiline: true,
  }),
  extension: '.csv',
  recognise: (sample) => headingsFit(sample, row),
  records: { row },
});
