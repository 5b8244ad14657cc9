// What a history is told of its payments, and what follows from that.
import { reasonFor, reasonsOfPayeesAccount } from '../../formats/iso/status-report';
import type { Digest } from '../../model/digest';
import type { Outcome } from '../../model/saved-payment';
import { essenceOf } from '../../model/text';
import { hasFailed } from './evidence';
import type { Fate } from './payment-states';

export function outcomeOf({ state, grounds }: Fate): Outcome | undefined {
  if (state === 'unsent' || state === 'sent') return undefined;
  if (state === 'paid' && grounds.some(({ isSecond }) => isSecond)) return { state, twice: true };
  if (!hasFailed(state)) return { state };
  const said = grounds.flatMap(({ faults = [] }) => faults.map(({ params = {} }) => params));
  const { code, meaning, remark, text } = said.find((one) => meansDuplicate(String(one.code))) ?? said.at(-1) ?? {};
  return { state, code: code ? String(code) : undefined, reason: String(meaning || remark || text || '') || undefined };
}

const meansDuplicate = (code: string): boolean => reasonFor(code).advice === reasonFor('AM05').advice;

/** It has clearly failed. One that the bank refused as a duplicate may have been paid the first time. */
export const isStillOwed = (outcome: Outcome | undefined): boolean =>
  outcome !== undefined && hasFailed(outcome.state) && !meansDuplicate(outcome.code ?? '');

const ACCOUNT = /account|iban|konto|ú[čc]e?t|rachun|\bcont(ul)?\b|сметка|рахун|сч[её]т/i;
const CLOSED_OR_WRONG =
  /closed|invalid|incorrect|wrong|unknown|not exist|erloschen|aufgelöst|geschlossen|ungültig|falsch|fehlerhaft|unbekannt|zrušen|uzavřen|neexist|neplatn|chybn|zamknięt|nieprawidłow|błędn|nie istnieje|închis|inexistent|закри|закры|невалид|невірн|неверн/i;

/** It failed because the payee's account is closed or wrong. A return has only the code's meaning, and a message may have only words. */
export const blamesAccount = ({ code, reason = '' }: Outcome): boolean =>
  reasonsOfPayeesAccount().some((known) => known.code === code || known.meaning === reason) ||
  (!reasonFor(code ?? '').meaning && !reason.startsWith('The payer’s') && ACCOUNT.test(reason) && CLOSED_OR_WRONG.test(reason));

/** A resend shares one of these with the payment that failed, although its account, its texts or its amount was mended. */
export function resendKeysOf({ name, account, amount, currency, reference, message }: Digest): string[] {
  const payees = [essenceOf(name), account].filter(Boolean);
  const texts = [reference, message].filter((text) => /\d/.test(text)).map(essenceOf);
  return [
    ...[...payees, ...texts].map((mark) => `${amount} ${currency} ${mark}`),
    ...payees.flatMap((payee) => texts.map((text) => `${payee} ${text}`)),
  ];
}
