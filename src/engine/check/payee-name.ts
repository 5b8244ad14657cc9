// Banks compare the payee's name with the account's holder, so a name that is changed to fit a file may fail there.
import { MONEY_ORDERS } from '../../model/layout';
import { NAME_PARTS, partyRole } from '../../model/payment';
import type { Finding } from '../document/findings';
import type { BankDocument } from '../document/document';

const NAME_ROLES: readonly string[] = (['creditor', 'counterparty'] as const).flatMap((party) =>
  (['name', ...NAME_PARTS] as const).map((fact) => partyRole(party, fact)),
);

/** `name` is a role or a field's key. */
export function isPayeesName(document: BankDocument, name: string): boolean {
  const { layout, schema, rows } = document;
  if (!MONEY_ORDERS.includes(layout.kind) || (rows[0] && document.tallyOf(rows[0]).type === 'debit')) return false;
  return [name, ...schema.rolesOf(name)].some((role) => NAME_ROLES.includes(role));
}

/** A finding marks the characters that must go, or the place from which a text is cut. */
export const changesPayeesName = (document: BankDocument, { rule, field, marks }: Finding): boolean =>
  field !== undefined && (marks !== undefined || rule === 'text-cut') && isPayeesName(document, field);
