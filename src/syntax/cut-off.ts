import { error, warning, type Fault } from '../model/finding';
import { recordsIn, type FileRecord } from '../model/record';
import type { Shape, Syntax } from '../model/syntax';
import { splitCells } from './delimited/cells';

const ROWS_COMPARED = 50;
const SEPARATORS = [';', ',', '\t', '|', '#', '·'];
const FIX = { safe: false, action: 'rewrite-record' } as const;

const linesOf = ({ source }: FileRecord): string[] => (source?.text ?? '').split(/[\r\n]+/).filter(Boolean);
const lastLineOf = (row: FileRecord): string => linesOf(row).at(-1) ?? '';

/** The row stops before a field that all the others fill. */
function stopsEarly(row: FileRecord, others: readonly FileRecord[], shape: Shape): boolean {
  const keys = shape.fields.row.map(({ key }) => key);
  const beyond = keys.slice(keys.findLastIndex((key) => key in row.values) + 1);
  return beyond.some((key) => others.every(({ values }) => key in values));
}

function faultIn(row: FileRecord, others: readonly FileRecord[], shape: Shape, family: Syntax['family']): Fault | undefined {
  const doubt = warning('file-cut-off', { fix: FIX });
  const firstLines = others.map((other) => linesOf(other)[0] ?? '');
  const [model = ''] = firstLines;
  const line = lastLineOf(row);
  if (family === 'fixed-width') {
    if (linesOf(row).length > 1 || !firstLines.every(({ length }) => length === model.length && length > line.length)) return undefined;
    // A program that trims the end of a file would have left no space there.
    if (line.endsWith(' ')) return error('file-cut-off', { fix: FIX });
    return firstLines.some((other) => other.endsWith(' ')) || stopsEarly(row, others, shape) ? doubt : undefined;
  }
  if (family === 'delimited') {
    const cellsIn = (text: string, separator: string): number => splitCells(text, { separator, quotes: 'as-needed' }).length;
    const [separator = ','] = SEPARATORS.toSorted((one, other) => cellsIn(model, other) - cellsIn(model, one));
    const count = cellsIn(row.source?.text ?? '', separator);
    return firstLines.every((other) => cellsIn(other, separator) > count) ? doubt : undefined;
  }
  const closing = lastLineOf(others[0] ?? row).trim();
  const lacksClosing = closing.length === 1 && others.every((other) => lastLineOf(other).trim() === closing) && line.trim() !== closing;
  return line.trim() !== closing && !line.startsWith('-') && (lacksClosing || stopsEarly(row, others, shape)) ? doubt : undefined;
}

/**
 * Many sound files end without a line break, and many layouts let a row stop early. Both at once, in a row that is shorter than all
 * those before it, are the only sign that a file with no trailer was cut off.
 */
export function markCutOff(root: FileRecord, text: string, shape: Shape, family: Syntax['family']): void {
  if (/[\r\n]/.test(text.slice(-1)) || family === 'xml' || family === 'html') return;
  const others = recordsIn(root, 'row').slice(-ROWS_COMPARED);
  const row = others.pop();
  // A single row is measured against the line of headings.
  if (others.length === 0 && family === 'delimited' && root.source?.text && shape.fields.file.length === 0) others.push(root);
  if (!row?.source || others.length === 0 || !text.endsWith(row.source.text)) return;
  const { faults = [] } = row.source;
  const fault = faults.some(({ severity }) => severity === 'error') ? undefined : faultIn(row, others, shape, family);
  if (fault) row.source.faults = [fault, ...faults.filter(({ rule }) => rule !== 'line-too-short')];
}
