import { defineRule } from '../../messages/define-rule';
import { numberedKeys, optional, required } from '../../model/field';
import type { RoleCodec } from '../../model/layout';
import type { Payment } from '../../model/payment';
import { fieldRule } from '../../model/rule';
import { wrapLines } from '../../rules/codecs';
import { ibanOf } from '../../rules/iban';
import { identifier, text } from '../../rules/types';
import { linesOf } from './parties';
import { hasSymbols, splitSymbols, SYMBOL_REFERENCE, SYMBOL_ROLES, symbolPrefix, symbolReference } from './symbols';
import { NOT_PROVIDED, reference } from './types';

const MESSAGE_LENGTH = 140;
const MESSAGE_KEYS = ['message', ...numberedKeys('message', 3).slice(1)];

const RF_REFERENCE = /^RF\d\d[A-Z\d]{1,21}$/;

/** ISO 11649 gives a creditor reference the check digits of an IBAN. */
const isRfReference = (value: string): boolean => RF_REFERENCE.test(value) && ibanOf('RF', value.slice(4)) === value;

const CREDITOR_REFERENCE_CHECKSUM = defineRule('creditor-reference-checksum', {
  title: 'Reference cannot exist',
  sentence: 'The check digits of this RF reference do not fit, so a character is wrong. Compare it with the invoice.',
});

const referenceChecksum = fieldRule(CREDITOR_REFERENCE_CHECKSUM, 'warning', (value) => {
  const bare = value.replaceAll(' ', '').toUpperCase();
  return RF_REFERENCE.test(bare) && !isRfReference(bare);
});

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
  /** The bank takes one message and no structured reference. A longer message stays whole, and is marked. */
  oneMessage?: boolean;
  /** What has the first claim to the end-to-end id. What loses it goes to the start of the message. */
  endToEndHolds?(payment: Payment): 'symbols' | 'reference';
}

export const goesToSlovakia = (payment: Payment): boolean => payment['creditor.iban']?.startsWith('SK') ?? false;

export const usualClaim = (payment: Payment): 'symbols' | 'reference' =>
  hasSymbols(payment) && (!payment.reference || goesToSlovakia(payment)) ? 'symbols' : 'reference';

export function remittanceCodec({ oneMessage, endToEndHolds = usualClaim }: RemittanceOptions = {}): RoleCodec {
  return {
    roles: ['message', 'reference', ...SYMBOL_ROLES],
    keys: [...MESSAGE_KEYS, 'endToEndId'],
    read(row) {
      const id = row.value('endToEndId');
      const { symbols, rest } = splitSymbols(linesOf(row, MESSAGE_KEYS));
      const isReference = id !== NOT_PROVIDED && !SYMBOL_REFERENCE.test(id);
      // The payee finds the invoice by this reference, so it travels on even where a format has no place for it.
      const payees = row.value('creditorReference');
      const isRf = isRfReference(payees);
      const read = { message: rest || (isRf ? payees : ''), reference: isReference ? id : isRf ? '' : payees };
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
      if (!oneMessage && isRfReference(whole)) return { endToEndId, creditorReference: whole, creditorReferenceType: 'SCOR' };
      const lines = messageLines(whole, oneMessage ? 1 : MESSAGE_KEYS.length);
      return { message: lines[0], message2: lines[1], message3: lines[2], endToEndId };
    },
  };
}
