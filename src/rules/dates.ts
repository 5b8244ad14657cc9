import { addDays, addMonths } from '../model/day';
import { offeredFix } from '../model/finding';
import { fieldRule, type FieldRule } from '../model/rule';
import { bankingDayFrom, isBankingDay, type Calendar } from './calendars';

function pastDate(id: 'past-date' | 'past-date-moved' | 'past-date-unusual', calendar?: Calendar): FieldRule {
  return fieldRule(id, id === 'past-date' ? 'error' : 'warning', (day, { today }) => {
    return day < today && { fix: offeredFix(calendar ? bankingDayFrom(today, calendar) : today) };
  });
}

/** The bank refuses a date in the past. */
export const notPast = (calendar?: Calendar): FieldRule => pastDate('past-date', calendar);
/** The bank moves a past date to the nearest possible day. */
export const pastIsMoved = (calendar?: Calendar): FieldRule => pastDate('past-date-moved', calendar);
/** The document does not say what becomes of a past date. */
export const pastIsUnusual = (calendar?: Calendar): FieldRule => pastDate('past-date-unusual', calendar);

export const atMostAhead = ({ days = 0, months = 0 }: { days?: number; months?: number }): FieldRule =>
  fieldRule('too-far-ahead', 'error', (day, { today }) => {
    if (day <= today) return false;
    const last = addDays(addMonths(today, months), days);
    return day > last && { params: { last }, fix: offeredFix(last) };
  });

export const onBankingDay = (calendar: Calendar): FieldRule =>
  fieldRule('not-a-banking-day', 'warning', (day, { today }) => {
    if (day < today || isBankingDay(day, calendar)) return false;
    const next = bankingDayFrom(day, calendar);
    return { params: { calendar: calendar.name, next }, fix: offeredFix(next) };
  });

/** For a birth date, or the day on which something was signed. */
export const notInFuture: FieldRule = fieldRule('future-date', 'error', (day, { today }) => day > today);
