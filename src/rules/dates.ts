import { defineRule } from '../messages/define-rule';
import { addDays, addMonths } from '../model/day';
import { offeredFix, type RuleId, type Severity } from '../model/finding';
import { fieldRule, type FieldRule } from '../model/rule';
import { bankingDayFrom, isBankingDay, type Calendar } from './calendars';

const PAST_DATE = defineRule('past-date', {
  title: 'Date in the past',
  sentence: 'The {{field}} is in the past, which {{bank}} does not accept{{within}}. Choose today or a later day.',
  concern: 'form',
});

export const PAST_DATE_MOVED = defineRule('past-date-moved', {
  title: 'Date in the past',
  sentence: 'The {{field}} is in the past, so {{bank}} will use the nearest possible day. Choose another if that is not what you want.',
  concern: 'form',
});

export const PAST_DATE_UNUSUAL = defineRule('past-date-unusual', {
  title: 'Date in the past',
  sentence: 'The {{field}} is in the past. Check that this is not an old file, and choose a new day.',
  concern: 'form',
});

function pastDate(id: RuleId, severity: Severity, calendar?: Calendar): FieldRule {
  return fieldRule(id, severity, (day, { today }) => {
    return day < today && { fix: offeredFix(calendar ? bankingDayFrom(today, calendar) : today) };
  });
}

/** The bank refuses a date in the past. */
export const notPast = (calendar?: Calendar): FieldRule => pastDate(PAST_DATE, 'error', calendar);
/** The bank moves a past date to the nearest possible day. */
export const pastIsMoved = (calendar?: Calendar): FieldRule => pastDate(PAST_DATE_MOVED, 'warning', calendar);
/** The document does not say what becomes of a past date. */
export const pastIsUnusual = (calendar?: Calendar): FieldRule => pastDate(PAST_DATE_UNUSUAL, 'warning', calendar);

const TOO_FAR_AHEAD = defineRule('too-far-ahead', {
  title: 'Date too far ahead',
  sentence:
    'The {{field}} is too far ahead; {{bank}} accepts dates up to {{last, day}}{{within}}. Choose an earlier day, or upload the file later.',
  concern: 'form',
});

export const atMostAhead = ({ days = 0, months = 0 }: { days?: number; months?: number }): FieldRule =>
  fieldRule(TOO_FAR_AHEAD, 'error', (day, { today }) => {
    if (day <= today) return false;
    const last = addDays(addMonths(today, months), days);
    return day > last && { params: { last }, fix: offeredFix(last) };
  });

export const NOT_A_BANKING_DAY = defineRule('not-a-banking-day', {
  title: 'Not a banking day',
  sentence: 'The {{field}} is not a banking day {{calendar}}. The next one is {{next, day}}.',
  concern: 'form',
});

export const onBankingDay = (calendar: Calendar): FieldRule =>
  fieldRule(NOT_A_BANKING_DAY, 'warning', (day, { today }) => {
    if (day < today || isBankingDay(day, calendar)) return false;
    const next = bankingDayFrom(day, calendar);
    return { params: { calendar: calendar.name, next }, fix: offeredFix(next) };
  });

const FUTURE_DATE = defineRule('future-date', {
  title: 'Date in the future',
  sentence: 'The {{field}} cannot be in the future. Correct it.',
});

/** For a birth date, or the day on which something was signed. */
export const notInFuture: FieldRule = fieldRule(FUTURE_DATE, 'error', (day, { today }) => day > today);
