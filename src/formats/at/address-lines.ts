// The Austrian schema has no address lines, so what a line holds goes into the street.
import { defineRule } from '../../messages/define-rule';
import type { Values } from '../../model/record';
import type { Row } from '../../model/row';
import { fieldRule, type FieldRule, type LayoutRule } from '../../model/rule';
import { ADDRESS_IN_LINES } from '../iso/sepa';

export const LINE_KEYS = ['creditorAddress1', 'creditorAddress2'];
const STREET_LENGTH = 70;

const ADDRESS_LINE_NOT_TAKEN = defineRule('address-line-not-taken', {
  title: 'Address line belongs in the street',
  sentence: '{{bank}} takes no address lines. Move this one into the street, and shorten it if that would exceed 70 characters.',
  concern: 'form',
});

/** The lines whole, after any street. `changes` are about to be made to the row. Nothing where they do not fit. */
function linesInStreet(row: Row, changes: Values = {}): Values | undefined {
  const street = ['creditorStreet', ...LINE_KEYS].flatMap((key) => (changes[key] ?? row.value(key)) || []).join(', ');
  if (street.length > STREET_LENGTH) return undefined;
  return { ...changes, creditorStreet: street, ...Object.fromEntries(LINE_KEYS.map((key) => [key, ''])) };
}

/** Lines are kept until the address is in parts, which is the mistake to report first. */
export const noLines = (refused: RegExp): FieldRule =>
  fieldRule(ADDRESS_LINE_NOT_TAKEN, 'error', (_line, row) => {
    if (!row.has('creditorTown')) return false;
    // A text may grow as its letters are respelt, so it moves only after that.
    const isSettled = ['creditorStreet', ...LINE_KEYS].every((key) => !refused.test(row.value(key)));
    const values = isSettled ? linesInStreet(row) : undefined;
    return { fix: values && { safe: true, values } };
  });

/** Splitting an address leaves no line behind, where the street has room for it. */
export function splittingIntoStreet(rule: LayoutRule): LayoutRule {
  if (rule.id !== ADDRESS_IN_LINES || !('level' in rule) || rule.level !== 'row') return rule;
  return {
    ...rule,
    test: (row: Row) => {
      const verdict = rule.test(row);
      if (!verdict || verdict === true || !verdict.fix || !('values' in verdict.fix)) return verdict;
      return { ...verdict, fix: { ...verdict.fix, values: linesInStreet(row, verdict.fix.values) ?? verdict.fix.values } };
    },
  };
}
