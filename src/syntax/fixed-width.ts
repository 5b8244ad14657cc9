import type { Field } from '../model/field';
import { error, warning, type Fault } from '../model/finding';
import { changedKeys, extraKey, type Level } from '../model/record';
import { lineFile, type LineFileOptions, type PartCodec, type PartMaker } from './lines';
import type { Syntax } from '../model/syntax';

export interface Slot {
  field: Field;
  start: number;
  end: number;
}

/** A field without `at` follows the one before it. */
export function slotsOf(fields: readonly Field[]): Slot[] {
  let end = 0;
  return fields.map((field) => {
    const start = typeof field.at === 'number' ? field.at - 1 : end;
    end = start + (field.type.max ?? 0);
    return { field, start, end };
  });
}

export interface FixedWidthOptions {
  /** The bank reads nothing past the last field. */
  ignoresOverflow?: boolean;
  /** The bank demands lines of full length, so trimmed spaces are worth a warning. */
  fullLength?: boolean;
}

export const fixedWidthPart =
  ({ ignoresOverflow, fullLength }: FixedWidthOptions = {}): PartMaker =>
  (fields, level) => {
    const slots = slotsOf(fields);
    const width = Math.max(0, ...slots.map((slot) => slot.end));
    const overflowKey = extraKey(level, 'overflow');
    return {
      read(line) {
        const values: Record<string, string> = {};
        const faults: Fault[] = [];
        for (const { field, start, end } of slots) {
          const text = line.slice(start, end).trim();
          if (text === '') continue;
          values[field.key] = text;
          // The start of a right-aligned number looks like a smaller number.
          if (line.length < end && field.align === 'right') faults.push(error('line-cut-off', { field: field.key }));
        }
        const overflow = line.slice(width).trim();
        if (overflow) values[overflowKey] = overflow;
        if (overflow && !ignoresOverflow) faults.push(error('line-too-long', { field: overflowKey, params: { width } }));
        if (fullLength && line.length < width && faults.length === 0) {
          faults.push(warning('line-too-short', { params: { width, length: line.length }, fix: { safe: true, action: 'rewrite-record' } }));
        }
        return { values, faults };
      },

      write(values, _context, previous) {
        const changed = new Set(changedKeys(previous?.values ?? {}, values));
        let line = previous?.text ?? ' '.repeat(width);
        for (const { field, start, end } of slots) {
          if (!changed.has(field.key)) continue;
          const text = values[field.key] ?? '';
          line =
            line.slice(0, start).padEnd(start) +
            (field.align === 'right' ? text.padStart(end - start) : text.padEnd(end - start)) +
            line.slice(end);
        }
        return changed.has(overflowKey) ? line.slice(0, width).padEnd(width) + (values[overflowKey] ?? '') : line;
      },

      refuses(field, text) {
        const { max } = field.type;
        return max !== undefined && text.length > max ? error('too-wide', { params: { length: text.length, max }, marks: max }) : undefined;
      },
    };
  };

/** A file of fixed-width lines: rows, and a header if the layout has one. Other parts need `parts` and `classify`. */
export function fixedWidth(
  options: Omit<LineFileOptions, 'parts'> & FixedWidthOptions & { header?: boolean; parts?: LineFileOptions['parts'] },
): Syntax {
  const part = fixedWidthPart(options);
  return lineFile({ family: 'fixed-width', parts: options.header ? { file: part, row: part } : { row: part }, ...options });
}

/** A field's key with its width, or with a text that always stands there. */
export type Column = readonly [key: string, width: number | string, align?: 'right'];

/** For a record whose columns are not simply its level's fields. A column with no key is left as it is. */
export function fixedWidthLine(level: Level, columns: readonly Column[], options?: FixedWidthOptions): PartCodec {
  const [fields, constants]: [Field[], Record<string, string>] = [[], {}];
  for (const [key, width, align] of columns) {
    const own = key || `#${fields.length}`;
    const type = { max: typeof width === 'string' ? width.length : width } as Field['type'];
    if (typeof width === 'string') constants[own] = width;
    fields.push({ key: own, level, label: '', name: '', need: 'optional', type, align });
  }
  const part = fixedWidthPart(options)(fields, level);
  return {
    read(line, context) {
      const { values, faults } = part.read(line, context);
      return { values: Object.fromEntries(Object.entries(values).filter(([key]) => key[0] !== '#')), faults };
    },
    write: (values, context, previous) => part.write(previous ? values : { ...values, ...constants }, context, previous),
    refuses: part.refuses,
  };
}
