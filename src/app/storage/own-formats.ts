// The formats that the user has defined. Each has its own version, and the worker checks it before it is used.
import * as z from 'zod/mini';
import type { Definition } from '../../model/definition';
import { ask, type RemoteDesk } from '../state/worker';

const PREFIX = 'batchdesk.format.';
const NAMED = z.looseObject({ id: z.string(), title: z.string() });

/** What holds for this page while the browser will not store it. */
const unstored = new Map<string, Definition>();

function storedUnder(key: string): Definition[] {
  try {
    return [NAMED.parse(JSON.parse(localStorage.getItem(key) ?? '')) as unknown as Definition];
  } catch {
    return [];
  }
}

function storedKeys(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  } catch {
    return [];
  }
}

/** Read afresh each time, since another browser tab may have changed them. */
export function ownFormats(): Definition[] {
  const stored = storedKeys()
    .flatMap(storedUnder)
    .filter(({ id }) => !unstored.has(id));
  return [...stored, ...unstored.values()].sort((one, other) => one.title.localeCompare(other.title));
}

export const sendOwnFormats = (desk: RemoteDesk): Promise<void> => desk.setOwnFormats(ownFormats());

/** Gives whether the browser has stored it. */
export async function keepOwnFormat(definition: Definition): Promise<boolean> {
  try {
    localStorage.setItem(PREFIX + definition.id, JSON.stringify(definition));
    unstored.delete(definition.id);
  } catch {
    unstored.set(definition.id, definition);
  }
  await ask(sendOwnFormats);
  return !unstored.has(definition.id);
}

export async function removeOwnFormat(id: string): Promise<void> {
  unstored.delete(id);
  if (storedKeys().includes(PREFIX + id)) localStorage.removeItem(PREFIX + id);
  await ask(sendOwnFormats);
}

/** Follows an erasure, which has emptied the storage. */
export async function forgetOwnFormats(): Promise<void> {
  unstored.clear();
  await ask(sendOwnFormats);
}

export const followOwnFormats = (): void =>
  addEventListener('storage', ({ key }) => (key ?? PREFIX).startsWith(PREFIX) && void ask(sendOwnFormats));
