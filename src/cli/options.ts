import { NO_FIELD, TO_FIELD } from '../engine/convert/columns';
import type { OpenOptions } from '../engine/open/open';
import { tableChoicesFrom } from '../engine/open/table-choices';
import { isRuleId } from '../messages/rules';
import type { Catalogue } from '../model/catalogue';
import { isDay, localClock } from '../model/day';
import { isRole, type Role } from '../model/payment';
import { Refusal } from '../model/refusal';
import { encodingNamed, ENCODINGS } from '../syntax/encoding/code-pages';
import { catalogueFrom } from './format-files';

/** As commander hands them over. They are checked by hand, since setting up a schema is slow beside checking a small file. */
export interface GivenOptions {
  format?: string;
  formatFile?: readonly string[];
  encoding?: string;
  today?: string;
  setting?: readonly string[];
  sheet?: string;
  column?: readonly string[];
  separator?: string;
  headings?: boolean;
  minorUnits?: boolean;
  status?: readonly string[];
  json?: boolean;
  to?: string;
  output?: string;
  set?: readonly string[];
  fix?: boolean;
  accept?: readonly string[];
  strict?: boolean;
  only?: string;
  force?: boolean;
  afresh?: boolean;
  split?: boolean;
  company?: string;
  confirmAccount?: readonly string[];
  dueBy?: string;
  combine?: boolean;
  hold?: readonly string[];
  record?: boolean;
  port?: string;
  open?: boolean;
}

type Pairs = Readonly<Record<string, string>>;

const DEFAULTS = {
  column: [] as readonly string[],
  json: false,
  to: '',
  output: '',
  fix: false,
  strict: false,
  force: false,
  afresh: false,
  split: false,
  open: true,
};

export type Options = Omit<GivenOptions, 'setting' | 'set' | 'port'> &
  typeof DEFAULTS & { setting: Pairs; set: Pairs; port?: number; catalogue: Catalogue };

const isPair = (pair: string): boolean => pair.indexOf('=') > 0;
const byKey = (pairs: readonly string[] = []): Pairs =>
  Object.fromEntries(pairs.map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)]));

const isPort = (port: string): boolean => Number.isInteger(Number(port)) && Number(port) >= 0 && Number(port) <= 65_535;

/** A heading may hold an equals sign, and a role cannot. */
const headingAndRole = (pair: string): [string, string] => [pair.slice(0, pair.lastIndexOf('=')), pair.slice(pair.lastIndexOf('=') + 1)];
const namesRole = (pair: string): boolean => pair.includes('=') && (pair.endsWith('=') || isRole(headingAndRole(pair)[1]));

/** A column that goes to a field of the target, or to none, has no role in the table. */
function columnsAndFields(pairs: readonly string[]): { column: string[]; fields: Pairs } {
  const sent = pairs.map(headingAndRole).filter(([, key]) => !isRole(key));
  return {
    column: pairs.map((pair) => (namesRole(pair) ? pair : `${headingAndRole(pair)[0]}=`)),
    fields: Object.fromEntries(sent.map(([heading, key]) => [TO_FIELD + heading, key || NO_FIELD])),
  };
}

function refuseUnless(
  isSound: (value: string) => boolean,
  name: string,
  given: string | readonly string[] | undefined,
  wanted: string,
): void {
  const value = [given ?? []].flat().find((one) => !isSound(one));
  if (value !== undefined) throw new Refusal('bad-option', { option: `--${name}`, value, wanted });
}

export function parseOptions(given: GivenOptions): Options {
  const { today, setting, column, set, accept, only, port } = given;
  refuseUnless(isDay, 'today', today, 'a day as YYYY-MM-DD');
  refuseUnless(isPair, 'setting', setting, 'KEY=VALUE');
  const toBank = given.to !== undefined && !given.to.startsWith('table.');
  refuseUnless(toBank ? isPair : namesRole, 'column', column, 'HEADING=ROLE, with a role such as amount or creditor.account');
  refuseUnless(isPair, 'set', set, 'KEY=VALUE');
  refuseUnless(isRuleId, 'accept', accept, 'the id of a rule, as `--json` gives it');
  refuseUnless((rows) => rows === 'rejected', 'only', only, '“rejected”');
  refuseUnless(isPort, 'port', port, 'a port number');
  const { column: roles, fields } = columnsAndFields(column ?? []);
  return {
    ...DEFAULTS,
    ...given,
    catalogue: catalogueFrom(given.formatFile ?? []),
    column: roles,
    setting: byKey(setting),
    set: { ...(toBank && fields), ...byKey(set) },
    port: port === undefined ? undefined : Number(port),
  };
}

export function openOptionsOf(options: Options): OpenOptions {
  const { format, encoding: name, today, setting, sheet, column, separator, headings, minorUnits } = options;
  const encoding = name === undefined ? undefined : encodingNamed(name);
  if (name !== undefined && !encoding) throw new Refusal('unknown-encoding', { name, encodings: ENCODINGS.join(', ') });
  const clock = { ...localClock(), ...(today && { today }) };
  const roles = Object.fromEntries(column.map(headingAndRole)) as Record<string, Role | ''>;
  const table = tableChoicesFrom({ sheet, roles, separator, headed: headings, minorUnits });
  return {
    catalogue: options.catalogue,
    layout: format === undefined ? undefined : options.catalogue.withId(format),
    encoding,
    clock,
    settings: setting,
    table,
  };
}
