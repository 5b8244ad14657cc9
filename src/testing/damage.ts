import type { BankDocument } from '../engine/document/document';
import type { Field } from '../model/field';
import { walk } from '../model/record';
import type { NamedBytes, Syntax } from '../model/syntax';
import { cellsOf, spellCell } from '../syntax/delimited/cells';
import { canEncode, encode } from '../syntax/encoding/code-pages';
import { decodeText, LINE_BREAK } from '../syntax/text-file';

/** A clean file, as the things that happen to files see it. */
export interface Original {
  document: BankDocument;
  name: string;
  encoding: string;
  text: string;
  /** Without their endings. */
  lines: string[];
}

export interface Damage {
  name: string;
  /** By default, every kind of text file. */
  families?: readonly Syntax['family'][];
  /** Gives nothing where it cannot happen to this file. */
  apply(original: Original): string | NamedBytes | undefined;
  /** Part of a value is gone, so an error in that row will do instead of the value. */
  loses?: boolean;
  /** The bank would not take the file, so there must be a finding. */
  shows?: boolean;
}

export function originalOf(document: BankDocument): Original {
  const { name = '', bytes = new Uint8Array() } = document.files?.[0] ?? {};
  const { encoding } = document.storage.form;
  const { text } = decodeText(bytes, encoding);
  return { document, name, encoding, text, lines: text.split(LINE_BREAK).slice(0, /[\r\n]$/.test(text) ? -1 : undefined) };
}

export const fileOf = ({ name, encoding }: Original, made: string | NamedBytes): NamedBytes =>
  typeof made === 'string' ? { name, bytes: encode(made, encoding) } : made;

const joined = (lines: readonly string[], lineEnd = '\r\n'): string => lines.map((line) => line + lineEnd).join('');

const storedAs =
  (encoding: string, mark = '') =>
  ({ name, text }: Original): NamedBytes | undefined =>
    canEncode(text, encoding) ? { name, bytes: encode(mark + text, encoding) } : undefined;

const OTHER_CODE_PAGE: Readonly<Record<string, string>> = {
  'utf-8': 'windows-1251',
  'windows-1250': 'cp852',
  'windows-1251': 'cp1125',
  cp866: 'windows-1251',
};

const SEPARATORS = [';', ',', '|', '#', '·'];
const separatorOf = ({ lines }: Original): string =>
  SEPARATORS.toSorted((one, other) => (lines.at(-1) ?? '').split(other).length - (lines.at(-1) ?? '').split(one).length)[0] ?? ',';

/** Some banks quote every cell and leave the quotes within it single. */
const cellsIn = (line: string, separator: string): string[] =>
  cellsOf(line.replace(/(?<=[^,"])"(?=[^,"]|",)|(?<=,")"(?=\w)/g, line.startsWith('"') ? '""' : '"'), { separator, quotes: 'as-needed' });

interface Resave {
  separator?: (own: string) => string;
  quotes?: 'always';
  cell?: (text: string, field: Field, value: string) => string | false;
  /** Gives the table with whatever rows were added. */
  table?: (rows: string[][], width: number) => string[][];
}

/** Opens a delimited file in a spreadsheet and saves it. Every row comes back as wide as the widest. */
const resaved =
  ({ separator = (own) => own, quotes, cell, table = (rows) => rows }: Resave) =>
  (original: Original): string => {
    const { document, lines } = original;
    const changed = new Map<string, string>();
    for (const record of cell ? walk(document.root) : []) {
      for (const [key, text] of Object.entries(record.values)) {
        const field = document.schema.field(key);
        const shown = field && cell?.(text, field, document.view(record).value(key));
        if (shown) changed.set(text, shown);
      }
    }
    const own = separatorOf(original);
    const read = lines.map((line) => cellsIn(line, own).map((text) => changed.get(text) ?? text));
    const width = Math.max(...read.map((cells) => cells.length));
    const dialect = { separator: separator(own), quotes: quotes ?? 'as-needed' } as const;
    const spell = (cells: readonly string[]): string =>
      Array.from({ length: width }, (_, index) => spellCell(cells[index] ?? '', dialect)).join(dialect.separator);
    return joined(table(read, width).map(spell));
  };

const inSpreadsheet = (name: string, resave: Resave, options?: Partial<Damage>): Damage => ({
  name,
  families: ['delimited'],
  apply: resaved(resave),
  ...options,
});

const localDates = (spell: (year: string, month: string, day: string) => string): Resave => ({
  cell(text, { type }, value) {
    const [year = '', month = '', day = ''] = value.split('-');
    return type.kind === 'date' && /\D/.test(text) && spell(year, month, day);
  },
});

const amounts = (spell: (value: string) => string): Resave => ({
  separator: () => ';',
  cell: (text, { type }, value) => type.kind === 'amount' && /[.,]/.test(text) && spell(value),
});

const TITLE = 'Payments for December 2026';
const OF_LINES = ['delimited', 'fixed-width', 'lines', 'tags', 'key-value'] as const;
const OF_ONE_LINE_RECORDS = ['delimited', 'fixed-width'] as const;

// prettier-ignore
export const DAMAGES: readonly Damage[] = [
  { name: 'UTF-8',                      apply: storedAs('utf-8') },
  { name: 'UTF-8 with a BOM',           apply: storedAs('utf-8', '\ufeff') },
  { name: 'UTF-16',                     apply: storedAs('utf-16le', '\ufeff') },
  { name: 'big-endian UTF-16',          apply: storedAs('utf-16be', '\ufeff') },
  { name: 'UTF-16 with no BOM',         apply: storedAs('utf-16le') },
  { name: 'another code page',          apply: (original) => storedAs(OTHER_CODE_PAGE[original.encoding] ?? 'windows-1250')(original) },
  { name: 'decomposed accents',         apply: (original) => storedAs('utf-8')({ ...original, text: original.text.normalize('NFD') }) },
  { name: 'LF',                         apply: ({ lines }) => joined(lines, '\n') },
  { name: 'CR',                         apply: ({ lines }) => joined(lines, '\r') },
  { name: 'CRLF',                       apply: ({ lines }) => joined(lines) },
  { name: 'CR CR LF',                   apply: ({ lines }) => joined(lines, '\r\r\n') },
  { name: 'mixed line ends',            apply: ({ lines }) => lines.map((line, index) => line + (index % 2 ? '\n' : '\r\n')).join('') },
  { name: 'no final line end',          apply: ({ text }) => text.replace(/\r?\n$/, '') },
  { name: 'a final Ctrl+Z',             apply: ({ text }) => `${text}\x1a` },
  { name: 'Ctrl+Z on a line',           apply: ({ text }) => `${text}\x1a\r\n` },
  { name: 'blank lines at the end',     apply: ({ text }) => `${text}\r\n  \r\n` },
  { name: 'a blank line at the start',  apply: ({ text }) => `\r\n${text}` },
  { name: 'blank lines between',        apply: ({ lines }) => joined(lines, '\r\n\r\n'), families: [...OF_ONE_LINE_RECORDS, 'tags', 'xml', 'html'] },
  { name: 'trimmed spaces',             apply: ({ lines }) => joined(lines.map((line) => line.replace(/ +$/, ''))) },
  { name: 'added spaces',               apply: ({ lines }) => joined(lines, '  \r\n') },
  { name: 'another extension',          apply: (original) => ({ ...fileOf(original, original.text), name: original.name.replace(/\.\w+$/, '.bak') }) },
  { name: 'a title',                    apply: ({ text }) => `${TITLE}\r\n\r\n${text}`, families: OF_LINES },
  { name: 'a total line',               apply: ({ text }) => `${text}Total: 1234.50\r\n`, families: OF_ONE_LINE_RECORDS, shows: true },

  inSpreadsheet('its own separator',    {}),
  inSpreadsheet('another separator',    { separator: (own) => (own === ';' ? ',' : ';') }),
  inSpreadsheet('tabs',                 { separator: () => '\t' }),
  inSpreadsheet('added quotes',         { quotes: 'always' }),
  inSpreadsheet('empty rows',           { table: (rows) => [...rows, [], []] }),
  inSpreadsheet('an empty column',      {}, { apply: (original) => joined(original.lines, `${separatorOf(original)}\r\n`) }),
  inSpreadsheet('a title row',          { table: (rows) => [[TITLE], [], ...rows] }),
  inSpreadsheet('a total row',          { table: (rows) => [...rows, ['Total', '', '1234.50']] }, { shows: true }),
  inSpreadsheet('a row of sums',        { table: (rows) => [...rows, ['Total', '19', '1234.50', '13016072209']] }, { shows: true }),
  inSpreadsheet('a bare sum',           { table: (rows) => [...rows, ['', '', '1234.50']] }, { shows: true }),
  inSpreadsheet('sep=;',                {}, { apply: (original) => `sep=;\r\n${resaved({ separator: () => ';' })(original)}` }),
  inSpreadsheet('decimal commas',       amounts((value) => value.replace('.', ','))),
  inSpreadsheet('grouped thousands',    amounts((value) => value.replace('.', ',').replace(/\B(?=(\d{3})+,)/g, ' '))),
  inSpreadsheet('Czech dates',          localDates((year, month, day) => `${+day}.${+month}.${year}`)),
  inSpreadsheet('American dates',       localDates((year, month, day) => `${+month}/${+day}/${year}`), { loses: true }),
  inSpreadsheet('ISO dates',            localDates((year, month, day) => `${year}-${month}-${day}`)),
  inSpreadsheet('lost zeros',           { cell: (text) => /^0\d{1,14}$/.test(text) && String(+text) }, { loses: true }),
  inSpreadsheet('lost digits',          { cell: (text) => /^\d{12,}$/.test(text) && Number(text).toExponential(5).toUpperCase() }, { loses: true }),
  {
    name: 'headings in capitals',
    families: ['delimited'],
    apply: ({ lines: [first = '', ...rest] }) => (/\d{4}/.test(first) ? undefined : joined([first.toUpperCase(), ...rest])),
  },
];
