import * as z from 'zod/mini';
import { layoutWithId } from '../engine/detect';
import type { OpenOptions } from '../engine/open';
import { isDay, localClock } from '../model/day';
import { isRole, type Role } from '../model/payment';
import { Refusal } from '../model/refusal';
import { encodingNamed, ENCODINGS } from '../syntax/encoding/code-pages';

const text = z.optional(z.string());
const flag = z._default(z.boolean(), false);
const listOf = (item: z.ZodMiniString): z.ZodMiniType<string[]> => z._default(z.array(item), []);

const pairs = z.pipe(
  listOf(z.string().check(z.regex(/^[^=]+=/, 'KEY=VALUE'))),
  z.transform((list) => Object.fromEntries(list.map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)]))),
);

const isPort = (port: number): boolean => Number.isInteger(port) && port >= 0 && port <= 65_535;

/** A heading may hold an equals sign, and a role cannot. */
const headingAndRole = (pair: string): [string, string] => [pair.slice(0, pair.lastIndexOf('=')), pair.slice(pair.lastIndexOf('=') + 1)];
const namesRole = (pair: string): boolean => pair.includes('=') && (pair.endsWith('=') || isRole(headingAndRole(pair)[1]));

const OPTIONS = z.object({
  format: text,
  encoding: text,
  today: z.optional(z.string().check(z.refine(isDay, 'a day as YYYY-MM-DD'))),
  setting: pairs,
  sheet: text,
  column: listOf(z.string().check(z.refine(namesRole, 'HEADING=ROLE, with a role such as amount or creditor.account'))),
  status: text,
  json: flag,
  to: z._default(z.string(), ''),
  output: z._default(z.string(), ''),
  set: pairs,
  fix: flag,
  only: z.optional(z.literal('rejected', '“rejected”')),
  force: flag,
  afresh: flag,
  split: flag,
  port: z.optional(z.coerce.number('a port number').check(z.refine(isPort, 'a port number'))),
  open: z._default(z.boolean(), true),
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
