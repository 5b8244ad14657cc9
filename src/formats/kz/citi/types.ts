import { defineRule } from '../../../messages/define-rule';
import type { FieldType } from '../../../model/field';
import { error, safeFix, warning, type Fault, type Fix } from '../../../model/finding';
import { digits, iban, identifier, isBic } from '../../../rules/types';
import { ZEROS_MISSING } from '../../../rules/types/text';
import { isIinOrBin, isRnn } from '../tax-numbers';

const NEWER_THAN_DOCUMENT = defineRule('newer-than-document', {
  title: 'Newer than the format',
  sentence:
    'The {{field}} is {{form}}, which came into use after {{bank}} described this file in 2009. Ask the bank whether it takes it here.',
  concern: 'form',
});

const newerForm = (form: string): Fault => warning(NEWER_THAN_DOCUMENT, { params: { form } });

/** Kazakhstan has had IBANs since 2010. */
export function orIban(old: FieldType): FieldType {
  const modern = iban();
  const isIbanLike = (text: string): boolean => /^KZ ?\d\d/i.test(text);
  const typeOf = (text: string): FieldType => (isIbanLike(text) ? modern : old);
  return {
    ...old,
    read: (text, row) => typeOf(text).read(text, row),
    write: (value, row) => typeOf(value).write(value, row),
    tidy: (typed) => typeOf(typed).tidy?.(typed) ?? typed,
    check(text, row) {
      const fault = typeOf(text).check(text, row);
      return fault?.severity === 'error' || !isIbanLike(text) ? fault : newerForm('an IBAN');
    },
  };
}

export const ownAccount = (): FieldType => orIban(digits(9, { exact: true }));

/** The document says that a short account is filled with zeros, which are then a part of it. */
export function payeeAccount(): FieldType {
  const nine = digits(9, { exact: true });
  const isShort = (text: string): boolean => /^\d{1,8}$/.test(text);
  const padded = (text: string): string => (isShort(text) ? text.padStart(9, '0') : text);
  return orIban({
    ...nine,
    write: padded,
    check: (text, row) =>
      isShort(text) ? error(ZEROS_MISSING, { params: { max: 9 }, fix: safeFix(padded(text)) }) : nine.check(text, row),
  });
}

export function bankCode(): FieldType {
  const nine = digits(9, { exact: true });
  return { ...nine, check: (text, row) => (isBic(text) && text.slice(4, 6) === 'KZ' ? newerForm('a BIC') : nine.check(text, row)) };
}

/** The IIN and the BIN replaced both the RNN and the SIK in 2013. */
const orIin = (old: FieldType): FieldType => ({
  ...old,
  check: (text, row) => (isIinOrBin(text) ? newerForm('an IIN or a BIN') : old.check(text, row)),
});

const RNN_CHECK_DIGIT = defineRule('rnn-check-digit', {
  title: 'Tax number looks wrong',
  sentence: 'The {{field}} is not a valid RNN, IIN or BIN: its check digit does not match. Compare it with the original.',
});

export function rnn(): FieldType {
  const twelve = digits(12, { exact: true });
  return orIin({ ...twelve, check: (text, row) => twelve.check(text, row) ?? (isRnn(text) ? undefined : warning(RNN_CHECK_DIGIT)) });
}

const SIK_FORM = defineRule('sik-form', {
  title: 'Not a SIK',
  sentence: 'A SIK has 16 English capitals and digits. Copy it from the employee’s SIK card.',
});

export function sik(): FieldType {
  const isSik = (text: string): boolean => /^[A-Z\d]{16}$/.test(text);
  const fixFor = (text: string): Fix | undefined => (isSik(text.toUpperCase()) ? safeFix(text.toUpperCase()) : undefined);
  return orIin({ ...identifier(16), check: (text) => (isSik(text) ? undefined : error(SIK_FORM, { fix: fixFor(text) })) });
}

const PERIOD_FORM = defineRule('period-form', {
  title: 'Not a period',
  sentence: 'The period is a month and a year, as in 11/2026. Correct it.',
});

export function period(): FieldType {
  const tidy = (text: string): string => {
    const [, month, year] = /^(0?[1-9]|1[0-2])[./-]?(20\d\d)$/.exec(text) ?? [];
    return month ? `${month.padStart(2, '0')}/${year}` : text;
  };
  return {
    ...identifier(7),
    pattern: 'MM/YYYY',
    tidy,
    check(text) {
      if (/^(0[1-9]|1[0-2])\/\d{4}$/.test(text)) return undefined;
      return error(PERIOD_FORM, { fix: tidy(text) === text ? undefined : safeFix(tidy(text)) });
    },
  };
}
