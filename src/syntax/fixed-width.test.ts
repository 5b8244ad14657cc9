import { describe, expect, it } from 'vitest';
import { optional, type Field, type FieldSpec } from '../model/field';
import { hundredths, text } from '../rules/types';
import { fixedWidthPart, type FixedWidthOptions } from './fixed-width';

const field = (key: string, spec: FieldSpec): Field => ({ ...spec, key, level: 'row' });
const name = field('name', optional('Name', 'Name', text(6)));
const FIELDS = [name, field('amount', optional('Amount', 'Amount', hundredths(5), { at: 9, align: 'right' }))];
const CONTEXT = { above: () => '', lineEnd: '\r\n' } as const;

const part = (options?: FixedWidthOptions) => fixedWidthPart(options)(FIELDS, 'row');
const rulesIn = (line: string, options?: FixedWidthOptions) =>
  part(options)
    .read(line, CONTEXT)
    .faults?.map(({ rule }) => rule);

describe('a fixed-width line', () => {
  it('is written with each field in its place, and read without the padding', () => {
    expect(part().write({ name: 'Eva', amount: '150' }, CONTEXT)).toBe('Eva       150');
    expect(part().read('Eva       150', CONTEXT)).toEqual({ values: { name: 'Eva', amount: '150' }, faults: [] });
  });

  it('keeps all but the edited field as it was', () => {
    const previous = { text: '  Eva ##00150', values: { name: 'Eva', amount: '00150' } };
    expect(part().write({ name: 'Eva', amount: '7' }, CONTEXT, previous)).toBe('  Eva ##    7');
  });

  it('is filled up to a field that a short line lacked', () => {
    expect(part().write({ name: 'Eva', amount: '7' }, CONTEXT, { text: 'Eva', values: { name: 'Eva' } })).toBe('Eva         7');
  });

  it('is marked where it ends within a number', () => {
    expect(rulesIn('Eva     001')).toEqual(['line-cut-off']);
  });

  it('may be short unless the bank demands its full length', () => {
    expect(rulesIn('Eva')).toEqual([]);
    expect(rulesIn('Eva', { fullLength: true })).toEqual(['line-too-short']);
  });

  it('keeps what stands past its end, and marks it unless the bank ignores it', () => {
    expect(Object.values(part().read('Eva     00150X', CONTEXT).values)).toContain('X');
    expect(rulesIn('Eva     00150X')).toEqual(['line-too-long']);
    expect(rulesIn('Eva     00150X', { ignoresOverflow: true })).toEqual([]);
  });

  it('refuses text that is wider than its field', () => {
    expect(part().refuses?.(name, 'Evelyn')).toBeUndefined();
    expect(part().refuses?.(name, 'Evelyne')?.rule).toBe('too-wide');
  });
});
