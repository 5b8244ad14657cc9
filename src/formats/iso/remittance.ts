import { numberedKeys, optional, required } from '../../model/field';
import type { RoleCodec } from '../../model/layout';
import type { Payment } from '../../model/payment';
import { wrapLines } from '../../rules/codecs';
import { asText, isQrIban, isSound, referenceMeantBy } from '../../rules/structured-references';
import { identifier, text } from '../../rules/types';
import { BESIDE_REFERENCE, qrValues, referenceChecksum, referenceOf, referenceValues } from './creditor-reference';
import { linesOf } from './parties';
import { hasSymbols, splitSymbols, SYMBOL_REFERENCE, SYMBOL_ROLES, symbolPrefix, symbolReference } from './symbols';
import { NOT_PROVIDED, reference } from './types';

const MESSAGE_LENGTH = 140;
const MESSAGE_KEYS = ['message', ...numberedKeys('message', 3).slice(1)];

// prettier-ignore
export const remittanceFields = {
  endToEndId:            required('End-to-end id', 'PmtId/EndToEndId', reference, { initial: NOT_PROVIDED }),
  instructionId:         optional('Instruction id', 'PmtId/InstrId', reference, { role: 'number' }),
  message:               optional('Message', 'RmtInf/Ustrd', text(MESSAGE_LENGTH)),
  message2:              optional('Second message', 'RmtInf/Ustrd[2]', text(MESSAGE_LENGTH)),
  message3:              optional('Third message', 'RmtInf/Ustrd[3]', text(MESSAGE_LENGTH)),
  creditorReference:     optional('Payee’s reference', 'RmtInf/Strd/CdtrRefInf/Ref', identifier(35), { rules: [referenceChecksum] }),
  creditorReferenceType: optional('Kind of payee’s reference', 'RmtInf/Strd/CdtrRefInf/Tp/CdOrPrtry/Cd', identifier(4)),
};

/** Four full lines of a SWIFT message fit only without spaces between them, and were cut with none. */
function onOneLine(message: string): string {
  if (!message.includes('\n')) return message;
  const spaced = message.replaceAll('\n', ' ');
  return spaced.length <= MESSAGE_LENGTH ? spaced : message.replace(/^(.{35})\n/gm, '$1').replaceAll('\n', ' ');
}

/** The lines of 140 characters that a message takes. */
export const messageLines = (message: string, count: number): string[] => wrapLines(onOneLine(message), MESSAGE_LENGTH, count);

export interface RemittanceOptions {
  /** The bank takes one message. A longer one stays whole, and is marked. */
  oneMessage?: boolean;
  /** The bank takes no structured reference. */
  textOnly?: boolean;
  /** Whether a payment to a QR-IBAN may have a QR reference, which SEPA does not know. */
  takesQr?(payment: Payment): boolean;
  /** What has the first claim to the end-to-end id. What loses it goes to the start of the message. */
  endToEndHolds?(payment: Payment): 'symbols' | 'reference';
}

export const goesToSlovakia = (payment: Payment): boolean => payment['creditor.iban']?.startsWith('SK') ?? false;

export const usualClaim = (payment: Payment): 'symbols' | 'reference' =>
  hasSymbols(payment) && (!payment.reference || goesToSlovakia(payment)) ? 'symbols' : 'reference';

/** A message or a reference that is a structured one is written as such. Only a QR reference has room for a message beside it. */
function structuredValues(payment: Payment, message: string, takesQr: RemittanceOptions['takesQr']): Record<string, string> | undefined {
  const { reference = '', 'creditor.iban': iban = '' } = payment;
  if (isQrIban(iban)) return takesQr?.(payment) ? qrValues(reference, onOneLine(message)) : undefined;
  const meant = referenceMeantBy(message, iban) ?? (hasSymbols(payment) ? undefined : referenceMeantBy(reference, iban));
  return meant && isSound(meant) ? referenceValues(meant) : undefined;
}

export function remittanceCodec({ oneMessage, textOnly, takesQr, endToEndHolds = usualClaim }: RemittanceOptions = {}): RoleCodec {
  return {
    roles: ['message', 'reference', ...SYMBOL_ROLES],
    keys: [...MESSAGE_KEYS, 'endToEndId'],
    read(row) {
      const id = row.value('endToEndId');
      const { symbols, rest } = splitSymbols(linesOf(row, MESSAGE_KEYS));
      const isReference = id !== NOT_PROVIDED && !SYMBOL_REFERENCE.test(id);
      // The payee finds the invoice by this reference, so it travels on even where a format has no place for it.
      const payees = row.value('creditorReference');
      const structured = referenceOf(row);
      const known = structured && isSound(structured) ? asText(structured) : '';
      const beside = structured?.kind === 'swiss' ? row.value(BESIDE_REFERENCE) : '';
      const message = rest || (beside && known === id ? beside : `${known} ${beside}`.trim());
      const isInMessage = known !== '' && (!rest || structured?.kind === 'rf');
      const read = { message, reference: isReference ? id : isInMessage ? '' : payees };
      return Object.assign(read, symbols, splitSymbols(id).symbols);
    },
    write(payment) {
      const { reference: given = '', message = '' } = payment;
      const symbols = hasSymbols(payment) ? symbolReference(payment) : '';
      const holdsSymbols = endToEndHolds(payment) === 'symbols';
      const endToEndId = (holdsSymbols ? symbols : given) || NOT_PROVIDED;
      const spellsSymbols = given !== '' && symbolReference(splitSymbols(given).symbols) === symbols;
      const displaced = spellsSymbols ? '' : holdsSymbols ? given : symbolPrefix(payment);
      const whole = (displaced ? `${displaced} ${message}` : message).trim();
      const structured = textOnly ? undefined : structuredValues(payment, whole, takesQr);
      if (structured) return { endToEndId, ...structured };
      const lines = messageLines(whole, oneMessage ? 1 : MESSAGE_KEYS.length);
      return { message: lines[0], message2: lines[1], message3: lines[2], endToEndId };
    },
  };
}
