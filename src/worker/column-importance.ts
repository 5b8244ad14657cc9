// Which fields an accountant looks for first.
import type { BankDocument } from '../engine/document/document';
import { newRowOf, splitNeutralRow } from '../engine/payment/new-row';
import { BY_OWNER, paymentOf, twinRole, withParties } from '../engine/payment/payment';
import { PENDING_KEY, roleInDigest } from '../model/layout';
import { partyFactOf, rolesIn, type Payment, type Role } from '../model/payment';
import { roleInKey } from '../model/record';

// prettier-ignore
const COMMON_FIRST: readonly RegExp[] = [
  /^counterparty\.(name|surname|firstName|middleName)$/, /^counterparty\.(account|iban|number)$/, /^counterparty\.(bank|bic)$/,
  /^amount$/, /^currency$/, /^date$/, /^symbol\.variable$/, /^message$/, /^reference$/, /^type$/, /^symbol\./,
  /^client\.(account|iban|number)$/, /^counterparty\./,
];
const STATEMENT_FIRST: readonly RegExp[] = [/^date$/, /^amount$/, /^currency$/, ...COMMON_FIRST.slice(0, -2)];
const ROWS_LOOKED_AT = 20;

interface Witness {
  payment: Payment;
  valueOf(key: string): string;
}

const bare = (text: string): string => text.replace(/^[-0]+/, '');

/** A codec names all the fields that it looks at, so which of them holds a role is told from the values in some rows. */
export class Prominence {
  private readonly credited: boolean;
  private readonly examples: readonly Witness[];
  private readonly witnesses: readonly Witness[];

  constructor(private readonly document: BankDocument) {
    const { schema, layout, rows, context } = document;
    const views = rows.slice(0, ROWS_LOOKED_AT).map((row) => document.view(row));
    this.credited = views[0]?.clientIsCredited ?? false;
    this.examples = (document.files ? [] : layout.example(context.clock.today)).map((example) => {
      const { values } = newRowOf(schema, example);
      return {
        payment: withParties(splitNeutralRow(schema, example).payment, BY_OWNER, this.credited),
        valueOf: (key) => values[key] ?? '',
      };
    });
    this.witnesses = [...views.map((row) => ({ payment: paymentOf(row), valueOf: (key: string) => row.value(key) })), ...this.examples];
  }

  /** Whether a batch that is started from nothing is likely to need the field. */
  isUsual(key: string): boolean {
    return this.examples.some(({ valueOf }) => valueOf(key) !== '');
  }

  private rolesHeldBy(key: string): Role[] {
    const { schema } = this.document;
    const own = roleInKey(key) ?? roleInDigest(key) ?? (key === PENDING_KEY ? 'amount' : undefined) ?? schema.field(key)?.role;
    const named = schema.rolesOf(key);
    const seen = this.witnesses.flatMap(({ payment, valueOf }) => {
      const value = named.length > 0 ? bare(valueOf(key)) : '';
      const holding = (holds: (whole: string) => boolean): Role[] =>
        rolesIn(payment).filter((role) => value.length > 1 && holds(bare(payment[role] ?? '')));
      const exact = holding((whole) => whole === value);
      return exact.length > 0 ? exact : holding((whole) => whole.includes(value));
    });
    const roles = own ? [own] : seen.length > 0 ? seen : named.length === 1 && !schema.field(key)?.type.codes ? named : [];
    return roles.map((role) => (/^(debtor|creditor)$/.test(partyFactOf(role)?.[0] ?? '') ? twinRole(role, this.credited) : role));
  }

  /** The lower, the further to the left. After the first few, a table of the user's own keeps its order. */
  rankOf(key: string): number {
    const { layout, schema } = this.document;
    const isOwnTable = layout.table && !layout.table.home;
    const order = isOwnTable ? COMMON_FIRST.slice(0, 5) : layout.kind === 'statement' ? STATEMENT_FIRST : COMMON_FIRST;
    const ranks = this.rolesHeldBy(key).map((role) => order.findIndex((pattern) => pattern.test(role)));
    return Math.min(order.length + Number(schema.levelOf(key) !== 'row'), ...ranks.filter((rank) => rank >= 0));
  }
}
