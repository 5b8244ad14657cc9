import { defineRule } from '../messages/define-rule';

/** The check digit of the nine-digit number by which banks in the United States are addressed. */
export const passesAbaCheck = (digits: string): boolean =>
  [...digits].reduce((sum, digit, index) => sum + Number(digit) * ([3, 7, 1][index % 3] ?? 0), 0) % 10 === 0;

export const ABA_CHECK_DIGIT = defineRule('aba-check-digit', {
  title: 'ABA number looks wrong',
  sentence: 'The check digit of this ABA number does not match. Compare it with the original.',
});
