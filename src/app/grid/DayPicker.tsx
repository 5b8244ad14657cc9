import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { formatDay } from '../../messages/language';
import { t } from '../../messages/page-texts';
import { addDays, addMonths, localClock, weekdayOf, type Day } from '../../model/day';
import { useStore, type Tab } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';

const firstOfMonth = (day: Day): Day => `${day.slice(0, 8)}01`;

/** A month in which the days that the bank would refuse or move are marked. */
export function DayPicker({ tab, chosen, choose }: { tab: Tab; chosen: Day | undefined; choose(day: Day): void }): ReactNode {
  const language = useStore((state) => state.language);
  const { today } = localClock();
  const [paged, setPaged] = useState<{ month: Day; from: Day | undefined }>();
  const month = paged && paged.from === chosen ? paged.month : firstOfMonth(chosen ?? today);
  const days = Array.from({ length: 42 }, (_, index) => addDays(month, index + 1 - weekdayOf(month)));
  const { result, isCurrent } = useWorkerQuery(
    (desk) => desk.judgeDays(tab.summary.id, tab.cursor, days),
    [tab.summary.id, tab.cursor, month],
  );
  const named = (day: Day, options: Intl.DateTimeFormatOptions): string =>
    new Date(day).toLocaleDateString(language, { ...options, timeZone: 'UTC' });
  const pageBy = (months: number): void => setPaged({ month: addMonths(month, months), from: chosen });

  return (
    <div className="calendar" role="group" aria-label={t('calendar')}>
      <div className="calendar-head">
        <button tabIndex={-1} data-repeats aria-label={t('earlier-month')} onClick={() => pageBy(-1)}>
          <ChevronLeft size={14} />
        </button>
        <strong>{named(month, { month: 'long', year: 'numeric' })}</strong>
        <button tabIndex={-1} data-repeats aria-label={t('later-month')} onClick={() => pageBy(1)}>
          <ChevronRight size={14} />
        </button>
      </div>
      {days.slice(0, 7).map((day) => (
        <span key={day} className="quiet">
          {named(day, { weekday: 'short' }).slice(0, 2)}
        </span>
      ))}
      {days.map((day, index) => {
        const verdict = isCurrent ? result?.[index] : undefined;
        const label = [formatDay(day), verdict?.title].filter(Boolean).join(': ');
        const classes = ['day', verdict && `day-${verdict.severity}`, day === today && 'today', firstOfMonth(day) !== month && 'quiet'];
        return (
          <button
            key={day}
            tabIndex={-1}
            className={classes.filter(Boolean).join(' ')}
            aria-pressed={day === chosen}
            aria-label={label}
            title={label}
            onClick={() => choose(day)}
          >
            {Number(day.slice(8))}
          </button>
        );
      })}
      <small className="quiet">{t('calendar-key')}</small>
    </div>
  );
}
