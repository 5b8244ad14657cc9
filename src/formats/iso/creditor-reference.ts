// How a structured reference stands in an order, and what can be wrong with it.
import { defineRule } from '../../messages/define-rule';
import { extraKey } from '../../model/record';
import type { Row } from '../../model/row';
import { fieldRule, rowRule, type RecordRule } from '../../model/rule';
import {
  isQrIban,
  isSound,
  referenceMeantBy,
  splitQrReference,
  type ReferenceKind,
  type StructuredReference,
} from '../../rules/structured-references';
import { termOf } from './initiation';

/** These are no fields, since stored drafts and exported tables have them under their extra keys. */
export const REFERENCE_ISSUER = extraKey('row', 'RmtInf/Strd/CdtrRefInf/Tp/Issr');
export const PROPRIETARY_KIND = extraKey('row', 'RmtInf/Strd/CdtrRefInf/Tp/CdOrPrtry/Prtry');
export const BESIDE_REFERENCE = extraKey('row', 'RmtInf/Strd/AddtlRmtInf');

const ISSUERS: Readonly<Partial<Record<ReferenceKind, string>>> = { belgian: 'BBA', dutch: 'CUR' };
const KIND_BY_ISSUER = new Map<string, ReferenceKind>([
  ['BBA', 'belgian'],
  ['CUR', 'dutch'],
  ['ISO', 'rf'],
]);

/** The values that state a reference. */
export const referenceValues = ({ kind, value }: StructuredReference): Record<string, string> => ({
  creditorReference: value,
  creditorReferenceType: kind === 'swiss' ? '' : 'SCOR',
  [PROPRIETARY_KIND]: kind === 'swiss' ? 'QRR' : '',
  [REFERENCE_ISSUER]: ISSUERS[kind] ?? '',
});

/** A row's structured reference, where it is of a kind that we know. */
export function referenceOf(row: Row): StructuredReference | undefined {
  const text = row.value('creditorReference');
  if (!text) return undefined;
  const kind = row.value(PROPRIETARY_KIND) === 'QRR' ? 'swiss' : KIND_BY_ISSUER.get(row.value(REFERENCE_ISSUER));
  if (kind) return { kind, value: text.replace(kind === 'belgian' ? /[ +*/]/g : / /g, '').toUpperCase() };
  const bare = text.replaceAll(' ', '').toUpperCase();
  return /^RF\d\d[A-Z\d]{1,21}$/.test(bare) ? { kind: 'rf', value: bare } : referenceMeantBy(text, row.value('creditorIban'));
}

const CREDITOR_REFERENCE_CHECKSUM = defineRule('creditor-reference-checksum', {
  title: 'Reference cannot exist',
  sentence: 'The check digits of this reference do not match, so a character is wrong or missing. Compare it with the invoice.',
});

export const referenceChecksum = fieldRule(CREDITOR_REFERENCE_CHECKSUM, 'warning', (_text, row) => {
  const reference = referenceOf(row);
  return reference && !isSound(reference);
});

const REFERENCE_AS_TEXT = defineRule('reference-as-text', {
  title: 'Reference given as a message',
  sentence:
    'This message is a structured reference, which the payee’s accounting system will not recognise in free text. Move it to the payee’s reference.',
  concern: 'form',
});

const REFERENCE_SPELLING = defineRule('reference-spelling', {
  title: 'Reference not in its usual form',
  sentence: 'This reference is recognised only as {{wanted}}, with its kind and its issuer. Write it that way.',
  concern: 'form',
});

const meantIn = (row: Row, key: string): StructuredReference | undefined => referenceMeantBy(row.value(key), row.value('creditorIban'));

function misspelling(row: Row): StructuredReference | undefined {
  const reference = referenceOf(row);
  if (!reference || !isSound(reference)) return undefined;
  const lacksIssuer = reference.kind in ISSUERS && !row.has(REFERENCE_ISSUER);
  return lacksIssuer || reference.value !== row.value('creditorReference') ? reference : undefined;
}

/** Swiss references have rules of their own. */
export const REFERENCE_RULES: readonly RecordRule[] = [
  ...['message', 'endToEndId'].map((key) =>
    rowRule(CREDITOR_REFERENCE_CHECKSUM, 'warning', key, (row) => {
      const meant = meantIn(row, key);
      return meant && !isSound(meant) && !row.has('creditorReference');
    }),
  ),
  rowRule(REFERENCE_AS_TEXT, 'warning', 'message', (row) => {
    const meant = meantIn(row, 'message');
    if (!meant || meant.kind === 'swiss' || !isSound(meant) || row.has('creditorReference')) return false;
    return { fix: { safe: false, values: { ...referenceValues(meant), message: '' } } };
  }),
  rowRule(REFERENCE_SPELLING, 'warning', 'creditorReference', (row) => {
    const reference = misspelling(row);
    if (!reference) return false;
    const fix = reference.kind in ISSUERS ? { safe: true, values: referenceValues(reference) } : { safe: true, value: reference.value };
    return { params: { wanted: reference.value }, fix };
  }),
];

export const QR_REFERENCE_MISSING = defineRule('qr-reference-missing', {
  title: 'QR reference missing',
  sentence:
    'This is a QR-IBAN, which takes only payments with the QR reference of the bill, marked QRR and not sent as SEPA. Give that reference, or the payee’s ordinary IBAN.',
  concern: 'form',
});

export const QR_IBAN_MISSING = defineRule('qr-iban-missing', {
  title: 'QR reference without a QR-IBAN',
  sentence:
    'A QR reference goes only with a QR-IBAN, and this account is not one. Give the QR-IBAN of the bill, or make the reference a message.',
  concern: 'form',
});

/** The values that make a proper QR reference of one that stands in a row in any other way. */
export function qrValues(reference: string, message: string): Record<string, string> | undefined {
  const own = splitQrReference(reference);
  const found = own ?? splitQrReference(message);
  return (
    found && { ...referenceValues({ kind: 'swiss', value: found.value }), message: '', [BESIDE_REFERENCE]: own ? message : found.rest }
  );
}

export const QR_RULES: readonly RecordRule[] = [
  rowRule(QR_REFERENCE_MISSING, 'warning', 'creditorReference', (row) => {
    if (!isQrIban(row.value('creditorIban')) || (row.has('creditorReference') && row.value(PROPRIETARY_KIND) === 'QRR')) return false;
    const values =
      termOf(row, 'serviceLevel') === 'SEPA'
        ? undefined
        : qrValues(row.value('creditorReference'), row.value('message') || row.value(BESIDE_REFERENCE));
    return { fix: values && { safe: values.creditorReference === row.value('creditorReference'), values } };
  }),
  rowRule(QR_IBAN_MISSING, 'warning', 'creditorReference', (row) => {
    return row.value(PROPRIETARY_KIND) === 'QRR' && !isQrIban(row.value('creditorIban'));
  }),
];

/** For a bank that takes references as text. */
export const ABOUT_STRUCTURED = [REFERENCE_AS_TEXT, REFERENCE_SPELLING, QR_REFERENCE_MISSING, QR_IBAN_MISSING];
