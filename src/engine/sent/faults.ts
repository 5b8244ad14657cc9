import type { Reason } from '../../formats/iso/status-report';
import { error, type Fault } from '../../model/finding';
import { ACCOUNT_FACTS, partyFactOf, partyRole, type PartyFact, type Role } from '../../model/payment';
import type { RecordView } from '../document/view';
import { twinRole } from '../payment/payment';

export const RESEND = { safe: false, action: 'resend' } as const;

const NEAREST_FACTS: Partial<Record<PartyFact, readonly PartyFact[]>> = {
  account: ACCOUNT_FACTS,
  bic: ['bic', 'bank', ...ACCOUNT_FACTS],
  bank: ['bank', 'bic', ...ACCOUNT_FACTS],
  address: ['town', 'street', 'address'],
};

/** The cell that is likeliest to state a role: a filled one, if there is one. */
export function keyOfRole(row: RecordView, role: Role | undefined): string | undefined {
  const { schema } = row.document;
  const [party, fact] = partyFactOf(role ?? '') ?? [];
  const roles = party && fact ? (NEAREST_FACTS[fact] ?? [fact]).map((near) => partyRole(party, near)) : role ? [role] : [];
  const keys = roles.flatMap((one) => [one, twinRole(one, row.clientIsCredited)]).flatMap((one) => schema.keysOf(one));
  const inGrid = keys.filter((key) => schema.levelOf(key) !== 'file');
  return inGrid.find((key) => row.has(key)) ?? inGrid[0];
}

export function rejectionFault(row: RecordView, { code, meaning, advice = '', role }: Reason, remark: string, source: string): Fault {
  const details = { field: keyOfRole(row, role), source, fix: RESEND };
  return meaning
    ? error('rejected', { ...details, params: { code, meaning, advice, remark } })
    : error('rejected-unexplained', { ...details, params: { code, remark } });
}
