import { readFileSync } from 'node:fs';
import { addDays, localClock } from '../model/day';

/** A week's list of open items with its days moved, as if today were 25 December 2026. */
export function weekOfOpenItems(number: number): Buffer {
  const { today } = localClock();
  const moved = (_: string, date: string, month: string, year: string): string =>
    addDays(today, (Date.parse(`${year}-${month}-${date}`) - Date.parse('2026-12-25')) / 86_400_000)
      .split('-')
      .reverse()
      .join('.');
  const text = readFileSync(`src/engine/run/fixtures/week-${number}.csv`, 'latin1');
  return Buffer.from(text.replace(/(\d\d)\.(\d\d)\.(\d{4})/g, moved), 'latin1');
}
