import { error } from '../../model/finding';
import { adopt, newRecord, type FileRecord, type Level, type Source } from '../../model/record';
import type { RowListener } from '../../model/syntax';
import { countLineBreaks } from '../text-file';
import type { RecordSpan } from './record-spans';

/** Reads a record's own text. Its children take `linesWithin` lines. */
export type SourceReader = (level: Level, parts: Omit<Source, 'values'>, linesWithin: number) => Source;

const isStray = (gap: string): boolean => /[^ \t\r\n]/.test(gap.replace(/<!--[^]*?-->/g, ''));

function strayRecord(text: string, line: number): FileRecord {
  const fix = { safe: text.trim() === '', action: 'remove-line' } as const;
  return newRecord('loose', {}, { line, text, values: {}, faults: [error('xml-between-records', { line, value: text.trim(), fix })] });
}

/** The records in a file's spans. Whatever else stands between them is kept, as a loose record with a finding. */
export function treeOf(text: string, file: RecordSpan, sourceOf: SourceReader, onRow?: RowListener): FileRecord {
  let [counted, line] = [0, 1];
  const lineAt = (offset: number): number => {
    if (!onRow) line += countLineBreaks(text.slice(counted, offset));
    counted = offset;
    return line;
  };

  const adoptChildren = (record: FileRecord, children: readonly RecordSpan[]): void => {
    let reached: number | undefined;
    for (const child of children) {
      let lead: string | undefined;
      if (reached !== undefined) {
        const gap = text.slice(reached, child.start);
        if (isStray(gap)) adopt(record, strayRecord(gap, lineAt(reached)));
        else lead = gap;
      }
      const built = adopt(record, build(child, lead));
      if (built.level === 'row') onRow?.(built);
      reached = child.end;
    }
  };

  const build = ({ level, start, end, children }: RecordSpan, lead?: string): FileRecord => {
    const first = children[0];
    const last = children.at(-1);
    const own = text.slice(start, first?.start ?? end);
    const parts = { line: lineAt(start), lead, text: own, tail: last && text.slice(last.end, end) };
    if (!first || !last) {
      const source = sourceOf(level, parts, 0);
      return newRecord(level, source.values, source);
    }
    const [record, childrenLine] = [newRecord(level, {}), lineAt(first.start)];
    adoptChildren(record, children);
    record.source = sourceOf(level, parts, lineAt(last.end) - childrenLine);
    record.values = record.source.values;
    return record;
  };
  return build(file);
}
