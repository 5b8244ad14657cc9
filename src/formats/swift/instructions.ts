import { defineRule } from '../../messages/define-rule';
import type { RoleCodec } from '../../model/layout';
import type { Row } from '../../model/row';
import { fieldRule, type FieldRule } from '../../model/rule';
import { itemsIn } from '../../syntax/tags';

/** What a message type allows in field 23E. */
export interface InstructionCodes {
  /** Set apart by spaces. */
  codes: string;
  /** Those that may have a slash and up to 30 characters after them. */
  withText: string;
  /** By code, those that cannot stand beside it. */
  conflicts: Readonly<Record<string, string>>;
}

const codesIn = (list: string): string[] => itemsIn(list).map((item) => item.split('/')[0] ?? '');

export const instructionsOf = (row: Row): string[] => codesIn(row.value('instructions'));

const SWIFT_INSTRUCTION = defineRule('swift-instruction', {
  title: 'Unknown instruction',
  sentence: '“{{item}}” is not allowed. The codes are {{codes}}; only {{withText}} may have a slash and up to 30 characters after them.',
});

const SWIFT_INSTRUCTION_CONFLICT = defineRule('swift-instruction-conflict', {
  title: 'Instructions conflict',
  sentence: 'The code {{one}} cannot be given with {{other}}. Remove one of them.',
});

export const instructionRules = ({ codes, withText, conflicts }: InstructionCodes): FieldRule[] => [
  fieldRule(SWIFT_INSTRUCTION, 'error', (list) => {
    const item = itemsIn(list).find((given) => {
      const [, code, detail] = /^([A-Z]{4})(\/.{1,30})?$/.exec(given) ?? [];
      return !code || !(detail ? withText : codes).includes(code);
    });
    return item && { params: { item, codes: codes.replaceAll(' ', ', '), withText: withText.replaceAll(' ', ', ') } };
  }),
  fieldRule(SWIFT_INSTRUCTION_CONFLICT, 'error', (list) => {
    const given = codesIn(list).filter((code) => code !== 'OTHR');
    for (const [index, one] of given.entries()) {
      const other = given.find((code, place) => place !== index && (code === one || conflicts[one]?.includes(code)));
      if (other) return { params: { one, other } };
    }
    return false;
  }),
];

const SWIFT_INSTRUCTION_ORDER = defineRule('swift-instruction-order', {
  title: 'Instructions out of order',
  sentence: 'SWIFT prescribes the order of the {{field}}. Sort them.',
  concern: 'form',
});

export const inOrderOf = ({ codes }: InstructionCodes): FieldRule =>
  fieldRule(SWIFT_INSTRUCTION_ORDER, 'error', (list) => {
    const given = itemsIn(list);
    const sorted = given.toSorted((one, other) => codes.indexOf(one.slice(0, 4)) - codes.indexOf(other.slice(0, 4)));
    return sorted.some((item, index) => item !== given[index]) && { fix: { safe: true, value: sorted.join('; ') } };
  });

/** The first of `codes` is written for an urgent payment. */
export const urgency = (...codes: readonly string[]): RoleCodec => ({
  roles: ['priority'],
  // The field holds more than the urgency, so it is not claimed for the role.
  keys: [],
  read: (row) => ({ priority: instructionsOf(row).some((code) => codes.includes(code)) ? 'urgent' : undefined }),
  write: ({ priority }) => (priority === 'urgent' || priority === 'instant' ? { instructions: codes[0] } : {}),
});
