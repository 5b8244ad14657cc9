// What a history is told of its payments, and what follows from that.
import { reasonFor } from '../../formats/iso/status-report';
import type { Digest } from '../../model/digest';
import type { Outcome } from '../../model/saved-payment';
import { essenceOf } from '../../model/text';
import { hasFailed } from './evidence';
import type { Fate } from './payment-states';

export function outcomeOf({ state, grounds }: Fate): Outcome | undefined {
  if (state === 'unsent' || state === 'sent') return undefined;
  if (!hasFailed(state)) return { state };
  const said = grounds.flatMap(({ faults = [] }) => faults.map(({ params = {} }) => params));
  const { code, meaning, remark, text } = said.find((one) => meansDuplicate(String(one.code))) ?? said.at(-1) ?? {};
  return { state, code: code ? String(code) : undefined, reason: String(meaning || remark || text || '') || undefined };
}

const meansDuplicate = (code: string): boolean => reasonFor(code).advice === reasonFor('AM05').advice;

/** It has clearly failed. One that the bank refused as a duplicate may have been paid the first time. */
export const isStillOwed = (outcome: Outcome | undefined): boolean =>
  outcome !== undefined && hasFailed(outcome.state) && !meansDuplicate(outcome.code ?? '');

/** A resend shares one of these with the payment that failed, although its account, its texts or its amount was mended. */
export function resendKeysOf({ name, account, amount, currency, reference, message }: Digest): string[] {
  const payees = [essenceOf(name), account].filter(Boolean);
  const texts = [reference, message].filter((text) => /\d/.test(text)).map(essenceOf);
  return [
    ...[...payees, ...texts].map((mark) => `${amount} ${currency} ${mark}`),
    ...payees.flatMap((payee) => texts.map((text) => `${payee} ${text}`)),
  ];
}
