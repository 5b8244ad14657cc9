// A source's finding follows into what is made from it, unless its rule says that it concerns only the source's form.
import { concernOf } from '../../messages/rules';
import type { Fault, RuleId, Severity } from '../../model/finding';
import { MONEY_ORDERS } from '../../model/layout';
import { ACCOUNT_FACTS, partyFactOf, partyRole, type Role } from '../../model/payment';
import type { FileRecord } from '../../model/record';
import { describeFinding } from '../check/describe';
import type { BankDocument } from '../document/document';
import type { Finding } from '../document/findings';
import type { RecordView } from '../document/view';
import { twinRole } from '../payment/payment';
import { holdsRole, keyHolding, keysOfRole } from '../payment/supposed-row';
import { addMarks, markOn } from './added-findings';
import { accountDoubt, doubtIn, subjectOf } from './doubted-accounts';
import type { Pair } from './plans';

/** Gives the pair that a source's row is in. */
export type Successor = (row: FileRecord) => Pair | undefined;

const isBanksWord = ({ fix }: Finding): boolean => fix !== undefined && 'action' in fix && fix.action === 'resend';

/** It speaks of the file or of a whole record, so a row may be lost or misread. */
function isDamage({ schema }: BankDocument, { field, masksFields }: Finding): boolean {
  return masksFields === true || !field || !schema.field(field) || schema.field(field)?.control !== undefined;
}

/** A table or a statement pays nothing and keeps the value to be mended, so there a fault of one value only warns. */
function severityIn({ layout }: BankDocument, source: BankDocument, finding: Finding): Severity {
  const isRecord = layout.table !== undefined || layout.kind === 'statement';
  return isRecord && !isDamage(source, finding) && !isBanksWord(finding) && !finding.blocking ? 'warning' : finding.severity;
}

function markFor(document: BankDocument, source: BankDocument, finding: Finding): Fault {
  const { record, rule, params, blocking, fix } = finding;
  const said = describeFinding(source, finding);
  const isMark = record.uncarried?.some((mark) => mark.rule === rule) === true;
  // A bank may only warn of a wrong total, which is a sign of a lost row all the same.
  const isGrave = finding.severity === 'error' || source.schema.field(finding.field ?? '')?.control !== undefined;
  return {
    rule: isGrave && isDamage(source, finding) && !isBanksWord(finding) ? 'source-damaged' : 'source-finding',
    severity: severityIn(document, source, finding),
    // What has followed once is not wrapped in the same words again.
    params: { reason: (isMark && params?.reason) || said.message },
    source: said.source,
    value: '',
    // What an earlier conversion could not carry must not pass for sound after a second one.
    blocking: isMark && blocking,
    // Any other fix is in terms of the source's fields.
    ...(fix && 'action' in fix && fix.action === 'hold-back' && { fix }),
  };
}

/** The roles that a field has a say in, with the parties as client and counterparty. */
function rolesIn(row: RecordView, key: string): Role[] {
  const roles = row.document.schema.rolesOf(key);
  const held = roles.length > 1 ? roles.filter((role) => holdsRole(row, key, role)) : roles;
  return held.map((role) => (/^(debtor|creditor)\./.test(role) ? twinRole(role, row.clientIsCredited) : role));
}

/** An account is one thing in all its forms. */
function formsOf(role: Role): Role[] {
  const [party, fact] = partyFactOf(role) ?? [];
  return party && fact && ACCOUNT_FACTS.includes(fact) ? ACCOUNT_FACTS.map((form) => partyRole(party, form)) : [role];
}

/** The fields of a new row that hold what a field of its source did, or nothing where that value plays no part in it. */
function keysAfter({ source, target, converted, newRow }: Pair, key: string): string[] | undefined {
  if (!converted) {
    const isReplaced =
      source.reading(key) !== undefined && source.has(key) && (newRow.values[key] ?? source.value(key)) !== source.value(key);
    return isReplaced ? undefined : target.document.schema.levelOf(key) ? [key] : [];
  }
  if (key in converted.carried) return converted.carried[key] === (source.reading(key) ?? source.text(key)) ? [key] : undefined;
  const { feeds } = converted.setup;
  const fed = feeds.fields.find(({ from }) => from === key);
  if (fed) return [fed.to];
  if (feeds.roles.some(({ to }) => to === source.document.schema.field(key)?.role)) return undefined;
  const roles = rolesIn(source, key).flatMap(formsOf);
  if (roles.some((role) => role in converted.setup.answered)) return undefined;
  const keys = roles.flatMap((role) => keyHolding(target, role) ?? keysOfRole(target, role).slice(0, roles.length === 1 ? 1 : 0));
  // A list of payees has no use for a payment's amount or date.
  return keys.length === 0 && !MONEY_ORDERS.includes(target.document.layout.kind) ? undefined : keys;
}

/** Whether the new document says as much by itself, of a record or of one above it. */
function isSaid(document: BankDocument, record: FileRecord, rule: RuleId, mark: Fault, keys: readonly string[]): boolean {
  const saysAsMuch = (own: Finding): boolean => {
    if (own.severity !== 'error' && mark.severity === 'error') return false;
    if (own.rule === mark.rule && own.params?.reason === mark.params?.reason) return true;
    const isHere = keys.length === 0 || keys.includes(own.field ?? '');
    return (own.rule === rule && isHere && !own.params?.reason) || (keys.length > 0 && isHere && own.severity === 'error');
  };
  return (
    document.findings.ownOf(record).some(saysAsMuch) || (record.parent !== undefined && isSaid(document, record.parent, rule, mark, keys))
  );
}

function followInRow(source: BankDocument, finding: Finding, pair: Pair): void {
  const { target } = pair;
  const { field = '' } = finding;
  const isOfValue = !isDamage(source, finding) && !isBanksWord(finding);
  const keys = isOfValue ? keysAfter(pair, field) : [];
  if (!keys) return;
  const mark = markFor(target.document, source, finding);
  if (!isSaid(target.document, target.record, finding.rule, mark, keys)) markOn(target, keys[0], mark);
}

export function followFindings(source: BankDocument, document: BankDocument, successorOf: Successor): void {
  // A group's account is settled once, however many of the source's rows state it.
  const settled = new Set<string>();
  const followAccount = (doubt: Finding, { source: row, target }: Pair): void => {
    const inGroup = `${target.record.parent?.id} ${doubt.field} ${doubt.severity} ${row.text(doubt.field ?? '')}`;
    const carried = settled.has(inGroup) ? undefined : accountDoubt(doubt, row, target);
    if (carried) addMarks(document, carried.holder, carried.marks);
    if (carried && carried.holder !== target.record) settled.add(inGroup);
  };
  for (const finding of source.findings.all) {
    const { record, rule } = finding;
    const follows = concernOf(rule) === undefined || finding.masksFields === true;
    const doubt = isDamage(source, finding) || isBanksWord(finding) || finding.blocking ? undefined : doubtIn(source, finding);
    if (!follows && !doubt) continue;
    const pairs = source.rowsIn(record).flatMap((row) => successorOf(row) ?? []);
    const isOfFile = record.level !== 'row' && (isDamage(source, finding) || source.schema.rolesOf(finding.field ?? '').length === 0);
    if (isOfFile && follows && (pairs.length > 0 || record.level === 'file' || source.rowsIn(record).length === 0)) {
      const mark = markFor(document, source, finding);
      const above = (isDamage(source, finding) ? undefined : pairs[0]?.target.record.parent) ?? document.root;
      if (!isSaid(document, above, rule, mark, [])) addMarks(document, document.root, [mark]);
      continue;
    }
    for (const pair of pairs) {
      if (doubt && !document.layout.table && subjectOf(pair.source, doubt)) followAccount(doubt, pair);
      else if (follows) followInRow(source, finding, pair);
    }
  }
}
