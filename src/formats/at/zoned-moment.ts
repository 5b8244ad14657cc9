import { defineRule } from '../../messages/define-rule';
import type { FieldType } from '../../model/field';
import { error, safeFix } from '../../model/finding';
import { isoMoment } from '../iso/types';

const MOMENT_NEEDS_ZONE = defineRule('moment-needs-zone', {
  title: 'Time zone missing',
  sentence: '{{bank}} requires the {{field}} with its time zone and no extra decimals. Write it as {{wanted}}.',
  concern: 'form',
});

/** That of the user's own clock at a local time. */
function zoneAt(local: string): string {
  const minutes = -new Date(local).getTimezoneOffset();
  const parts = [Math.floor(Math.abs(minutes) / 60), Math.abs(minutes) % 60].map((part) => String(part).padStart(2, '0'));
  return minutes ? (minutes > 0 ? '+' : '-') + parts.join(':') : 'Z';
}

/** With a zone, and at most three decimals that do not end in zero. */
function zoned(moment: string): string {
  const [, local, decimals = '', zone] = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(\.\d+)?(Z|[+-]\d\d:\d\d)?$/.exec(moment) ?? [];
  return local ? local + decimals.slice(0, 4).replace(/\.?0*$/, '') + (zone ?? zoneAt(local)) : moment;
}

export const zonedMoment: FieldType = {
  ...isoMoment,
  pattern: 'YYYY-MM-DDThh:mm:ss+hh:mm',
  write: (value, row) => zoned(isoMoment.write(value, row) ?? value),
  check(found, row) {
    const wanted = zoned(found);
    return (
      isoMoment.check(found, row) ?? (wanted === found ? undefined : error(MOMENT_NEEDS_ZONE, { params: { wanted }, fix: safeFix(wanted) }))
    );
  },
};
