export interface Press {
  key: string;
  ctrl: boolean;
  shift: boolean;
  alt: boolean;
}

type KeyEvent = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

export function pressOf(event: KeyEvent): Press {
  // AltGr comes as Ctrl with Alt, and types a character.
  const altGraph = event.ctrlKey && event.altKey && event.key.length === 1;
  const ctrl = !altGraph && (event.ctrlKey || event.metaKey);
  // Shortcuts go by the key's place where the keyboard has no Latin letters.
  const letter = ctrl && !/^[ -~]$/.test(event.key) ? /^Key(.)$/.exec(event.code)?.[1] : undefined;
  const key = letter ?? event.key;
  return { key: ctrl && key.length === 1 ? key.toLowerCase() : key, ctrl, shift: event.shiftKey, alt: !altGraph && event.altKey };
}

export const isCharacter = ({ key, ctrl }: Press): boolean => !ctrl && [...key].length === 1;

let waiting = 0;
const held: (() => void)[] = [];

/** Gives whether an action has to wait its turn. If so, it is kept and run then. */
export const holdsBack = (action: () => void): boolean => waiting > 0 && held.push(action) > 0;

/** For the rest of a key's own work: it waits for the worker, and goes before the keys that came after it. */
export function beforeHeldKeys(action: () => void): void {
  if (waiting > 0) held.unshift(action);
  else action();
}

/** Keeps typed keys back while the worker is moving the cursor, so that a quick typist's next value cannot land in the old cell. */
export async function holdKeysUntil<Result>(done: Promise<Result>): Promise<Result> {
  waiting++;
  try {
    return await done;
  } finally {
    waiting--;
    for (let action; waiting === 0 && (action = held.shift());) action();
  }
}
