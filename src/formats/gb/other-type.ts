import { defineRule } from '../../messages/define-rule';
import { offeredFix } from '../../model/finding';
import type { Variant } from '../../model/layout';
import { fieldRule } from '../../model/rule';

const HSBC_OTHER_TYPE = defineRule('hsbc-other-type', {
  title: 'Column of another type',
  sentence: '{{bank}} does not use the {{field}}{{within}}, so it may not arrive. Clear it, or check the type of payment.',
  concern: 'form',
});

export const foreignColumn = fieldRule(HSBC_OTHER_TYPE, 'warning', () => ({ fix: offeredFix('') }));

/** For a file whose types of payment share their columns: those that one type does not have. */
export const without = (...keys: readonly string[]): Variant['fields'] =>
  Object.fromEntries(keys.map((key) => [key, { rules: [foreignColumn] }]));
