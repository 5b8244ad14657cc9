// The table that several batches make together, where the first is a table of the user's own.
import { namesMinorUnit } from '../../formats/table/amount-heading';
import { COLUMN_ROLES, currencyInHeading } from '../../formats/table/headings';
import { keyAt } from '../../formats/table/rival-columns';
import { roleLabel } from '../../messages/roles';
import type { Layout, NeutralRow, TableColumn } from '../../model/layout';
import { ACCOUNT_FACTS, partyFactOf, partyRole, rolesIn, twinOf, type Role } from '../../model/payment';
import type { BankDocument } from '../document/document';
import { paymentOf } from '../payment/payment';
import { recordsToCarry } from './carried-entries';
import { TO_FIELD } from './columns';
import { copyPlans, paymentPlans, type Plan } from './plans';

/** A role as a column is matched to it: the other side is the payee, and an account has one column for all its forms. */
function asColumn(role: Role): Role {
  const [party, fact] = partyFactOf(role) ?? [];
  if (!party || !fact) return role;
  return partyRole(
    party === 'client' || party === 'counterparty' ? twinOf(party, false) : party,
    ACCOUNT_FACTS.includes(fact) ? 'account' : fact,
  );
}

const columnsIn = ({ layout }: BankDocument): readonly TableColumn[] => layout.table?.reading?.columns ?? [];

/** Those that its rows state or imply. */
function rolesOf(source: BankDocument): Role[] {
  const stated = new Set(source.rows.flatMap((row) => rolesIn(paymentOf(source.view(row)))).map(asColumn));
  return COLUMN_ROLES.filter((role) => stated.has(role));
}

/** The first's columns in their places, then what only the others have. */
function unionOf(
  sources: readonly BankDocument[],
  first: BankDocument,
): { columns: TableColumn[]; answers: Map<BankDocument, NeutralRow> } {
  // A heading's currency or unit would hold for the other batches' rows too.
  const columns = columnsIn(first).map(({ heading, role }): TableColumn => {
    return { heading: role === 'amount' && (currencyInHeading(heading) || namesMinorUnit(heading)) ? roleLabel(role) : heading, role };
  });
  const add = (wanted: string, role?: Role): number => {
    let heading = wanted;
    for (let count = 2; columns.some((column) => column.heading === heading); count++) heading = `${wanted} (${count})`;
    return columns.push({ heading, role }) - 1;
  };
  const isMixed = new Set(sources.flatMap(({ layout }) => layout.country ?? [])).size > 1;
  const answers = new Map<BankDocument, NeutralRow>();
  for (const source of sources) {
    for (const role of [...rolesOf(source), ...(isMixed ? ['creditor.bankCountry' as const] : [])])
      if (!columns.some((column) => column.role && asColumn(column.role) === role))
        add(columnsIn(source).find((column) => column.role === role)?.heading ?? roleLabel(role), role);
    const sent = columnsIn(source).flatMap(({ heading, role }) => {
      const at = columns.findIndex((column) => column.heading === heading && !column.role);
      return role ? [] : [[TO_FIELD + heading, keyAt(at < 0 ? add(heading) : at)]];
    });
    answers.set(source, Object.fromEntries(sent));
  }
  return { columns, answers };
}

export interface MergedTable {
  layout: Layout;
  plansOf(source: BankDocument): Plan[];
}

export function mergedTable(sources: readonly BankDocument[]): MergedTable | undefined {
  const [first] = sources;
  if (!first?.layout.table?.reading) return undefined;
  const { columns, answers } = unionOf(sources, first);
  const layout = first.layout.table.forColumns(columns);
  const plansOf = (source: BankDocument): Plan[] => {
    const rows = recordsToCarry(source, layout);
    if (source !== first) return paymentPlans(source, rows, layout, answers.get(source) ?? {});
    return copyPlans(source, rows, layout, {}).map((plan) => {
      const implied = (role?: Role): string | undefined =>
        role === 'creditor.bankCountry' ? source.layout.country : role && plan.source.role(role);
      const added = columns.map(({ role }, index) => [keyAt(index), implied(role) ?? '']).slice(columnsIn(first).length);
      return { ...plan, newRow: { ...plan.newRow, values: { ...Object.fromEntries(added), ...plan.newRow.values } } };
    });
  };
  return { layout, plansOf };
}
