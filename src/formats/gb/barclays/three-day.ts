import { defineRule } from '../../../messages/define-rule';
import type { FieldType } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import type { Row } from '../../../model/row';
import { batchRule } from '../../../model/rule';
import { code, identifier } from '../../../rules/types';
import { CREDIT, directionOfCode, MONEY_CODES } from '../bacs/codes';
import { BACS } from '../domestic';
import { BUSINESS_MASTER } from './guide';

export const bacsCode = (): FieldType => code(MONEY_CODES);

export const isCollectionCode = (bacs: string): boolean => directionOfCode(bacs) === 'debit';
const isCollection = (row: Row): boolean => isCollectionCode(row.value('code'));

function directionOf(row: Row): string {
  const code = row.value('code');
  return isCollectionCode(code) ? 'debit' : code === CREDIT || code === '' ? 'credit' : '';
}

const BACS_MIXED_DIRECTIONS = defineRule('bacs-mixed-directions', {
  title: 'Payments and collections mixed',
  sentence:
    'The file has both payments and collections, and {{bank}} imports a file as one or the other. Check the codes, or split the file.',
  concern: 'one-file',
});

const oneDirection = batchRule(BACS_MIXED_DIRECTIONS, 'warning', ['code'], function* (file) {
  if (file.countBy(directionOf).texts < 2) return;
  const [first] = file.rowsBy(directionOf);
  const usual = first && directionOf(first);
  const [other] = file.rowsBy(directionOf, (direction) => direction !== usual);
  if (other) yield { at: other, field: 'code' };
});

/** What the three layouts of Three Day payments and collections share. */
export const THREE_DAY = {
  ...BUSINESS_MASTER,
  kind: 'payments',
  assumptions: ['The guide names no character set; that of Bacs is applied, as a warning.'],
  characters: BACS,
  rules: [oneDirection],
  variantOf: (row) => (isCollection(row) ? 'collection' : undefined),
  // A collection's reference names the payer's instruction, so no fix may shorten it.
  variants: { collection: { title: 'a collection', fields: { reference: { need: 'required', type: identifier(18), characters: BACS } } } },
  implies: { currency: 'GBP', priority: 'normal' },
  // prettier-ignore
  example: () => [
    { amount: '1842.17', 'creditor.name': 'MS R ADEYEMI', 'creditor.bank': '089999', 'creditor.account': '66374958', reference: 'WAGES' },
    { amount: '310.00', 'creditor.name': 'CALDER PACKAGING', 'creditor.bank': '107999', 'creditor.account': '88837491', reference: 'INVOICE 2291' },
  ],
} as const satisfies Partial<Layout>;
