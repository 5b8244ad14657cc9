import { addDays, isDay, type Day } from '../../../model/day';
import type { FieldType } from '../../../model/field';
import { error } from '../../../model/finding';
import { IMPOSSIBLE_DATE } from '../../../rules/types/date';

const PATTERN = 'YYDDD';
const SHAPE = /^\d{5}$/;
const DAY_IN_MS = 86_400_000;

export const dayOfYear = (day: Day): string =>
  String((Date.parse(day) - Date.parse(`${day.slice(0, 4)}-01-01`)) / DAY_IN_MS + 1).padStart(3, '0');

function read(text: string): Day | undefined {
  if (!SHAPE.test(text)) return undefined;
  const year = `20${text.slice(0, 2)}`;
  const day = addDays(`${year}-01-01`, Number(text.slice(2)) - 1);
  return day.startsWith(year) ? day : undefined;
}

/** The year and the day's number in it. Its six positions start with a space. */
export const julianDay: FieldType = {
  kind: 'date',
  max: 6,
  pattern: PATTERN,
  read,
  write: (day) => (isDay(day) && day.startsWith('20') ? day.slice(2, 4) + dayOfYear(day) : undefined),
  check: (text) => (read(text) ? undefined : error(SHAPE.test(text) ? IMPOSSIBLE_DATE : 'not-a-date', { params: { pattern: PATTERN } })),
};
