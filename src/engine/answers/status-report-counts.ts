// Holds what a report says of each payment against its own counts of accepted and rejected ones.
import type { Counts, StatusMeaning } from '../../formats/iso/status-report';
import { error } from '../../model/finding';
import type { Claim, SentPayment } from '../sent/evidence';
import { RESEND } from '../sent/faults';

/** Changes the claims that the counts of one level do not bear out. */
export function holdToCounts(claims: Map<SentPayment, Claim>, rows: readonly SentPayment[], counts: Counts, source: string): void {
  const stated = (wanted: StatusMeaning): number => counts.reduce((sum, { outcome, count }) => sum + (outcome === wanted ? count : 0), 0);
  const having = (status: Claim['status']): SentPayment[] => rows.filter((row) => claims.get(row)?.status === status);
  const isNamed = (row: SentPayment): boolean => claims.get(row)?.scope === 'payment';
  const [rejected, accepted, counted] = [having('rejected'), having('accepted'), counts.reduce((sum, { count }) => sum + count, 0)];
  const statesRejected = counted >= rows.length || stated('rejected') > 0;
  const params = { stated: stated('rejected'), found: rejected.length };
  const doubt = (doubted: readonly SentPayment[], rule: 'counts-contradict' | 'counts-unlisted', unlessRejected?: number): void => {
    const faults = [error(rule, { params, source, fix: RESEND })];
    for (const row of doubted) claims.set(row, { status: 'unsure', scope: 'payment', faults, unlessRejected });
  };
  if (counts.length === 0) return;
  if (statesRejected && rejected.length > stated('rejected')) {
    const named = rejected.filter(isNamed);
    return doubt(named.length > stated('rejected') ? rejected : rejected.filter((row) => !isNamed(row)), 'counts-contradict');
  }
  const unnamed = accepted.filter((row) => !isNamed(row));
  const missing = stated('rejected') - rejected.length;
  // Rejections that are told apart no further are among the unsure already.
  if (missing > having('unsure').length) {
    const inFile = [...claims.values()].filter(({ status }) => status === 'rejected').length + missing;
    doubt(unnamed, 'counts-unlisted', stated('pending') > having('pending').length ? undefined : inFile);
  } else if (stated('pending') > having('pending').length) for (const row of unnamed) claims.set(row, { status: 'pending', scope: 'file' });
}
