// SEPA's usage rules that no schema of ISO's holds. They are known from validators that quote the EPC's guidelines, so they warn.
import { defineRule } from '../../messages/define-rule';
import { safeFix } from '../../model/finding';
import type { Row } from '../../model/row';
import { rowRule, type RecordRule } from '../../model/rule';
import { EEA, SEPA_COUNTRIES } from '../../rules/countries';
import { isSound } from '../../rules/structured-references';
import { PROPRIETARY_KIND, referenceOf } from './creditor-reference';
import { remittanceFields } from './remittance';
import { MESSAGE_AND_REFERENCE } from './sepa';

const STRUCTURED = 'row+RmtInf/Strd';
const STRUCTURED_LENGTH = 140;

const SEPA_ONE_REFERENCE = defineRule('sepa-one-reference', {
  title: 'Only one reference',
  sentence: 'SEPA allows one structured reference, so the bank may drop the others or refuse the payment. Make a payment for each.',
});

const SEPA_REFERENCE_LENGTH = defineRule('sepa-reference-length', {
  title: 'Structured details too long',
  sentence: 'The structured details have {{length}} characters with their XML tags; SEPA allows 140. Clear what the payee does not need.',
  concern: 'form',
});

export const REFERENCE_INCOMPLETE = defineRule('reference-incomplete', {
  title: 'Reference incomplete',
  sentence: 'In SEPA a reference has both its kind and its value, and the {{field}} is missing. Fill it in.',
  concern: 'form',
});

/** Of all that stands within the element, its children's tags included. */
function structuredLength(row: Row, extras: readonly string[]): number {
  const own = (['creditorReference', 'creditorReferenceType'] as const).map((key) => [`row+${remittanceFields[key].name}`, row.text(key)]);
  const elements = new Set<string>();
  let length = 0;
  for (const [key = '', text] of [...own, ...extras.map((extra) => [extra, row.text(extra)])]) {
    if (!text) continue;
    const [path = '', attribute] = key.slice(STRUCTURED.length + 1).split('@');
    length += text.length + (attribute ? ` ${attribute}=""`.length : 0);
    path.split('/').forEach((step, index, steps) => {
      const element = steps.slice(0, index + 1).join('/');
      if (!elements.has(element)) length += 2 * step.replace(/\[.*/, '').length + '<></>'.length;
      elements.add(element);
    });
  }
  return length;
}

export const REMITTANCE_USAGE: readonly RecordRule[] = [
  rowRule(SEPA_ONE_REFERENCE, 'warning', undefined, (row) => {
    const [field] = row.keysUnder(`${STRUCTURED}[`);
    return field && { field };
  }),
  rowRule(SEPA_REFERENCE_LENGTH, 'warning', undefined, (row) => {
    const extras = row.keysUnder(`${STRUCTURED}/`);
    const length = extras.length > 0 ? structuredLength(row, extras) : 0;
    return length > STRUCTURED_LENGTH && { field: extras[0], params: { length } };
  }),
  rowRule(MESSAGE_AND_REFERENCE, 'warning', 'message', (row) => row.keysUnder(STRUCTURED).length > 0 && row.has('message')),
  rowRule(REFERENCE_INCOMPLETE, 'warning', undefined, (row) => {
    if (!row.has('creditorReference')) return row.has('creditorReferenceType') && { field: 'creditorReference' };
    if (row.has('creditorReferenceType') || row.has(PROPRIETARY_KIND) || row.has('message')) return false;
    // One that cannot exist has its finding already.
    const reference = referenceOf(row);
    return (!reference || isSound(reference)) && { field: 'creditorReferenceType', fix: safeFix('SCOR') };
  }),
];

/** Between two countries, one of which is in SEPA and outside the European Economic Area, the payer's address travels along. */
export function lacksPayersAddress(row: Row): boolean {
  const [payers, payees] = [row.value('debtorIban').slice(0, 2), row.value('creditorIban').slice(0, 2)];
  const isOutside = (country: string): boolean => !EEA.has(country) && SEPA_COUNTRIES.has(country);
  return payers !== payees && (isOutside(payers) || isOutside(payees)) && !row.has('debtorTown') && !row.has('debtorAddress1');
}

export const TRANSFER_OUTSIDE_EEA = defineRule('transfer-outside-eea', {
  title: 'Payer’s address expected',
  sentence: 'One of the banks is outside the European Economic Area, so SEPA requires the payer’s address. Fill it in.',
  concern: 'form',
});

export const TRANSFER_USAGE: readonly RecordRule[] = [
  ...REMITTANCE_USAGE,
  rowRule(TRANSFER_OUTSIDE_EEA, 'warning', 'debtorTown', lacksPayersAddress),
];
