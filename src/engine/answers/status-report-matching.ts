// Finds the sent payments that the entries of a status report mean.
import type { PaymentStatus } from '../../formats/iso/status-report';
import { grouped } from '../../model/grouped';
import { toUnits } from '../../model/money';
import type { RecordView } from '../document/view';
import type { SentPayment } from '../sent/evidence';

export const isId = (id: string): boolean => id !== '' && id.toUpperCase() !== 'NOTPROVIDED';

const idOr = (id: string): string => (isId(id) ? id : '');

/** Each fact as a sent row has it, and as a report gives it. */
const FACTS = {
  endToEnd: [(row) => idOr(row.value('endToEndId') || row.role('reference')), ({ endToEndId }) => idOr(endToEndId)],
  instruction: [(row) => row.value('instructionId'), ({ instructionId }) => instructionId],
  group: [(row) => row.value('groupId'), ({ groupId }) => groupId],
  amount: [(row) => String(toUnits(row.role('amount'))), ({ amount }) => amount && String(toUnits(amount))],
  currency: [(row) => row.role('currency'), ({ currency }) => currency],
  debtor: [(row) => row.role('debtor.account'), ({ accounts }) => accounts.debtor],
  creditor: [(row) => row.role('creditor.account'), ({ accounts }) => accounts.creditor],
} as const satisfies Record<string, readonly [(row: RecordView) => string, (payment: PaymentStatus) => string]>;

type Fact = keyof typeof FACTS;

/** Entries that cannot be told apart, with the rows that they could mean. */
export interface Mention {
  entries: PaymentStatus[];
  /** Those with their ids. */
  named: readonly SentPayment[];
  /** Those of them that pay the same. */
  fitting: readonly SentPayment[];
}

export function mentionsOf(sent: readonly SentPayment[], entries: readonly PaymentStatus[]): Mention[] {
  const indexes = new Map<string, Map<string, SentPayment[]>>();
  const lookUp = (facts: readonly Fact[], entry: PaymentStatus): readonly SentPayment[] => {
    let index = indexes.get(facts.join());
    if (!index) indexes.set(facts.join(), (index = grouped(sent, ({ sent: row }) => facts.map((fact) => FACTS[fact][0](row)).join('\n'))));
    return index.get(facts.map((fact) => FACTS[fact][1](entry)).join('\n')) ?? [];
  };
  const hasGroups = sent.some(({ sent: row }) => row.has('groupId'));

  const idsOf = (entry: PaymentStatus): Fact[] => {
    const group: Fact[] = hasGroups && isId(entry.groupId) ? ['group'] : [];
    const byInstruction: Fact[] = [...group, 'instruction', ...(isId(entry.endToEndId) ? ['endToEnd' as const] : [])];
    if (isId(entry.instructionId) && lookUp(byInstruction, entry).length > 0) return byInstruction;
    // A bank may give an instruction id of its own to a payment that had none. NOTPROVIDED means one of those without an id.
    return [...group, ...(entry.endToEndId ? ['endToEnd' as const] : [])];
  };
  const found = entries.map((entry) => {
    const ids = idsOf(entry);
    const figures = (['amount', 'currency', 'debtor', 'creditor'] as const).filter((fact) => FACTS[fact][1](entry));
    return { entry, named: lookUp(ids, entry), fitting: lookUp([...ids, ...figures], entry) };
  });
  const keys = new Map<readonly SentPayment[], string>();
  const keyOf = (rows: readonly SentPayment[]): string => {
    if (!keys.has(rows)) keys.set(rows, rows.map(({ own }) => own.id).join());
    return keys.get(rows) ?? '';
  };
  const alike = grouped(found, (one) => (one.fitting.length > 0 ? keyOf(one.fitting) : one));
  return Array.from(alike.values(), (all) => ({
    named: all[0]?.named ?? [],
    fitting: all[0]?.fitting ?? [],
    entries: all.map(({ entry }) => entry),
  }));
}
