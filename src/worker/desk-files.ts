import { localClock } from '../model/day';
import type { Opened } from '../protocol';
import type { DeskFile } from './desk-file';
import type { Started } from './opening';

/** The open documents, by id. */
export const deskFiles = new Map<string, DeskFile>();

export function deskFileOf(id: string): DeskFile {
  const deskFile = deskFiles.get(id);
  if (!deskFile) throw new Error('the document is closed');
  // The page may stay open overnight, and then yesterday's due date has passed.
  deskFile.document.changeContext({ clock: localClock() });
  return deskFile;
}

/** Lets the page name a file by its id. */
export const onDeskFile =
  <Args extends unknown[], Result>(call: (deskFile: DeskFile, ...args: Args) => Result) =>
  (id: string, ...args: Args): Result =>
    call(deskFileOf(id), ...args);

export function keep({ deskFile, origin }: Started): Opened {
  deskFiles.set(deskFile.id, deskFile);
  return { summary: deskFile.summary(), origin };
}
