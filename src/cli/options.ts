import { z } from 'zod';
import { layoutWithId } from '../engine/detect';
import type { OpenOptions } from '../engine/open';
import { isDay, localClock } from '../model/day';
import { isRole, type Role } from '../model/payment';
import { Refusal } from '../model/refusal';
import { encodingNamed, ENCODINGS } from '../syntax/encoding/code-pages';

const pairs = z
  .array(z.string().regex(/^[^=]+=/, 'KEY=VALUE'))
  .default([])
  .transform((list) => Object.fromEntries(list.map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)])));

/** A heading may hold an equals sign, and a role cannot. */
const headingAndRole = (pair: string): [string, string] => [pair.slice(0, pair.lastIndexOf('=')), pair.slice(pair.lastIndexOf('=') + 1)];
const namesRole = (pair: string): boolean => pair.includes('=') && (pair.endsWith('=') || isRole(headingAndRole(pair)[1]));

const OPTIONS = z.object({
  format: z.string().optional(),
  encoding: z.string().optional(),
  today: z.string().refine(isDay, 'a day as YYYY-MM-DD').optional(),
  setting: pairs,
  sheet: z.string().optional(),
  column: z.array(z.string().refine(namesRole, 'HEADING=ROLE, with a role such as amount or creditor.account')).default([]),
  status: z.string().optional(),
  json: z.boolean().default(false),
  to: z.string().default(''),
  output: z.string().default(''),
  set: pairs,
  fix: z.boolean().default(false),
  only: z.literal('rejected', '“rejected”').optional(),
  force: z.boolean().default(false),
  afresh: z.boolean().default(false),
  split: z.boolean().default(false),
  port: z.coerce.number('a port number').int('a port number').min(0, 'a port number').max(65_535, 'a port number').optional(),
  open: z.boolean().default(true),
});

export type Options = z.infer<typeof OPTIONS>;

export function parseOptions(given: Readonly<Record<string, unknown>>): Options {
  const { data, error } = OPTIONS.safeParse(given, { reportInput: true });
  if (data) return data;
  const [issue] = error.issues;
  const name = String(issue?.path[0]);
  throw new Refusal('bad-option', {
    option: `--${name}`,
    value: String(issue?.path.length === 1 ? given[name] : issue?.input),
    wanted: issue?.message ?? '',
  });
}

export function openOptionsOf({ format, encoding: name, today, setting, sheet, column }: Options): OpenOptions {
  const encoding = name === undefined ? undefined : encodingNamed(name);
  if (name !== undefined && !encoding) throw new Refusal('unknown-encoding', { name, encodings: ENCODINGS.join(', ') });
  const clock = { ...localClock(), ...(today && { today }) };
  const roles = Object.fromEntries(column.map(headingAndRole)) as Record<string, Role | ''>;
  const table = sheet !== undefined || column.length > 0 ? { sheet, roles } : undefined;
  return { layout: format === undefined ? undefined : layoutWithId(format), encoding, clock, settings: setting, table };
}
