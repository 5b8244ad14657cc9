import { defineRule } from '../../../messages/define-rule';
import type { RuleId } from '../../../model/finding';
import { toUnits } from '../../../model/money';
import type { Row } from '../../../model/row';
import { rowRule, type RecordRule } from '../../../model/rule';

/** The fewest and the most units that a hundred euros can be expected to cost. The day's rate is not known offline. */
// prettier-ignore
const PER_HUNDRED_EUROS: Readonly<Record<string, readonly [fewest: number, most: number]>> = {
  EUR: [100, 100], USD: [95, 130], GBP: [80, 95], CHF: [85, 115], CAD: [130, 180], AUD: [145, 200], CNY: [700, 900], JPY: [13_000, 21_000],
  CZK: [2300, 2800], DKK: [740, 750], HUF: [34_000, 44_000], NOK: [1000, 1300], PLN: [400, 500], RON: [490, 560], SEK: [1000, 1250],
};

export interface Threshold {
  euros: number;
  /** The threshold itself counts as reached. */
  inclusive?: boolean;
}

/** Whether the row's amount reaches the threshold at any likely rate, at some, or at none. */
export function reaches(row: Row, { euros, inclusive }: Threshold): 'surely' | 'perhaps' | undefined {
  const amount = toUnits(row.value('amount'));
  const isOver = (rate: number): boolean => {
    const limit = toUnits(String((euros * rate) / 100));
    return amount !== undefined && limit !== undefined && (inclusive ? amount >= limit : amount > limit);
  };
  const [fewest, most] = PER_HUNDRED_EUROS[row.role('currency')] ?? [100];
  if (!isOver(fewest)) return undefined;
  return most !== undefined && isOver(most) ? 'surely' : 'perhaps';
}

const NEEDED_AT_SOME_RATES = defineRule('needed-at-some-rates', {
  title: 'May be required',
  sentence:
    '{{bank}} requires the {{field}} at {{euros, number}} euros, which this amount may reach at the day’s rate. Fill it in to be safe.',
  concern: 'form',
});

/** `field` must be filled in a large payment: an error where the amount is plainly that large, a warning where the rate decides. */
export function neededAt(id: RuleId, field: string, threshold: Threshold, applies: (row: Row) => boolean = () => true): RecordRule[] {
  const lacking = (row: Row): string | undefined => (!row.has(field) && applies(row) ? reaches(row, threshold) : undefined);
  return [
    rowRule(id, 'error', field, (row) => lacking(row) === 'surely'),
    rowRule(NEEDED_AT_SOME_RATES, 'warning', field, (row) => lacking(row) === 'perhaps' && { params: { euros: threshold.euros } }),
  ];
}

const ORIGIN_OF_FUNDS = defineRule('origin-of-funds', {
  title: 'Origin of the funds missing',
  sentence: 'At 15,000 euros or their equivalent {{bank}} requires a declaration of where the money comes from. State it in a few words.',
  concern: 'form',
});

export const declaredAbove = neededAt(ORIGIN_OF_FUNDS, 'declaration', { euros: 15_000 });
export const declaredFrom = neededAt(ORIGIN_OF_FUNDS, 'declaration', { euros: 15_000, inclusive: true });
