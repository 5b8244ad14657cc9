import { defineRule } from '../../../messages/define-rule';
import { numberedKeys } from '../../../model/field';
import { error } from '../../../model/finding';
import type { Values } from '../../../model/record';
import type { Syntax } from '../../../model/syntax';
import { delimited, type CellDialect } from '../../../syntax/delimited';
import { filled, type PartCodec } from '../../../syntax/lines';

export const CELLS: CellDialect = { separator: ',', quotes: 'as-needed' };
export const [WIDTH, LINES] = [35, 4];

// prettier-ignore
export const COLUMNS = [
  'orderType', 'dueDate', 'amount', 'payerBank', 'mode', 'payerAccount', 'payeeAccount', 'payer', 'payee', 'fees', 'payeeBank', 'title',
  'spare1', 'spare2', 'classification', 'note',
];
const UNQUOTED = ['orderType', 'dueDate', 'amount', 'payerBank', 'mode', 'fees', 'payeeBank'];
const SPLIT_KEYS = ['vat', 'supplierNip', 'invoice'];
const PARTIES = ['payer', 'payee'];

/** The parts of a split payment's title, or else the title as it is. */
export function unpackedTitle(title: string): Values {
  const [, vat, supplierNip, invoice, rest] = /^\/VAT\/(.*?)\/IDC\/(.*?)\/INV\/(.*?)(?:\/TXT\/(.*))?$/.exec(title) ?? [];
  return filled(vat === undefined ? { title } : { vat, supplierNip, invoice, title: rest });
}

export const packedTitle = ({ vat = '', supplierNip = '', invoice = '', title = '' }: Values): string =>
  vat || supplierNip || invoice ? `/VAT/${vat}/IDC/${supplierNip}/INV/${invoice}${title && `/TXT/${title}`}` : title;

/** A full line runs on into the next, and a shorter one ends a word. A split payment's lines always run on. */
function joined(lines: readonly string[]): string {
  const runsOn = (line: string): boolean => line.length >= WIDTH || lines[0]?.startsWith('/VAT/') === true;
  return lines
    .map((line) => (runsOn(line) ? line : `${line} `))
    .join('')
    .replace(/ +/g, ' ')
    .trim();
}

/** Between words where four lines hold that, so that an invoice's number stays on one. */
function brokenUp(title: string, betweenWords = !title.startsWith('/VAT/')): string[] {
  const lines: string[] = [];
  let rest = title;
  while (rest.length > WIDTH) {
    const space = betweenWords ? rest.lastIndexOf(' ', WIDTH) : -1;
    const isFull = space < 0 || space === WIDTH;
    lines.push(rest.slice(0, isFull ? WIDTH : space));
    rest = rest.slice(isFull ? WIDTH : space + 1);
  }
  return betweenWords && lines.length >= LINES ? brokenUp(title, false) : [...lines, rest];
}

const ELIXIR_TITLE_LINES = defineRule('elixir-title-lines', {
  title: 'Title not in lines',
  sentence: 'The title must be in at most four lines of 35 characters, with “|” between them. Break it into lines again.',
  concern: 'form',
});

function fieldsIn({ payer = '', payee = '', title = '', ...others }: Values): Values {
  const values = { ...others, ...unpackedTitle(joined(title.split('|'))) };
  for (const [party, text] of Object.entries({ payer, payee })) {
    const lines = text.replace(/\|+$/, '').split('|');
    // Surplus lines stay in sight, in the last.
    lines.push(lines.splice(LINES - 1).join('|'));
    filled(Object.fromEntries(lines.map((line, index) => [`${party}${index + 1}`, line])), values);
  }
  return values;
}

function cellsOf(values: Values): Values {
  const parties = PARTIES.map(
    (party) =>
      [
        party,
        numberedKeys(party, LINES)
          .map((key) => values[key] ?? '')
          .join('|')
          .replace(/\|+$/, ''),
      ] as const,
  );
  const others = Object.entries(values).filter(([key]) => !SPLIT_KEYS.includes(key));
  return filled({
    ...Object.fromEntries([...others.filter(([key]) => key !== 'title'), ...parties]),
    title: brokenUp(packedTitle(values)).join('|'),
  });
}

function unpack(cells: PartCodec, { separator }: CellDialect): PartCodec {
  const emptyLine = (values: Values): string =>
    COLUMNS.slice(0, values.note ? undefined : -1)
      .map((key) => (UNQUOTED.includes(key) ? '' : '""'))
      .join(separator);
  return {
    read(text, context) {
      const { values, faults } = cells.read(text, context);
      const lines = (values.title ?? '').replace(/\|+$/, '').split('|');
      const isUnfit = (lines.length > LINES || lines.some((line) => line.length > WIDTH)) && joined(lines).length <= LINES * WIDTH;
      const fault = error(ELIXIR_TITLE_LINES, { field: 'title', fix: { safe: true, action: 'rewrite-record' } });
      return { values: fieldsIn(values), faults: faults ?? (isUnfit ? [fault] : undefined) };
    },
    write(values, context, previous) {
      const isKept = previous && (previous.values.note || !values.note);
      return cells.write(
        cellsOf(values),
        context,
        isKept ? { text: previous.text, values: cellsOf(previous.values) } : { text: emptyLine(values), values: {} },
      );
    },
    refuses: ({ key }, text) =>
      key !== 'note' && text.includes('|') ? error('holds-separator', { params: { separator: '|' }, marks: '|' }) : undefined,
  };
}

export const elixirSyntax: Syntax = delimited({
  ...CELLS,
  encodings: ['windows-1250', 'cp852', 'iso-8859-2', 'utf-8'],
  lineEnd: '\r\n',
  columns: () => COLUMNS,
  minCells: COLUMNS.length - 1,
  unpack,
});
