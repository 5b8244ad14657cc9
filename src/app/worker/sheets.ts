import { localClock } from '../../model/day';
import type { Opened } from '../protocol';
import type { Started } from './opening';
import type { Sheet } from './sheet';

/** The open documents, by id. */
export const sheets = new Map<string, Sheet>();

export function sheetOf(id: string): Sheet {
  const sheet = sheets.get(id);
  if (!sheet) throw new Error('the document is closed');
  // The page may stay open overnight, and then yesterday's due date has passed.
  sheet.document.changeContext({ clock: localClock() });
  return sheet;
}

/** Lets the page name a sheet by its id. */
export const onSheet =
  <Args extends unknown[], Result>(call: (sheet: Sheet, ...args: Args) => Result) =>
  (id: string, ...args: Args): Result =>
    call(sheetOf(id), ...args);

export function keep({ sheet, origin }: Started): Opened {
  sheets.set(sheet.id, sheet);
  return { summary: sheet.summary(), origin };
}
