import { defineRule } from '../../messages/define-rule';
import { isDay } from '../../model/day';
import type { FieldType } from '../../model/field';
import { error, offeredFix, safeFix } from '../../model/finding';
import { amount, code, date, shortened, text } from '../../rules/types';

/** What stands where a value is demanded and the payer has none. */
export const NOT_PROVIDED = 'NOTPROVIDED';

export const isoAmount = amount({ separator: '.', decimals: 5 });

/** It adds up amounts whatever their currency. */
export const controlSum = (decimals = 17): FieldType => amount({ separator: '.', decimals, sign: 'zero-or-more', currencyOf: () => '' });

export const yesOrNo = code({ true: 'Yes', false: 'No', 1: 'Yes', 0: 'No' });
export const isYes = (value: string): boolean => value === 'true' || value === '1';

const ZONE = '(?:Z|[+-]\\d\\d:\\d\\d)?';
const TIME = 'T(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?';

function dayFollowedBy(ending: string): FieldType {
  const [day, shape] = [date('YYYY-MM-DD'), new RegExp(`^\\d{4}-\\d\\d-\\d\\d${ending}$`)];
  const dayPart = (found: string): string => (found.length > 10 && shape.test(found) ? found.slice(0, 10) : found);
  return {
    ...day,
    max: undefined,
    read: (found, row) => day.read(dayPart(found), row),
    check: (found, row) => day.check(dayPart(found), row),
  };
}

/** The day is the one that is written, whichever time zone follows it. */
export const isoDay = dayFollowedBy(ZONE);
export const isoDayOrTime = dayFollowedBy(`(?:${TIME})?${ZONE}`);

const MOMENT = new RegExp(`^.{10}${TIME}${ZONE}$`);
const isMoment = (found: string): boolean => MOMENT.test(found) && isDay(found.slice(0, 10));

const NOT_A_MOMENT = defineRule('not-a-moment', {
  title: 'Time not understood',
  sentence: 'The {{field}} must be a day and a time, written as 2026-12-22T09:30:00. Correct it.',
  concern: 'form',
});

/** A day and a time. A day alone is given the present time. */
export const isoMoment: FieldType = {
  kind: 'identifier',
  pattern: 'YYYY-MM-DDThh:mm:ss',
  read: (found) => found,
  write: (value, row) => (isDay(value) ? `${value}T${row?.time ?? '00:00:00'}` : value),
  check(found) {
    if (isMoment(found)) return undefined;
    const meant = found.replace(' ', 'T').replace(/T\d\d:\d\d$/, '$&:00');
    return error(NOT_A_MOMENT, { fix: isMoment(meant) ? safeFix(meant) : isDay(found) ? offeredFix(found) : undefined });
  },
};

const REFERENCE_LENGTH = 35;

/** FNV-1a, as seven letters and digits. */
function fingerprint(value: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < value.length; index++) hash = Math.imul(hash ^ value.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36).toUpperCase().padStart(7, '0');
}

/** A fingerprint stands for the end that is cut, so that ids which differ anywhere still differ. */
function shortenedReference(value: string): string {
  const room = REFERENCE_LENGTH - '-1234567'.length;
  const start = shortened(value, room);
  return start.length > room ? fingerprint(value) : `${start}-${fingerprint(value)}`;
}

const referenceText = text(REFERENCE_LENGTH);

/** The id of a message, a group or a payment. */
export const reference: FieldType = {
  ...referenceText,
  check(found, row) {
    const fault = referenceText.check(found, row);
    return fault && { ...fault, fix: offeredFix(shortenedReference(found)) };
  },
};
