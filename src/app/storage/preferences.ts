import * as z from 'zod/mini';
import { DIGEST_FACTS } from '../../model/digest';
import { isRole, type Role } from '../../model/payment';
import type { ScreeningRules } from '../../protocol';

const KEY = 'batchdesk.preferences';
const TEXTS = z.record(z.string(), z.string());

const PREFERENCES = z.object({
  version: z.literal(1),
  language: z.optional(z.string()),
  keepWork: z._default(z.boolean(), true),
  keepHistory: z._default(z.boolean(), false),
  duplicateKey: z.optional(z.array(z.enum(DIGEST_FACTS))),
  /** The user's own rules for texts, by layout. */
  replacements: z._default(z.record(z.string(), z.array(z.object({ from: z.string(), to: z.string() }))), {}),
  /** Answers to an export's questions, by layout. */
  answers: z._default(z.record(z.string(), TEXTS), {}),
  /** What a table's columns hold, by its headings. A sheet that an earlier version stored here is dropped. */
  tables: z._default(
    z.record(
      z.string(),
      z.object({
        minorUnits: z.optional(z.boolean()),
        roles: z.optional(
          z.record(
            z.string(),
            z.custom<Role | ''>((role) => role === '' || isRole(String(role))),
          ),
        ),
      }),
    ),
    {},
  ),
});

export type Preferences = z.infer<typeof PREFERENCES>;

const defaults = (): Preferences => PREFERENCES.parse({ version: 1 });

/** What holds for this page while the browser will not store it. */
let unstored: Preferences | undefined;

function parse(text: string | null): Preferences | undefined {
  try {
    return text === null ? defaults() : PREFERENCES.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** Read afresh each time, since another browser tab may have changed them. */
export function preferences(): Preferences {
  try {
    return unstored ?? parse(localStorage.getItem(KEY)) ?? defaults();
  } catch {
    return defaults();
  }
}

export const setPreferences = (changes: Partial<Preferences>): void => storePreferences({ ...preferences(), ...changes });

function storePreferences(changed: Preferences): void {
  try {
    const stored = localStorage.getItem(KEY);
    if (stored !== null && !parse(stored)) localStorage.setItem(`${KEY}.unreadable.${Date.now()}`, stored);
    localStorage.setItem(KEY, JSON.stringify(changed));
    unstored = undefined;
  } catch {
    unstored = changed;
  }
}

/** Whether work is kept stays as it was: erasing must not turn that back on. */
export function erasePreferences(): void {
  const { keepWork } = preferences();
  unstored = undefined;
  // Replaced in one step, or another browser tab could see keeping turned on in between.
  if (!keepWork) storePreferences({ ...defaults(), keepWork });
  try {
    for (const key of Object.keys(localStorage))
      if (key.startsWith('batchdesk.') && (keepWork || key !== KEY)) localStorage.removeItem(key);
  } catch {
    // Storage that is blocked holds nothing.
  }
}

export function screeningRulesFor(layout: string): ScreeningRules {
  const { duplicateKey, replacements } = preferences();
  return { key: duplicateKey, replacements: replacements[layout] };
}
