// What two files can be compared in, beyond what tells their payments apart.
import { roleLabel } from '../../messages/roles';
import { partyFactOf, rolesIn, type Role } from '../../model/payment';
import { parseExtraKey } from '../../model/record';
import { labelOf } from '../check/describe';
import type { BankDocument } from '../document/document';
import type { RecordView } from '../document/view';
import { paymentOf, twinRole } from '../payment/payment';

export interface Detail {
  label: string;
  read(row: RecordView): string;
}

/** Those of a digest, and the ids and dates that every new file has of its own. */
const COMPARED_ELSEWHERE =
  /^(amount|currency|date|message|number|batch\.(id|created)|balance\..*|counterparty\.name|\w+\.(account|iban|number|bank))$/;

const rolesUsedBy = (document: BankDocument): Set<Role> =>
  new Set(document.rowsIn(document.root).flatMap((row) => rolesIn(paymentOf(document.view(row)))));

function ownKeysOf(document: BankDocument): string[] {
  const { schema, outline } = document;
  const keys = new Set(outline.records.flatMap(({ level, values }) => (level === 'loose' || level === 'file' ? [] : Object.keys(values))));
  return [...keys].filter((key) => {
    const { control, unique, technical, type } = schema.field(key) ?? {};
    return parseExtraKey(key) || (!control && !unique && !technical && (type?.codes || schema.rolesOf(key).length === 0));
  });
}

/** Between two layouts, only what both state. Within one, every field. */
export function detailsFor(one: BankDocument, other: BankDocument): Detail[] {
  const isOneLayout = one.layout === other.layout;
  const [own, others] = [rolesUsedBy(one), rolesUsedBy(other)];
  const hasSymbols = own.has('symbol.variable') && others.has('symbol.variable');
  const roles = [...new Set([...own, ...others])]
    .filter((role) => isOneLayout || (own.has(role) && others.has(role)))
    .filter((role) => !COMPARED_ELSEWHERE.test(role) && role !== 'symbol.variable' && (role !== 'reference' || hasSymbols));
  const keys = isOneLayout ? [...new Set([...ownKeysOf(one), ...ownKeysOf(other)])] : [];
  return [
    ...roles.map((role): Detail => ({
      label: roleLabel(partyFactOf(role) ? twinRole(role, false) : role),
      read: (row) => row.role(role).replace(/\s+/g, ' '),
    })),
    ...keys.map((key): Detail => ({ label: labelOf(one, key), read: (row) => row.reading(key) ?? row.text(key) })),
  ];
}
