// What the Swiss guidelines demand beyond their schema.
import { defineRule } from '../../messages/define-rule';
import type { Variant } from '../../model/layout';
import type { Values } from '../../model/record';
import type { Row } from '../../model/row';
import { asError, fieldRule, groupRule, onlyWhen, rowRule, type RecordRule } from '../../model/rule';
import { atMost, leftEmpty } from '../../rules/common';
import { isQrIban } from '../../rules/structured-references';
import { code } from '../../rules/types';
import { BESIDE_REFERENCE, PROPRIETARY_KIND, QR_RULES, referenceChecksum, referenceOf } from '../iso/creditor-reference';
import { termOf } from '../iso/initiation';

export const isSwiss = (iban: string): boolean => /^(?:CH|LI)\d\d/.test(iban);

/** A Swiss bank's id is in its IBANs. */
export const payersBankIn = (iban: string): Values | undefined =>
  isSwiss(iban) ? { debtorBank: iban.slice(4, 9).replace(/^0+/, ''), debtorClearing: 'CHBCC' } : undefined;

const QR_IBAN_AS_PAYER = defineRule('qr-iban-as-payer', {
  title: 'Payment from a QR-IBAN',
  sentence: 'A QR-IBAN only receives payments. Give the account’s ordinary IBAN.',
});

export const ordinaryIban = fieldRule(QR_IBAN_AS_PAYER, 'error', isQrIban);

const MESSAGE_BESIDE_REFERENCE = defineRule('message-beside-reference', {
  title: 'Message and reference',
  sentence: 'When a payment has a payee’s reference, {{bank}} takes a message only as an addition to that reference. Move it there.',
  concern: 'form',
});

const SWISS_REFERENCE_KIND = defineRule('swiss-reference-kind', {
  title: 'Reference of an unknown kind',
  sentence: 'Within Switzerland the payee’s reference is a QR, RF or IPI one. Check it, or make it a message.',
  concern: 'form',
});

const isInSepa = (row: Row): boolean => termOf(row, 'serviceLevel') === 'SEPA';

export const SWISS_RULES: readonly RecordRule[] = [
  groupRule('required', 'error', 'debtorBic', (group) => {
    if (group.has('debtorBic') || group.has('debtorBank')) return false;
    const values = payersBankIn(group.value('debtorIban'));
    return { fix: values && { safe: true, values } };
  }),
  ...QR_RULES.map(asError),
  rowRule(MESSAGE_BESIDE_REFERENCE, 'error', 'message', (row) => {
    if (!row.has('message') || !row.has('creditorReference') || isInSepa(row)) return false;
    return {
      fix: row.has(BESIDE_REFERENCE) ? undefined : { safe: true, values: { message: '', [BESIDE_REFERENCE]: row.value('message') } },
    };
  }),
];

/** A bank is named by its BIC or in another way. */
export const notBesideBic = onlyWhen((_value, row) => row.has('creditorBic'), [leftEmpty]);

export function typeOfPayment(row: Row): string {
  if (isInSepa(row)) return 'sepa';
  const isAtHome =
    isSwiss(row.value('creditorIban')) || row.value('creditorClearing') === 'CHBCC' || /^.{4}(?:CH|LI)/.test(row.value('creditorBic'));
  return isAtHome && /^(?:CHF|EUR)$/.test(row.value('transferCurrency') || row.value('currency')) ? 'domestic' : 'foreign';
}

export const DOMESTIC: Variant = {
  title: 'a domestic payment',
  fields: {
    amount: { rules: [atMost('9999999999.99')] },
    creditorName: { need: 'required' },
    creditorReference: { rules: [asError(referenceChecksum)] },
    creditorBankName: { rules: [leftEmpty] },
    localInstrument: { rules: [leftEmpty] },
    groupLocalInstrument: { type: code({ INST: 'Instant', ITP: 'Instant, or else ordinary' }) },
  },
  rules: [
    rowRule(SWISS_REFERENCE_KIND, 'error', 'creditorReference', (row) => {
      return row.has('creditorReference') && row.value(PROPRIETARY_KIND) !== 'IPI' && !referenceOf(row);
    }),
  ],
};

export const FOREIGN: Variant = {
  title: 'a foreign payment',
  fields: { creditorName: { need: 'required' }, creditorTown: { need: 'expected' } },
};
