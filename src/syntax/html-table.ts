import type { Field } from '../model/field';
import { error } from '../model/finding';
import { adopt, extraKey, isUntouched, newRecord, type FileRecord, type Values } from '../model/record';
import { refuseOverRows } from '../model/refusal';
import type { FileForm, Shape, Syntax } from '../model/syntax';
import { headingKey } from './delimited/sample';
import { countLineBreaks, textFile, type TextGrammar, type TextOptions } from './text-file';
import { escapeText } from './xml/element';

interface TableRow {
  start: number;
  end: number;
  cells: string[];
}

const ENTITIES = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', laquo: '«', raquo: '»', rsquo: '’' }),
);

function characterOf(entity: string, name: string): string {
  const code = name.startsWith('#') ? Number(name.replace('#', '0')) : NaN;
  return code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? entity);
}

const cellsIn = (row: string): string[] =>
  row
    .split(/<t[dh]\b[^<>]*>/i)
    .slice(1)
    .map((cell) =>
      cell
        .replace(/<br\b[^<>]*>/gi, ' ')
        .replace(/<[^<>]*>/g, '')
        .replace(/&(#?\w{1,8});/g, characterOf)
        .replace(/\s+/g, ' ')
        .trim(),
    );

/** The rows of all the page's tables. HTML lets a row go unclosed, so it also ends where the next begins. */
export function tableRows(page: string): TableRow[] {
  const rows: TableRow[] = [];
  let start: number | undefined;
  const close = (end: number): void => {
    if (start !== undefined) refuseOverRows(rows.push({ start, end, cells: cellsIn(page.slice(start, end)) }));
  };
  for (const { 0: tag, index } of page.matchAll(/<\/?(?:tr|table)\b[^<>]*>/gi)) {
    close(/^<\/tr/i.test(tag) ? index + tag.length : index);
    start = /^<tr/i.test(tag) ? index : undefined;
  }
  close(page.length);
  return rows;
}

const markupOf = (tag: string, cells: readonly string[]): string =>
  `<tr>${cells.map((cell) => `<${tag}>${escapeText(cell)}</${tag}>`).join('')}</tr>`;

function grammarOf(shape: Shape, { encoding, lineEnd }: FileForm, page: string): TextGrammar {
  const fields = shape.fields.row;
  const fieldUnder = (heading: string): Field | undefined =>
    fields.find((field) => [field.name, ...(typeof field.at === 'object' ? field.at : [])].map(headingKey).includes(headingKey(heading)));
  const rows = tableRows(page);
  // Titles and headings hold no account or tax number.
  const first = rows.findIndex(({ cells }) => cells.length > 2 && cells.some((cell) => /\d{8}/.test(cell)));
  const above = first < 0 ? rows : rows.slice(0, first);
  const headings = above.find(({ cells }) => cells.filter(fieldUnder).length > cells.length / 2);
  const columns: readonly (Field | undefined)[] = headings?.cells.map(fieldUnder) ?? fields;
  const keyAt = (index: number): string =>
    (columns.indexOf(columns[index]) === index ? columns[index]?.key : undefined) ?? extraKey('row', `cell ${index + 1}`);
  const body = rows.slice(headings ? rows.indexOf(headings) + 1 : above.length);
  const captions = (headings ?? above.at(-1))?.cells.join();

  const isCutOff = page !== '' && !/<\/table/i.test(page.slice(rows.at(-1)?.start));

  const textOf = (record: FileRecord, values: Values): string => {
    if (record.level === 'row')
      return markupOf(
        'td',
        Array.from(columns, (_, index) => values[keyAt(index)] ?? ''),
      );
    const opening = ['<html>', `<head><meta charset="${encoding}"></head>`, '<body>', '<table>'];
    return (
      record.source?.text ??
      [
        ...opening,
        markupOf(
          'th',
          fields.map(({ name }) => name),
        ),
      ].join(lineEnd)
    );
  };

  return {
    textOf,
    faultsOf: ({ level }) => (level === 'file' && isCutOff ? [error('file-cut-off')] : []),

    parse(text) {
      let at = body[0]?.start ?? text.length;
      const root = newRecord('file', {}, { line: 1, text: text.slice(0, at), tail: text.slice(body.at(-1)?.end ?? at), values: {} });
      let line = 1 + countLineBreaks(text.slice(0, at));
      for (const { start, end, cells } of body) {
        const isRecord = cells.some(Boolean) && cells.join() !== captions;
        const values = Object.fromEntries(cells.flatMap((cell, index) => (cell && isRecord ? [[keyAt(index), cell]] : [])));
        const [lead, own] = [text.slice(at, start), text.slice(start, end)];
        adopt(root, newRecord(isRecord ? 'row' : 'loose', values, { line: line + countLineBreaks(lead), lead, text: own, values }));
        line += countLineBreaks(lead + own);
        at = end;
      }
      return root;
    },

    *pieces(root) {
      yield { record: root, part: 'text', text: textOf(root, root.values) };
      for (const record of root.children) {
        yield { record, part: 'lead', text: record.source?.lead ?? lineEnd };
        yield { record, part: 'text', text: record.source && isUntouched(record) ? record.source.text : textOf(record, record.values) };
      }
      yield { record: root, part: 'tail', text: root.source?.tail ?? ['', '</table>', '</body>', '</html>', ''].join(lineEnd) };
    },
  };
}

/** A web page with a table in it. The columns are found by their headings, or else by position. */
export const htmlTable = (options: TextOptions): Syntax => textFile('html', options, grammarOf);
