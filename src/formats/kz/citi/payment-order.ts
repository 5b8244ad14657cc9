import { defineRule } from '../../../messages/define-rule';
import { required, type FieldSpec } from '../../../model/field';
import { offeredFix, safeFix } from '../../../model/finding';
import { fieldRule } from '../../../model/rule';
import type { Sample } from '../../../model/syntax';
import { isCurrency } from '../../../rules/currencies';
import { shareOf } from '../../../rules/recognition';
import { code, compact, identifier } from '../../../rules/types';
import { sampleCells } from '../../../syntax/delimited';
import { CELLS } from './common';

const EKNP = /^\d{4}[A-Z]{3}\d{3}$/;

const EKNP_FORM = defineRule('eknp-form', {
  title: 'Not an EKNP',
  sentence:
    'The EKNP is the sender’s code (2 digits), the payee’s code (2), the currency (3 capitals) and the purpose code (3), as in 1717KZT710. Correct it.',
});

const EKNP_CURRENCY = defineRule('eknp-currency', {
  title: 'EKNP in another currency',
  sentence: 'The EKNP must name the payment’s own currency, {{currency}}. Correct it.',
  concern: 'form',
});

const eknpRules = [
  fieldRule(EKNP_FORM, 'error', (eknp) => !EKNP.test(eknp) && { fix: EKNP.test(compact(eknp)) ? safeFix(compact(eknp)) : undefined }),
  fieldRule(EKNP_CURRENCY, 'error', (eknp, row) => {
    // In a tenge payment another currency is the mistake, and is marked in its own field.
    const currency = row.value('format') === 'DFT' ? 'KZT' : row.value('currency');
    if (!EKNP.test(eknp) || !isCurrency(currency) || eknp.slice(4, 7) === currency) return false;
    return { params: { currency }, fix: offeredFix(eknp.slice(0, 4) + currency + eknp.slice(7)) };
  }),
];

/** The sender's and the payee's sector, the currency and the purpose code, in one word. */
export const eknp = (name: string): FieldSpec =>
  required('Classifier (EKNP)', name, { ...identifier(10), tidy: compact }, { at: 77, rules: eknpRules });

export const confidential = (name: string): FieldSpec =>
  required('Confidential', name, code({ N: 'No', Y: 'Yes' }), { at: 27, initial: 'N', choices: [] });

export const recogniseOrders =
  (format: string, width: number) =>
  ({ lines }: Sample): number => {
    const rows = sampleCells(lines, CELLS, width).filter((cells) => cells.length > 20);
    const named = shareOf(rows, (cells) => cells.slice(0, 4).includes(format));
    return rows.some((cells) => cells.slice(0, 3).includes('KZ'))
      ? 0.2 + 0.6 * named + 0.2 * shareOf(rows, (cells) => cells.length === width)
      : 0;
  };
