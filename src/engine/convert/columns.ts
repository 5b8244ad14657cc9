// The columns of the user's own table that a conversion reads otherwise than the table does.
import { bare } from '../../formats/table/headings';
import { columnReader, keyAt, kindOfRole, rivalReader, totalOrFirstOf } from '../../formats/table/rival-columns';
import { isNo, isYes } from '../../formats/table/stop-words';
import { fieldInSentence } from '../../messages/labels';
import { roleLabel } from '../../messages/roles';
import { word } from '../../messages/translate';
import { cellErrorIn } from '../../model/cell-errors';
import type { Decision } from '../../model/decision';
import type { Field } from '../../model/field';
import type { Fault } from '../../model/finding';
import type { NeutralRow, TableReading } from '../../model/layout';
import { isRole, type Role } from '../../model/payment';
import type { Values } from '../../model/record';
import { Refusal } from '../../model/refusal';
import type { Row } from '../../model/row';
import { compact } from '../../rules/types';
import type { BankDocument } from '../document/document';
import type { Schema } from '../document/schema';

/** `column.amount=Net` settles which of its rivals has a role. */
const FOR_ROLE = 'column.';
/** `field.Tax office=taxPeriod` sends a column to a field of the target, and `NO_FIELD` nowhere. */
export const TO_FIELD = 'field.';
export const NO_FIELD = '-';

export const isColumnAnswer = (name: string): boolean => name.startsWith(FOR_ROLE) || name.startsWith(TO_FIELD);

/** A source's column, and the role or the field that it fills. */
export interface Feed<Name extends string = string> {
  from: string;
  to: Name;
  read(row: Row): string;
  /** Absent where every row takes the value, as from a column that the user sent there. */
  takenWhen?: Field['takenWhen'];
  /** An empty cell says something too. */
  readsEmpty?: boolean;
}

export interface Feeds {
  roles: readonly Feed<Role>[];
  fields: readonly Feed[];
}

const columnsIn = ({ layout }: BankDocument): TableReading['columns'] => layout.table?.reading?.columns ?? [];

function keyUnder(source: BankDocument, heading: string): string {
  const headings = columnsIn(source).map((column) => column.heading);
  if (!headings.includes(heading)) throw new Refusal('unknown-column', { heading, headings: headings.join(', ') });
  return keyAt(headings.indexOf(heading));
}

/** The fields that no role reaches. */
export const ownFieldsOf = (schema: Schema): Field[] =>
  schema.fields.filter(({ key, technical, control }) => !technical && !control && schema.rolesOf(key).length === 0);

type Column = TableReading['columns'][number];

const isAmong = (texts: string, text: string): boolean => texts.split('|').some((one) => one !== '' && bare(one) === bare(text));

const isHeadedAs = ({ heading, role }: Column, { label, headings = '', takenWhen }: Field): boolean =>
  (!role || takenWhen !== undefined) && isAmong(`${label}|${headings}`, heading);

/** Half will do, so that a mistyped cell is marked in its row and does not lose the column. */
const isFilledAs = ({ role, samples }: Column, { cellWords = '' }: Field): boolean =>
  !role && 2 * samples.filter((sample) => isAmong(cellWords, sample)).length >= samples.length;

/** The field of each column that has no role or fills one besides: as answered, else as its heading names, else as its cells show. */
export function fieldsByHeading(source: BankDocument, target: Schema, answers: NeutralRow): Map<string, string | undefined> {
  const answered = Object.entries(answers).filter(([name]) => name.startsWith(TO_FIELD));
  const given = new Map(answered.map(([name, key]) => [name.slice(TO_FIELD.length), key]));
  const taken = new Set(given.values());
  const open = columnsIn(source).filter(({ heading, samples }) => samples.length > 0 && !given.has(heading));
  const found = new Map<Column, string>();
  for (const fits of [isHeadedAs, isFilledAs]) {
    for (const column of open.filter((one) => !found.has(one))) {
      const key = ownFieldsOf(target).find((field) => !taken.has(field.key) && fits(column, field))?.key;
      if (!key) continue;
      taken.add(key);
      found.set(column, key);
    }
  }
  const listed = open.filter((column) => !column.role || found.has(column));
  const keys = [...listed.map((column) => [column.heading, found.get(column)] as const), ...given];
  return new Map(keys.map(([heading, key]) => [heading, key === NO_FIELD ? undefined : key]));
}

/** A cell that is neither a yes nor a no goes as it is, to be marked. */
function tickFeed(from: string, to: string, { yes, no }: NonNullable<Field['ticks']>): Feed {
  const valueOf = (cell: string): string => (isYes(cell) ? yes : isNo(cell) || /^[-–]?$/.test(cell) ? no : cell);
  return { from, to, read: (row) => valueOf(row.text(from)), readsEmpty: true };
}

export function feedsOf(source: BankDocument, target: Schema, answers: NeutralRow): Feeds {
  const file = source.view(source.root);
  const roles = Object.entries(answers).flatMap(([name, heading]): Feed<Role>[] => {
    if (!name.startsWith(FOR_ROLE)) return [];
    const role = name.slice(FOR_ROLE.length);
    if (!isRole(role)) throw new Refusal('unknown-key', { layout: target.layout.id, key: name });
    const [from, kind] = [keyUnder(source, heading), kindOfRole(role)];
    const held = keyAt(columnsIn(source).findIndex((column) => column.role === role));
    const read = rivalReader(file, from, heading, role);
    return from === held
      ? []
      : [{ from, to: source.schema.field(held)?.role ?? role, read: kind === 'identifier' ? (row) => compact(read(row)) : read }];
  });
  const fields = Array.from(fieldsByHeading(source, target, answers)).flatMap(([heading, to]): Feed[] => {
    const [from, field] = [keyUnder(source, heading), target.field(to ?? '')];
    if (to && !field) throw new Refusal('unknown-key', { layout: target.layout.id, key: to });
    const { samples = [] } = columnsIn(source).find((column) => column.heading === heading) ?? {};
    if (field?.ticks && samples.some((cell) => isYes(cell) || isNo(cell))) return [tickFeed(from, field.key, field.ticks)];
    const takenWhen = TO_FIELD + heading in answers ? undefined : field?.takenWhen;
    return field ? [{ from, to: field.key, read: columnReader(file, from, heading, field.type.kind), takenWhen }] : [];
  });
  return { roles, fields };
}

/** What a row's columns give the target's fields. `answered` are the fields that the user has set for all rows. */
export function fedValues({ fields }: Feeds, row: Row, answered: Values): [key: string, value: string][] {
  const filled = fields.filter(({ from, readsEmpty }) => readsEmpty || row.has(from)).map((feed) => ({ ...feed, value: feed.read(row) }));
  if (filled.length === 0) return [];
  const values = { ...Object.fromEntries(filled.map(({ to, value }) => [to, value])), ...answered };
  return filled.filter(({ takenWhen }) => takenWhen?.(values) ?? true).map(({ to, value }) => [to, value]);
}

/** Where two columns could be the amount, an account or the date, and the user has not said which. */
export function columnDecisions(source: BankDocument, answers: NeutralRow, rows: readonly number[], count: number): Decision[] {
  const file = source.view(source.root);
  return columnsIn(source).flatMap(({ heading, role, rivals = [] }) => {
    if (!role || rivals.length === 0 || FOR_ROLE + role in answers || role in answers) return [];
    const [choices, what] = [[heading, ...rivals], fieldInSentence(roleLabel(role))];
    return {
      name: FOR_ROLE + role,
      label: word('column-of', { what }),
      value: heading,
      choices,
      meanings: Object.fromEntries(
        choices.map((choice) => [choice, `${choice} (${totalOrFirstOf(file, keyUnder(source, choice), choice, role)})`]),
      ),
      reason: word('decided-column', {
        what,
        rivals: rivals.map((rival) => `${rival} (${totalOrFirstOf(file, keyUnder(source, rival), rival, role)})`).join(', '),
      }),
      count,
      rows: [...rows],
      isWeighty: true,
    };
  });
}

/** The table does not mark a failed formula in a column that it does not read itself. */
export const failedFeeds = ({ fields }: Feeds, source: Row, target: Row): Fault[] =>
  fields.flatMap(({ from, to }) => {
    const fault = cellErrorIn(source.text(from));
    return fault ? { ...fault, field: to, value: target.text(to) } : [];
  });
