import type { Field } from '../../model/field';
import { MONEY_ORDERS } from '../../model/layout';
import { ACCOUNT_FACTS, isRole, partyFactOf, partyRole, twinOf, type Role } from '../../model/payment';
import type { FileRecord } from '../../model/record';
import type { BankDocument } from '../document/document';
import { valuesFor } from '../payment/new-row';

/** Something that the target needs and the source lacks. */
export interface Question {
  /** The role or field key to set. */
  name: string;
  /** The fields that the answer fills, the first of them named by `label`. */
  keys: string[];
  label: string;
  /** One answer serves all rows. Otherwise each row needs its own, in the grid. */
  once: boolean;
  /** How many rows lack it. */
  count: number;
}

const OWN_TO_A_ROW: readonly Role[] = ['amount', 'reference', 'mandate.id', 'mandate.signed'];

function questionFor(document: BankDocument, field: Field, record: FileRecord): Pick<Question, 'name' | 'once'> & { ownAccount: boolean } {
  const roles = document.schema.rolesOf(field.key);
  const client = ['client', twinOf('client', document.view(record).clientIsCredited)];
  const parties = roles.flatMap((role) => partyFactOf(role)?.[0] ?? []);
  // Each statement in a file has balances of its own.
  const isOneOfMany = document.layout.kind === 'statement' && field.level === 'group' && document.root.children.length > 1;
  // A value of no role in a list of people is each person's own, as a social code is.
  const isPersonal = roles.length === 0 && !field.type.codes && ['payroll', 'employees'].includes(document.layout.kind);
  const once =
    (field.level !== 'row' && !isOneOfMany) ||
    (field.level === 'row' &&
      !isPersonal &&
      !field.takenWhen &&
      parties.every((party) => client.includes(party)) &&
      !roles.some((role) => OWN_TO_A_ROW.includes(role)));
  // One codec may write a party's account and its name, as in a SWIFT field.
  const ownName = roles.find((role) => partyFactOf(role)?.[1] === 'name' && client.includes(partyFactOf(role)?.[0] ?? ''));
  if (ownName && valuesFor(document.schema, { 'client.name': 'Name' }, undefined)[field.key] === 'Name')
    return { name: ownName, once, ownAccount: false };
  const [party] = roles.flatMap((role) =>
    ACCOUNT_FACTS.some((fact) => fact === partyFactOf(role)?.[1]) ? (partyFactOf(role)?.[0] ?? []) : [],
  );
  const name = party
    ? partyRole(party, 'account')
    : (field.role ?? (roles.length === 1 && !field.type.codes ? roles[0] : undefined) ?? field.key);
  return { name, once, ownAccount: party !== undefined && client.includes(party) && document.layout.kind !== 'statement' };
}

/** The required values that a converted document lacks, and the client's account where the new bank does not take the old one. */
export function questionsOf(document: BankDocument): Question[] {
  const questions = new Map<string, Question & { rows: Set<FileRecord> }>();
  for (const finding of document.findings.errors) {
    const field = document.schema.field(finding.field ?? '');
    if (!field || field.control) continue;
    const { name, once, ownAccount } = questionFor(document, field, finding.record);
    const record = document.view(finding.record);
    // A balance that cannot be read is as good as none.
    if (!ownAccount && (name.startsWith('balance.') ? record.value(field.key) : record.has(field.key))) continue;
    const question = questions.get(name) ?? { name, keys: [], label: field.label, once, count: 0, rows: new Set() };
    questions.set(name, question);
    if (!question.keys.includes(field.key)) question.keys.push(field.key);
    for (const row of document.rowsIn(finding.record)) question.rows.add(row);
  }
  // An answer is set on every row, so it must not replace what some rows have.
  return [...questions.values()].map(({ rows, ...question }) => ({
    ...question,
    count: rows.size,
    once: question.once && rows.size === document.rows.length,
  }));
}

/** The client's own details that the target expects without demanding them, and that no row has. */
export function expectedOfClient(document: BankDocument): Role[] {
  const rows = document.rowsIn(document.root).map((record) => document.view(record));
  const [first] = rows;
  if (!first || !MONEY_ORDERS.includes(document.layout.kind)) return [];
  const client = ['client', twinOf('client', first.clientIsCredited)];
  const roles = document.schema.fields.flatMap((field) => {
    if (field.need !== 'expected' || field.technical || field.control) return [];
    const { name, ownAccount } = questionFor(document, field, first.record);
    if (!isRole(name) || ownAccount || !client.includes(partyFactOf(name)?.[0] ?? '')) return [];
    return rows.every((row) => !row.has(field.key) && !row.role(name)) ? name : [];
  });
  return [...new Set(roles)];
}
