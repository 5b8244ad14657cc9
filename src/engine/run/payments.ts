// The payments that a run's debts become, and the table from which they are exported.
import { BULGARIA } from '../../formats/bg/calendar';
import { COLUMN_ROLES } from '../../formats/table/headings';
import { keyAt } from '../../formats/table/rival-columns';
import { roleLabel } from '../../messages/roles';
import type { Catalogue } from '../../model/catalogue';
import type { CompanyAccount } from '../../model/company';
import type { Clock, Day } from '../../model/day';
import { grouped } from '../../model/grouped';
import type { Layout } from '../../model/layout';
import { fromUnits } from '../../model/money';
import { partyFactOf, rolesIn, type Payment, type Role } from '../../model/payment';
import { Refusal } from '../../model/refusal';
import { bankingDayFrom, CZECHIA, ENGLAND, TARGET, type Calendar } from '../../rules/calendars';
import { ROMANIA } from '../../rules/romania';
import { accountKey, formsOf } from '../company/accounts';
import { buildDocument } from '../convert/build';
import { hasSplitPayments } from '../convert/split-payments';
import type { BankDocument } from '../document/document';
import { schemaOf } from '../document/schema';
import { accountOf, twinRole } from '../payment/payment';
import type { Debt, Share } from './shares';

export interface RunPayment {
  /** The invoice whose row it is known by. */
  invoice: Share;
  settles: readonly Share[];
  units: bigint;
  /** What its invoices have in common. */
  facts: Payment;
}

/** These say where the money ends up or how it travels, so items that differ in them are never paid as one. */
const KEPT_APART: readonly Role[] = [
  'priority',
  'charges',
  'purpose',
  'symbol.specific',
  'bacs.rollNumber',
  'budget.code',
  'budget.liableId',
];

function combined(debts: readonly [Debt, ...Debt[]]): RunPayment {
  const [{ invoice }] = debts;
  const { payment } = invoice.item;
  const isShared = (role: Role): boolean =>
    role === 'date' || partyFactOf(role) !== undefined || debts.every((debt) => debt.invoice.item.payment[role] === payment[role]);
  return {
    invoice,
    settles: debts.flatMap(({ settles }) => settles),
    units: debts.reduce((sum, { units }) => sum + units, 0n),
    facts: Object.fromEntries(rolesIn(payment).flatMap((role) => (isShared(role) ? [[role, payment[role]]] : []))),
  };
}

/** One payee's debts in one currency, oldest first. A combined payment is due with its oldest invoice. A split payment names one invoice. */
export function paymentsFor(debts: readonly Debt[], combine: boolean): RunPayment[] {
  if (!combine) return debts.map((debt) => combined([debt]));
  const alike = grouped(debts, ({ invoice: { item } }) =>
    [
      accountKey(formsOf(item.payee)),
      accountOf(item.payment, 'client'),
      item.split && item.id,
      ...KEPT_APART.map((role) => item.payment[role]),
    ].join('|'),
  );
  return [...alike.values()].flatMap(([first, ...others]) => (first ? combined([first, ...others]) : []));
}

const LONGEST_MESSAGE = 140;
/** What breaking a list into lines may waste of each. */
const SLACK = 12;

function roomForMessage(layout: Layout): number {
  const schema = schemaOf(layout);
  const widths = schema.keysOf('message').map((key) => schema.field(key)?.type.max ?? LONGEST_MESSAGE);
  const room =
    widths.length > 0 ? widths.reduce((sum, width) => sum + width, 0) : (schema.field(schema.keysOf('reference')[0] ?? '')?.type.max ?? 0);
  return Math.min(room, LONGEST_MESSAGE) - (room > 35 && (widths.length > 1 || room !== LONGEST_MESSAGE) ? 3 * SLACK : 0);
}

/** As many whole numbers as fit, a credit note's after a minus, and then how many more there are. */
export function listing(numbers: readonly string[], room: number): string {
  let [text = '', count] = [numbers[0], 1];
  for (; count < numbers.length; count++) {
    const [longer, left] = [`${text}, ${numbers[count]}`, numbers.length - count - 1];
    if (longer.length + (left > 0 ? ` +${left}`.length : 0) > room) break;
    text = longer;
  }
  const more = count < numbers.length ? `${text} +${numbers.length - count}` : text;
  return more.length <= room ? more : text;
}

function messageOf({ invoice, settles, facts }: RunPayment, room: number): string {
  const numbers = settles.map(({ item, paid }) => (item.number && paid < 0n ? `-${item.number}` : item.number));
  if (facts.message)
    numbers[0] = facts.message.includes(invoice.item.number) || settles.length === 1 ? facts.message : `${facts.message} ${numbers[0]}`;
  return listing([...new Set(numbers.filter(Boolean))], room);
}

/** The list does not tell how much of a part payment is VAT, or of what a credit note leaves. */
const splitTitleOf = ({ invoice: { item }, units }: RunPayment, layout: Layout): string | undefined =>
  hasSplitPayments(layout) && units === item.units ? item.split?.title : undefined;

const CALENDARS: Readonly<Record<string, Calendar | undefined>> = { CZ: CZECHIA, GB: ENGLAND, RO: ROMANIA, BG: BULGARIA };
const WEEKDAYS: Calendar = { name: '', holidaysIn: () => [] };

/** The day on which an item is due or, if that has passed or banks are closed, the next banking day. */
function payDayOf(due: Day, today: Day, calendars: readonly Calendar[]): Day {
  const day = due > today ? due : today;
  const next = calendars.reduce((later, calendar) => bankingDayFrom(later, calendar), day);
  return next === day ? day : payDayOf(next, today, calendars);
}

export interface AccountAndLayout {
  account: CompanyAccount;
  layout: Layout;
}

/** A table with a row for each payment, in their order. */
export async function tableOf(
  payments: readonly RunPayment[],
  { account, layout }: AccountAndLayout,
  { catalogue, clock, stem }: { catalogue: Catalogue; clock: Clock; stem: string },
): Promise<BankDocument> {
  const [home, room] = [CALENDARS[formsOf(account).bankCountry ?? layout.country ?? ''], roomForMessage(layout)];
  const rows = payments.map((payment): Payment => {
    const { due, currency } = payment.invoice.item;
    const date = payDayOf(due, clock.today, [home ?? WEEKDAYS, ...(currency === 'EUR' ? [TARGET] : [])]);
    return { ...payment.facts, amount: fromUnits(payment.units), date, message: splitTitleOf(payment, layout) ?? messageOf(payment, room) };
  });
  const valueIn = (row: Payment, role: Role): string => row[role] ?? row[twinRole(role, false)] ?? '';
  const roles = COLUMN_ROLES.filter(
    (role) => !/^debtor\.|\.(iban|number)$/.test(role) && (role === 'creditor.account' || rows.some((row) => valueIn(row, role))),
  );
  const { table } = catalogue.withId('table.csv');
  if (!table) throw new Refusal('not-a-table', { id: 'table.csv' });
  const columns = table.forColumns(roles.map((role) => ({ heading: roleLabel(role), role })));
  const newRows = rows.map((row) => ({ values: Object.fromEntries(roles.map((role, index) => [keyAt(index), valueIn(row, role)])) }));
  return (await buildDocument(columns, newRows, { clock, stem })).document;
}
