import { defineRule } from '../../../messages/define-rule';
import type { FieldType } from '../../../model/field';
import { error, safeFix, warning } from '../../../model/finding';
import { identifier } from '../../../rules/types';

const UKRAINIAN = /^\+380\d{9}$/;
const FOREIGN = /^\+(?!380)\d{8,15}$/;

/** A Ukrainian number as +380671234567, however it was written; any other as it is. */
function inFull(phone: string): string {
  const subscriber = /^(?:\+?380|0|)([1-9]\d{8})$/.exec(phone.replace(/[\s()-]/g, ''))?.[1];
  return subscriber ? `+380${subscriber}` : phone;
}

function phone(max: number, pattern: string, spell: (full: string) => string, judge: FieldType['check']): FieldType {
  const plain = identifier(max);
  return {
    ...plain,
    pattern,
    read: inFull,
    write: (value) => spell(inFull(value)),
    check: (found, row) => plain.check(found, row) ?? judge(found, row),
  };
}

const PHONE_FORM = defineRule('phone-form', {
  title: 'Phone number misspelt',
  sentence: '{{bank}} expects the {{field}} as {{example}}, with no spaces, hyphens or brackets. Correct it.',
  concern: 'form',
});

function spelledAs(max: number, example: string, spell: (full: string) => string, foreign: RegExp): FieldType {
  return phone(max, example, spell, (found) => {
    const [full, params] = [inFull(found), { example }];
    if (UKRAINIAN.test(full)) return spell(full) === found ? undefined : error(PHONE_FORM, { params, fix: safeFix(full) });
    return (foreign.test(found) ? warning : error)(PHONE_FORM, { params });
  });
}

export const internationalPhone = (max: number): FieldType => spelledAs(max, '+380671234567', (full) => full, FOREIGN);

export const nationalPhone = (max: number): FieldType =>
  spelledAs(max, '0671234567', (full) => full.replace(/^\+38(?=0)/, ''), /^[1-9]\d{10,14}$/);

/** The bank completes a short number by itself and takes a long one as it is, so none is refused. */
export const anyPhone = (max: number): FieldType =>
  phone(
    max,
    '+380671234567',
    (full) => full,
    (found) =>
      UKRAINIAN.test(inFull(found)) || FOREIGN.test(found) ? undefined : warning(PHONE_FORM, { params: { example: '+380671234567' } }),
  );
