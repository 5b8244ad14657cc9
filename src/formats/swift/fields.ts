import { defineRule } from '../../messages/define-rule';
import { optional, type Fields, type FieldType } from '../../model/field';
import { offeredFix } from '../../model/finding';
import type { Values } from '../../model/record';
import type { Row } from '../../model/row';
import { fieldRule, rowRule, type FieldRule, type RecordRule } from '../../model/rule';
import { amount, bic, decimal } from '../../rules/types';
import { hasBlocks, packedTag, type TagCodec } from '../../syntax/tags';

export const SWIFT_FILE = { family: 'tags', encodings: ['utf-8', 'windows-1252'], encodingAssumed: true } as const;

export const closingLine = (values: Values): string => (hasBlocks(values) ? '-}' : '-');

// prettier-ignore
export const blockFields: Fields = {
  sender:   optional('Sender’s BIC', 'Block 1', bic()),
  receiver: optional('Receiver’s BIC', 'Block 2', bic()),
};

const SWIFT_NUMBER = { separator: ',', demands: 'separator' } as const;

/** `currencyKey` names the currency of an amount other than the payment's. */
export const swiftAmount = (currencyKey?: string): FieldType =>
  amount({ ...SWIFT_NUMBER, max: 15, decimals: 4, ...(currencyKey && { currencyOf: (row: Row) => row.value(currencyKey) }) });
export const swiftAmountOrZero = (): FieldType => amount({ ...SWIFT_NUMBER, max: 15, decimals: 4, sign: 'zero-or-more' });
export const swiftRate = (): FieldType => decimal({ ...SWIFT_NUMBER, max: 12 });

/** Field 32A. With no currency between them, the date is told from the amount by its length. */
export const dateAndAmountTag = (dateKey: string): TagCodec =>
  packedTag('32A', /^(\d{6}(?=[\d,.]*$)|\P{L}*)(\p{L}{0,4})(.*)$/u, dateKey, 'currency', 'amount');

export const amountTag = (name: string, currencyKey: string, amountKey: string): TagCodec =>
  packedTag(name, /^(\p{L}{0,4})(.*)$/u, currencyKey, amountKey);

const SWIFT_REFERENCE_SLASH = defineRule('swift-reference-slash', {
  title: 'Slash in a reference',
  sentence: 'The {{field}} cannot start or end with a slash, or have two in a row. Remove them.',
  concern: 'form',
});

export const slashesInside: FieldRule = fieldRule(SWIFT_REFERENCE_SLASH, 'error', (reference) => {
  return /^\/|\/\/|\/$/.test(reference) && { fix: offeredFix(reference.replace(/\/+/g, '/').replace(/^\/|\/$/g, '')) };
});

const SWIFT_LINE_START = defineRule('swift-line-start', {
  title: 'Line starts wrongly',
  sentence: 'A line of a SWIFT message cannot start with a colon or a hyphen. Start the {{field}} differently.',
  concern: 'form',
});

export const plainStart: FieldRule = fieldRule(SWIFT_LINE_START, 'error', (line) => {
  return /^[:-]/.test(line) && { fix: offeredFix(line.replace(/^[:\s-]+/, '')) };
});

export const newReference = ({ today, time, position }: Row): string => (today.slice(2) + time.slice(0, 5)).replace(/\D/g, '') + position;

export const hasAny = (row: Row, keys: readonly string[]): boolean => keys.some((key) => row.has(key));

const SWIFT_NEEDED_WITH = defineRule('swift-needed-with', {
  title: 'Missing value',
  sentence: 'The {{field}} is missing; SWIFT requires it with {{other}}. Fill it in.',
  concern: 'form',
});

/** The field is required once `applies`, for a reason that is named in the finding. */
export const neededWith = (key: string, other: string, applies: (row: Row) => unknown): RecordRule =>
  rowRule(SWIFT_NEEDED_WITH, 'error', key, (row) => Boolean(applies(row)) && !row.has(key) && { params: { other } });

const SWIFT_BARRED_WITH = defineRule('swift-barred-with', {
  title: 'Values cannot go together',
  sentence: 'SWIFT does not allow this value of the {{field}} together with {{other}}. Clear or change one of them.',
  concern: 'form',
});

export const barredWith = (key: string, other: string, applies: (row: Row) => unknown): RecordRule =>
  rowRule(SWIFT_BARRED_WITH, 'error', key, (row) => {
    return row.has(key) && Boolean(applies(row)) && { params: { other }, fix: offeredFix('') };
  });

/** Two fields that mean nothing without each other. */
export const together = ([one, oneName]: readonly [string, string], [other, otherName]: readonly [string, string]): RecordRule[] => [
  neededWith(one, otherName, (row) => row.has(other)),
  neededWith(other, oneName, (row) => row.has(one)),
];
