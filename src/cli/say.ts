import { command } from '../messages/en/command';
import { translator, type TextKey } from '../messages/translate';

export const say: (key: TextKey<typeof command>, params?: Readonly<Record<string, string | number>>) => string = translator(
  'command',
  command,
);

/** A file's text must not be able to steer the terminal. */
const harmless = (line: string): string => line.replace(/\p{Cc}/gu, ' ');

export function print(lines: readonly string[], stream: NodeJS.WriteStream = process.stdout): void {
  if (lines.length > 0) stream.write(`${lines.map(harmless).join('\n')}\n`);
}

export const printJson = (value: unknown): void => void process.stdout.write(`${JSON.stringify(value)}\n`);
