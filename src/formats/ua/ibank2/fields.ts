import { defineRule } from '../../../messages/define-rule';
import { optional, required, type FieldOptions, type Fields, type FieldSpec, type FieldType } from '../../../model/field';
import { safeFix } from '../../../model/finding';
import type { RoleCodec } from '../../../model/layout';
import type { Level } from '../../../model/record';
import type { Role } from '../../../model/payment';
import { fieldRule, onlyWhen, type RecordRule } from '../../../model/rule';
import { bankWithCode } from '../../../rules/banks';
import { pastIsUnusual } from '../../../rules/dates';
import { bankCodeIn, looksLikeIban } from '../../../rules/iban';
import { amount, date, decimal, identifier, type AmountOptions } from '../../../rules/types';
import { AMOUNT_SPELLING } from '../../../rules/types/amount';
import { accountKey, mfo, mfoMatchesIban, taxCodeChecksum, ukrainianAccount } from '../../../rules/ukraine';

const CONTROL_CHARACTERS = /[^ -\u{10ffff}]+/gu;

const SEP_CONTROL_CHARACTER = defineRule('sep-control-character', {
  title: 'Hidden character',
  sentence:
    'The {{field}} contains a tab, a line break or another hidden character, which Ukrainian payments do not allow. Replace it with a space.',
  concern: 'form',
});

const noControlCharacters = fieldRule(SEP_CONTROL_CHARACTER, 'error', (value) => {
  const marks = value.match(CONTROL_CHARACTERS)?.join('');
  return marks && { marks, fix: safeFix(value.replace(CONTROL_CHARACTERS, ' ').trim()) };
});

/** SEP, the interbank payment system, refuses the ASCII control characters in any field, an escaped line break too. */
export const fitForSep = (fields: Fields): Fields =>
  Object.fromEntries(
    Object.entries(fields).map(([key, field]) => {
      const takesAnyText = ['text', 'identifier'].includes(field.type.kind) && !field.type.pattern;
      return [key, takesAnyText ? { ...field, rules: [noControlCharacters, ...(field.rules ?? [])] } : field];
    }),
  );

export const DAY = date('DD.MM.YYYY');
export const ACCOUNT = ukrainianAccount();
export const MFO = mfo();

/** The system wants a point and at least two decimals, so fewer than the field has room for will do. */
function withTwoDecimalsOrMore(type: FieldType, decimals: number): FieldType {
  const accepted = new RegExp(`^\\d*\\.\\d{2,${decimals}}$`);
  return {
    ...type,
    check(text, row) {
      const fault = type.check(text, row);
      return fault?.rule === AMOUNT_SPELLING && accepted.test(text) ? undefined : fault;
    },
  };
}

const decimalOptions = (digits: number, decimals: number): AmountOptions => ({
  separator: '.',
  wholeDigits: digits - decimals,
  decimals,
  demands: 'decimals',
});

/** The document's `DECIMAL(digits, decimals)`, for money. */
export const money = (digits: number, decimals: number, options?: Pick<AmountOptions, 'sign' | 'currencyOf'>): FieldType =>
  withTwoDecimalsOrMore(amount({ ...decimalOptions(digits, decimals), ...options }), decimals);

/** The same for a rate, which is written with no more decimals than it needs. */
export const rate = (digits: number, decimals: number): FieldType => ({
  ...withTwoDecimalsOrMore(decimal(decimalOptions(digits, decimals)), decimals),
  write: decimal({ separator: '.', decimals }).write,
});

/** The document's own example has a percentage with one decimal, so that spelling only warns. */
export function percentage(digits: number): FieldType {
  const type = rate(digits, 2);
  return {
    ...type,
    check(text, row) {
      const fault = type.check(text, row);
      return fault?.rule === AMOUNT_SPELLING && /^\d+\.\d$/.test(text) ? { ...fault, severity: 'warning' } : fault;
    },
  };
}

export const asTaxCode = (role?: Role): FieldOptions => ({ role, rules: [taxCodeChecksum] });
export const heldAt = (mfoKey: string, role?: Role): FieldOptions => ({ role, rules: [accountKey(mfoKey)] });
export const bankOf = (ibanKey: string, role?: Role): FieldOptions => ({ role, rules: [mfoMatchesIban(ibanKey)] });

const MFO_MISSING = defineRule('mfo-missing', {
  title: 'MFO missing',
  sentence: 'The {{field}} is missing; {{bank}} requires it unless the account is an IBAN. Fill it in.',
  concern: 'form',
});

/** An old account number needs its MFO, which an IBAN has within it. `accounts` gives each MFO's account by key. */
export const mfoUnlessIban = (accounts: Readonly<Record<string, string>>, level: Level = 'row'): RecordRule[] =>
  Object.entries(accounts).map(([field, account]) => ({
    id: MFO_MISSING,
    severity: 'error',
    level,
    field,
    test: (row) => !row.has(field) && row.has(account) && !looksLikeIban(row.value(account)),
  }));

/** A new document names the bank of its MFO or IBAN. */
export const namedAfter = (mfoKey: string, ibanKey: string): FieldOptions => ({
  initial: (row) => bankWithCode('UA', row.value(mfoKey) || (bankCodeIn(row.value(ibanKey)) ?? ''))?.name ?? '',
});

export const documentNumber: FieldSpec = required('Document number', 'NUM_DOC', identifier(10), {
  initial: ({ position }) => String(position),
  unique: true,
});

/** Another format's number is kept where it fits. Where it does not, the document gets a new one. */
export const numberAs = (role: 'number' | 'batch.id', fitting = /^.{1,10}$/): RoleCodec => ({
  roles: [role],
  keys: ['number'],
  read: (row) => ({ [role]: row.value('number') }),
  write: (payment) => ({ number: fitting.exec(payment[role] ?? '')?.[0] }),
});

/** For a document that has no other date. */
export const onlyDate: FieldSpec = required('Document date', 'DATE_DOC', DAY, {
  role: 'date',
  initial: ({ today }) => today,
  rules: [pastIsUnusual()],
});

/** For a document with a value date. It cannot be dated after that. */
export const documentDate: FieldSpec = required('Document date', 'DATE_DOC', DAY, {
  initial: (row) => [row.today, row.value('valueDate') || row.today].sort()[0] ?? row.today,
  rules: onlyWhen((_day, row) => !row.has('valueDate'), [pastIsUnusual()]),
});

const BEFORE_DOCUMENT_DATE = defineRule('before-document-date', {
  title: 'Earlier than the document',
  sentence: 'The {{field}} is before the document’s own date, {{documentDay, day}}. Check both.',
  concern: 'form',
});

export const notBeforeDocument = fieldRule(BEFORE_DOCUMENT_DATE, 'warning', (day, row) => {
  const documentDay = row.value('documentDate');
  return day < documentDay && { params: { documentDay } };
});

export const valueDate = (name: string): FieldSpec => optional('Value date', name, DAY, { rules: [notBeforeDocument, pastIsUnusual()] });

/** A document is carried out on its value date, or on its own date if it has none. */
export const executionDate: RoleCodec = {
  roles: ['date'],
  keys: ['valueDate', 'documentDate'],
  read: (row) => ({ date: row.value(row.has('valueDate') ? 'valueDate' : 'documentDate') }),
  write: (payment) => ({ valueDate: payment.date }),
};
