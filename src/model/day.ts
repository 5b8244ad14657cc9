/** A calendar day as `YYYY-MM-DD`. It has no time zone, and days compare as text. */
export type Day = string;

const MS_PER_DAY = 86_400_000;

const daysInMonth = (year: number, month: number): number => new Date(Date.UTC(year, month, 0)).getUTCDate();
const timeOf = (day: Day): number => Date.parse(`${day}T00:00:00Z`);
const twoDigits = (value: number): string => String(value).padStart(2, '0');

export function dayFrom(year: number, month: number, date: number): Day | undefined {
  const exists = year >= 1000 && year <= 9999 && month >= 1 && month <= 12 && date >= 1 && (date <= 28 || date <= daysInMonth(year, month));
  return exists ? `${year}-${twoDigits(month)}-${twoDigits(date)}` : undefined;
}

export function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && dayFrom(+text.slice(0, 4), +text.slice(5, 7), +text.slice(8)) !== undefined;
}

export const fullYear = (twoDigitYear: number): number => twoDigitYear + (twoDigitYear < 80 ? 2000 : 1900);

export const addDays = (day: Day, days: number): Day => new Date(timeOf(day) + days * MS_PER_DAY).toISOString().slice(0, 10);

export const daysBetween = (from: Day, to: Day): number => (timeOf(to) - timeOf(from)) / MS_PER_DAY;

/** 31 January plus a month is the last day of February. */
export function addMonths(day: Day, months: number): Day {
  const index = +day.slice(0, 4) * 12 + +day.slice(5, 7) - 1 + months;
  const [year, month] = [Math.floor(index / 12), (index % 12) + 1];
  return `${year}-${twoDigits(month)}-${twoDigits(Math.min(+day.slice(8), daysInMonth(year, month)))}`;
}

/** 1 for Monday to 7 for Sunday. */
export const weekdayOf = (day: Day): number => new Date(timeOf(day)).getUTCDay() || 7;

/** The day and time on the user's own clock. */
export interface Clock {
  today: Day;
  /** `HH:MM:SS` */
  time: string;
}

export function localClock(now: Date = new Date()): Clock {
  return {
    today: `${now.getFullYear()}-${twoDigits(now.getMonth() + 1)}-${twoDigits(now.getDate())}`,
    time: [now.getHours(), now.getMinutes(), now.getSeconds()].map(twoDigits).join(':'),
  };
}

/** A file's id is made from the time, and a bank refuses an id that it has seen. So files that are made together are a second apart. */
export function secondsOn({ today, time }: Clock, seconds: number): Clock {
  return { today, time: new Date(Date.parse(`${today}T${time}Z`) + seconds * 1000).toISOString().slice(11, 19) };
}
