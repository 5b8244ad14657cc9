import { addDays, weekdayOf, type Day } from '../model/day';

export interface Calendar {
  /** As it stands in a sentence: "in Czechia". */
  name: string;
  holidaysIn(year: number): readonly Day[];
}

/** Easter Sunday of the western churches, by the anonymous Gregorian algorithm. */
export function easterIn(year: number): Day {
  const [golden, century, rest] = [year % 19, Math.floor(year / 100), year % 100];
  const moon = (19 * golden + century - Math.floor(century / 4) - Math.floor((century - Math.floor((century + 8) / 25) + 1) / 3) + 15) % 30;
  const sunday = (32 + 2 * (century % 4) + 2 * Math.floor(rest / 4) - moon - (rest % 4)) % 7;
  return addDays(`${year}-03-22`, moon + sunday - 7 * Math.floor((golden + 11 * moon + 22 * sunday) / 451));
}

/** Good for the years 1900 to 2099, in which the Julian calendar is 13 days behind. */
export function orthodoxEasterIn(year: number): Day {
  const moon = (19 * (year % 19) + 15) % 30;
  return addDays(`${year}-03-22`, moon + ((2 * (year % 4) + 4 * (year % 7) - moon + 34) % 7) + 13);
}

/** `dates` are `MM-DD`, set apart by spaces. */
export const fixedIn = (year: number, dates: string): Day[] => dates.split(' ').map((date) => `${year}-${date}`);
export const aroundEaster = (easter: Day): Day[] => [addDays(easter, -2), addDays(easter, 1)];

/** A holiday on a weekend is made up for on the next free weekday. The `movable` ones have none, and take days that are then not free. */
export function withSubstitutes(holidays: readonly Day[], movable: readonly Day[]): Day[] {
  const days = [...holidays, ...movable];
  for (let day of holidays.filter((holiday) => weekdayOf(holiday) > 5)) {
    while (weekdayOf(day) > 5 || days.includes(day)) day = addDays(day, 1);
    days.push(day);
  }
  return days;
}

export const mondayFrom = (day: Day): Day => addDays(day, (8 - weekdayOf(day)) % 7);

export const TARGET: Calendar = {
  name: 'for euro payments',
  holidaysIn: (year) => [...fixedIn(year, '01-01 05-01 12-25 12-26'), ...aroundEaster(easterIn(year))],
};

export const CZECHIA: Calendar = {
  name: 'in Czechia',
  holidaysIn: (year) => [
    ...fixedIn(year, '01-01 05-01 05-08 07-05 07-06 09-28 10-28 11-17 12-24 12-25 12-26'),
    ...aroundEaster(easterIn(year)),
  ],
};

export const ENGLAND: Calendar = {
  name: 'in England',
  holidaysIn: (year) =>
    withSubstitutes(fixedIn(year, '01-01 12-25 12-26'), [
      ...aroundEaster(easterIn(year)),
      ...fixedIn(year, '05-01 05-25 08-25').map(mondayFrom),
    ]),
};

const verdicts = new WeakMap<Calendar, Map<Day, boolean>>();

export function isBankingDay(day: Day, calendar: Calendar): boolean {
  const known = verdicts.get(calendar) ?? new Map<Day, boolean>();
  if (!known.has(day)) verdicts.set(calendar, known.set(day, weekdayOf(day) <= 5 && !calendar.holidaysIn(+day.slice(0, 4)).includes(day)));
  return known.get(day) ?? false;
}

/** The day itself if banks work on it, or else the next on which they do; then `more` banking days further. */
export function bankingDayFrom(day: Day, calendar: Calendar, more = 0): Day {
  while (!isBankingDay(day, calendar)) day = addDays(day, 1);
  return more > 0 ? bankingDayFrom(addDays(day, 1), calendar, more - 1) : day;
}

export function bankingDayBefore(day: Day, calendar: Calendar): Day {
  do day = addDays(day, -1);
  while (!isBankingDay(day, calendar));
  return day;
}
