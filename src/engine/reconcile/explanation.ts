import { reasonFor } from '../../formats/iso/status-report';
import { phrase, word } from '../../messages/translate';
import type { Settlement } from './settlement';

/** Why a payment has its status, where that needs saying. */
export function explanationOf({ doubt, reason }: Settlement): string | undefined {
  const meaning = reason && reasonFor(reason).meaning;
  const because = reason && (meaning ? `${phrase(meaning)} (${reason})` : word('settled-reason', { reason }));
  return [doubt && word(`settled-${doubt}`), because].filter(Boolean).join(' ') || undefined;
}
