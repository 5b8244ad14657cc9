import { defineRule } from '../../../messages/define-rule';
import type { FieldSpec, FieldType } from '../../../model/field';
import { fieldRule } from '../../../model/rule';
import { digits, unused } from '../../../rules/types';
import type { LineFileOptions } from '../../../syntax/lines';

export const GEMINI_FILE: Omit<LineFileOptions, 'parts'> = {
  encodings: ['windows-1250'],
  lineEnd: '\r\n',
  // A title or a remark has no account in it, and is no order with every field at fault.
  classify: (line) => (/\d{6}/.test(line) ? 'row' : 'unknown'),
};

/** Zeros count as a value here: the field must be filled even for an account that has no prefix. */
export const paddedPrefix: FieldType = { ...digits(6, { zeros: 'demanded' }), blank: '000000' };
export const paddedNumber: FieldType = digits(10, { zeros: 'demanded' });
export const lineNumber: FieldType = { ...digits(6, { zeros: 'demanded' }), kind: 'number' };

const PPF_UNUSED_POSITIONS = defineRule('ppf-unused-positions', {
  title: 'Text in unused positions',
  sentence: '{{bank}} expects spaces here, so “{{value}}” will not arrive. Check that no field has run over, then clear it.',
});

const leftBlank = fieldRule(PPF_UNUSED_POSITIONS, 'warning', () => ({ fix: { safe: false, value: '' } }));

/** Positions that the bank does not use. Text there is most likely a neighbour's, running over. */
export const spaces = (at: number, width: number): FieldSpec => unused(`Positions ${at}–${at + width - 1}`, width, { rules: [leftBlank] });
