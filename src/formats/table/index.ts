import { optional, type FieldKind, type Fields, type FieldSpec } from '../../model/field';
import { TABLE_KEYS, type Layout } from '../../model/layout';
import { partyFactOf, type Role } from '../../model/payment';
import { LEVELS, parseExtraKey } from '../../model/record';
import type { Sample, Syntax } from '../../model/syntax';
import { roleLabel } from '../../messages/roles';
import { bankingDayFrom, TARGET } from '../../rules/calendars';
import { delimited, sampleCells } from '../../syntax/delimited';
import { ENCODINGS } from '../../syntax/encoding/code-pages';
import { workbook } from '../../syntax/workbook';
import { cellType, habitsOf, type ColumnHabits } from './cells';
import { currencyInHeading, matchColumns, roleOfHeading } from './headings';

interface TableKind {
  id: string;
  title: string;
  extension: string;
  syntax: Syntax;
  /** Text that looks like a formula needs guarding. */
  guarded: boolean;
  cellsOf(sample: Sample): readonly (readonly string[])[];
}

const CELLS = { separator: ',', quotes: 'as-needed' } as const;

const KINDS: readonly TableKind[] = [
  {
    id: 'table.csv',
    title: 'CSV',
    extension: '.csv',
    guarded: true,
    syntax: delimited({
      ...CELLS,
      encodings: ENCODINGS,
      bom: 'written',
      headings: 'by-name',
      anyColumns: true,
      anySeparator: true,
      multiline: true,
    }),
    cellsOf: ({ lines }) => sampleCells(lines, CELLS, 8),
  },
  {
    id: 'table.xlsx',
    title: 'Excel',
    extension: '.xlsx',
    guarded: false,
    syntax: workbook({ books: ['xlsx', 'xls'], sheets: { row: { name: 'Rows', headings: true } } }),
    cellsOf: ({ sheets }) => sheets[0]?.rows ?? [],
  },
];

const USUAL_COLUMNS: readonly Role[] = ['creditor.name', 'creditor.account', 'amount', 'currency', 'date', 'message'];
const LAYOUT_HEADING = 'Layout';

const keyInHeading = (heading: string): string | undefined => / \[([^ ].*)\]$/.exec(heading)?.[1];

function kindOfRole(role: Role | undefined): FieldKind {
  const fact = (role && partyFactOf(role)?.[1]) ?? role ?? '';
  if (fact === 'amount') return 'amount';
  if (/^(date|valueDate|birthDate|mandate\.signed)$/.test(fact)) return 'date';
  return /^(account|iban|number|bank|bic|taxId|staffNumber|symbol\..*)$/.test(fact) ? 'identifier' : 'text';
}

function tableLayout(kind: TableKind, banks: readonly Layout[]): Layout {
  const column = (heading: string, role: Role | undefined, habits?: ColumnHabits): FieldSpec =>
    optional(heading, heading, cellType({ kind: kindOfRole(role) }, kind.guarded, habits), { role });
  const marker = (heading: string): FieldSpec => ({ ...column(heading, undefined), technical: true });

  /** Every field of a bank's layout, each headed by its label and its key. */
  const forLayout = (
    home: Layout,
    extraKeys: readonly string[],
    habits: (key: string) => ColumnHabits = () => ({ decimalMark: '.' }),
  ): Layout => {
    const fields = LEVELS.toReversed().flatMap((level) => Object.entries(home.records[level] ?? {}));
    const own = fields.map(([key, { label, type, role, technical, control }]): [string, FieldSpec] => [
      key,
      optional(label, home.table ? label : `${label} [${key}]`, cellType(type, kind.guarded, habits(key)), {
        role,
        technical: technical ?? control !== undefined,
      }),
    ]);
    if (home.table) return { ...plain, records: { row: Object.fromEntries(own) }, implies: home.implies };
    const extras = extraKeys.map((key) => [key, { ...column(parseExtraKey(key)?.name ?? key, undefined), name: `Other [${key}]` }]);
    const row: Fields = Object.fromEntries([
      ...own,
      ...extras,
      [TABLE_KEYS.group, marker('Group')],
      [TABLE_KEYS.layout, marker(LAYOUT_HEADING)],
    ]);
    const { kind: homeKind, country, implies, codecs, variantOf, settings } = home;
    return { ...plain, kind: homeKind, country, implies, codecs, variantOf, settings, records: { row }, table: { ...table, home } };
  };

  const homeIn = ([headings = [], first = []]: readonly (readonly string[])[], sample: Sample): Layout | undefined => {
    if (!headings.includes(LAYOUT_HEADING) || !headings.some(keyInHeading)) return undefined;
    // A line break within a cell of the first row moves its last cell to a later line.
    return (
      banks.find(({ id }) => id === first[headings.indexOf(LAYOUT_HEADING)]) ??
      banks.find(({ id }) => sample.lines.some((line) => line.replace(/["\s]+$/, '').endsWith(id)))
    );
  };

  const forFile: NonNullable<Layout['table']>['forFile'] = (sample, chosen = {}) => {
    const cells = kind.cellsOf(sample);
    const [headings = [], ...rows] = cells.slice(Math.max(0, headingRowIn(cells)));
    const habitsAt = (index: number): ColumnHabits => habitsOf(rows.map((row) => row[index] ?? ''));
    const home = homeIn(cells, sample);
    if (home) {
      const keys = headings.map(
        (heading) =>
          keyInHeading(heading) ??
          (heading === 'Group' ? TABLE_KEYS.group : heading === LAYOUT_HEADING ? TABLE_KEYS.layout : `row+${heading}`),
      );
      const whole = forLayout(home, keys.filter(parseExtraKey), (key) => habitsAt(keys.indexOf(key)));
      const inFileOrder = keys.map((key, index) => [
        key,
        { ...(whole.records.row[key] ?? column(headings[index] ?? '', undefined)), name: headings[index] },
      ]);
      return { ...whole, records: { row: Object.fromEntries(inFileOrder) } };
    }
    const roles = matchColumns(headings, rows).map((role, index) => (chosen[headings[index] ?? ''] ?? role) || undefined);
    const row = Object.fromEntries(
      headings.map((heading, index) => [`column${index + 1}`, column(heading, roles[index], habitsAt(index))]),
    );
    const currency = currencyInHeading(headings[roles.indexOf('amount')] ?? '');
    return { ...plain, records: { row }, implies: currency ? { currency } : undefined };
  };

  const table = { forFile, forLayout };
  const plain: Layout = {
    id: kind.id,
    kind: 'any',
    direction: 'both',
    bank: 'Plain table',
    title: kind.title,
    source: { document: 'one line a row, under headings' },
    syntax: kind.syntax,
    extension: kind.extension,
    table,
    recognise(sample) {
      const cells = kind.cellsOf(sample);
      return homeIn(cells, sample) ? 1.1 : headingRowIn(cells) >= 0 ? 0.3 : 0;
    },
    records: { row: Object.fromEntries(USUAL_COLUMNS.map((role, index) => [`column${index + 1}`, column(roleLabel(role), role)])) },
    example(today) {
      const shared = { currency: 'EUR', date: bankingDayFrom(today, TARGET, 1) };
      return [
        {
          ...shared,
          'creditor.name': 'Weber Druck GmbH',
          'creditor.account': 'DE89370400440532013000',
          amount: '1840.00',
          message: 'Invoice 2291',
        },
        {
          ...shared,
          'creditor.name': 'Atelier Morel',
          'creditor.account': 'FR1420041010050500013M02606',
          amount: '312.45',
          message: 'Invoice 77',
        },
      ];
    },
  };
  return plain;
}

/** The row that names the columns, which may stand under a title: the first to name a payment's parts. */
function headingRowIn(cells: readonly (readonly string[])[]): number {
  return cells.slice(0, 10).findIndex((row, index) => {
    const named = row.filter((heading) => roleOfHeading(heading) ?? keyInHeading(heading)).length;
    return named >= 2 || (named === 1 && matchColumns(row, cells.slice(index + 1)).filter(Boolean).length >= 2);
  });
}

/** The plain tables, which can hold any of the banks' layouts. */
export const tableLayouts = (banks: readonly Layout[]): Layout[] => KINDS.map((kind) => tableLayout(kind, banks));
