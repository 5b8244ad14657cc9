import { command } from '../messages/en/command';
import { translator, type TextKey } from '../messages/translate';
import { visible } from '../model/invisible';
import { write, type Channel } from './output';

export const say: (key: TextKey<typeof command>, params?: Readonly<Record<string, string | number>>) => string = translator(
  'command',
  command,
);

/** A file's text must not be able to steer the terminal, or to hide in it. */
const harmless = (line: string): string => visible(line);

export function print(lines: readonly string[], channel: Channel = 'stdout'): void {
  if (lines.length > 0) write(channel, `${lines.map(harmless).join('\n')}\n`);
}

export const printJson = (value: unknown): void => write('stdout', `${JSON.stringify(value)}\n`);
