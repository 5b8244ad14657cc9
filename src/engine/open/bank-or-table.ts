import { CSV } from '../../formats/table/csv-kind';
import { splitsIntoColumns } from '../../formats/table/text';
import { localClock } from '../../model/day';
import type { Fault } from '../../model/finding';
import { grouped } from '../../model/grouped';
import type { Layout } from '../../model/layout';
import type { FileRecord } from '../../model/record';
import type { Sample } from '../../model/syntax';
import { parseTypedAmount, parseTypedDay } from '../../model/typed';
import { looksLikeIban } from '../../rules/iban';
import { headingKey } from '../../syntax/delimited/sample';
import { encode } from '../../syntax/encoding/code-pages';
import { checkedDocument } from '../check/checked-document';
import type { BankDocument } from '../document/document';
import { schemaOf, type CheckedField } from '../document/schema';
import type { RecordView } from '../document/view';

/** How a text reads better: as a bank's file, as a plain table, or so nearly as well as both that the user must say. */
export type Weighing = 'bank' | 'rather-bank' | 'rather-table' | 'table';

const LINES_TRIED = 20;
/** Tags, keys and markup leave no doubt. */
const LIKE_TABLES: readonly string[] = ['delimited', 'fixed-width', 'lines'];
const WRONG_WIDTH: readonly string[] = ['missing-cells', 'surplus-cells'];

/** What a spreadsheet does to a value leaves it the same kind of value. */
const isMendable = ({ severity, fix, rule }: Fault): boolean => severity === 'warning' || fix !== undefined || rule === 'digits-lost';

/** 1 where a cell holds what only its field would, -1 where it holds something else. Free text and an empty optional cell say nothing. */
function signOf({ key, type, need, role }: CheckedField, row: RecordView): number {
  const text = row.record.values[key];
  if (text === undefined) return need === 'required' ? -1 : 0;
  if (type.kind === 'text') return /name$/i.test(role ?? key) && (!/\p{L}/u.test(text) || looksLikeIban(text)) ? -1 : 0;
  const fault = type.check(text, row);
  if (type.kind === 'date') return !fault || fault.fix || parseTypedDay(text, 'day-first') || parseTypedDay(text, 'month-first') ? 1 : -1;
  if (type.kind === 'amount') return !fault || parseTypedAmount(text) || type.read(text, row) || isMendable(fault) ? 1 : -1;
  if (type.kind === 'code') return !fault || fault.fix?.safe ? 1 : -1;
  if (fault && /\D/.test(text) && parseTypedDay(text)) return -1;
  if (fault) return isMendable(fault) || (fault.rule.startsWith('iban-') && looksLikeIban(text)) ? 1 : -1;
  // Many identifiers take any characters.
  return /\d|^[A-Z]+$/.test(text) ? 1 : 0;
}

interface Signs {
  /** The columns, and the header's fields and headings, that are as the layout has them. */
  signs: number;
  /** Those that are not, in most rows. A faulty file has its faults here and there, and a file in another layout has the same in every row. */
  doubts: number;
  rows: number;
  /** Whether the layout found its own headings, or has them and misses them. */
  headings?: 'found' | 'missing';
}

const hasWrongWidth = ({ source, values }: FileRecord): boolean =>
  source?.faults?.some(({ rule }) => WRONG_WIDTH.includes(rule)) || Object.keys(values).some((key) => /\+cell \d+$/.test(key));

/** A sign in half of the rows is a whole one, since optional cells are often empty. */
function columnsIn(document: BankDocument, records: readonly FileRecord[]): Pick<Signs, 'signs' | 'doubts'> {
  const isUsual = (count: number): boolean => count > records.length * 0.7;
  const cells = records.flatMap((record) => {
    const row = document.view(record);
    const fields = record.level === 'loose' ? [] : [...document.schema.checklistFor(row.variant)[record.level].fields.values()];
    return fields.filter(({ part }) => !part).map((field) => ({ key: field.key, sign: signOf(field, row) }));
  });
  const isShifted = isUsual(records.filter(hasWrongWidth).length);
  let [signs, doubts] = [0, 0];
  for (const column of grouped(cells, ({ key }) => key).values()) {
    const [fitting = 0, unfit = 0] = [1, -1].map((wanted) => column.filter(({ sign }) => sign === wanted).length);
    // A separator too many or too few is one mistake, and the cells after it say nothing.
    if (isUsual(unfit) && isShifted) break;
    if (isUsual(unfit)) doubts++;
    else if (fitting >= unfit) signs += Math.min(1, (2 * fitting) / records.length);
  }
  return { signs, doubts: doubts + Number(isShifted) };
}

/** Reads the first lines in a layout, and counts what speaks for it and against it. */
async function evidenceFor(layout: Layout, { name, lines }: Sample): Promise<Signs> {
  const { shape, fieldsAt } = schemaOf(layout);
  const bytes = encode(`${lines.slice(0, LINES_TRIED).join('\r\n')}\r\n`, 'utf-8');
  const parsed = await layout.syntax.read([{ name, bytes }], shape, 'utf-8');
  const document = checkedDocument(layout, { ...parsed, name, blank: parsed }, { clock: localClock() });
  const { root, rows } = document;
  const firstLine = root.source?.text ?? '';
  const [header, body] = [columnsIn(document, firstLine ? [root] : []), columnsIn(document, rows)];

  const hasHeader = fieldsAt.file.some(({ part }) => !part);
  const headings = new Set(hasHeader ? [] : firstLine.split(/[;,\t|"]/).map(headingKey));
  const named = fieldsAt.row.filter((field) => headings.has(headingKey(field.name))).length;
  const isBeheaded = !hasHeader && parsed.codec.faultsOf(root).some(({ rule }) => rule === 'missing-opening-line');
  const inFileName = Object.keys(layout.naming?.read?.(name) ?? {}).length;
  return {
    signs: header.signs + body.signs + named + inFileName,
    doubts: header.doubts + body.doubts,
    rows: rows.length,
    headings: named > 1 ? 'found' : isBeheaded ? 'missing' : undefined,
  };
}

/** A doubt outweighs a sign, since any list has an account and an amount somewhere. So do headings of the user's own. */
const DOUBT = 2;
/** In a row or two, a slip cannot be told from another order of columns. */
const DOUBT_IN_FEW_ROWS = 1.5;

function weighing(signs: number, against: number): Weighing {
  const share = against === 0 ? 1 : signs / (signs + against);
  return share >= 0.7 ? 'bank' : share >= 0.65 ? 'rather-bank' : share >= 0.55 ? 'rather-table' : 'table';
}

/** Whether a text that a bank's layout has recognised reads better as that than as a plain table. */
export async function weighedAgainstTable(layout: Layout, sample: Sample): Promise<Weighing> {
  if (!LIKE_TABLES.includes(layout.syntax.family) || !splitsIntoColumns(sample.lines.slice(0, LINES_TRIED))) return 'bank';
  const { signs, doubts, rows, headings } = await evidenceFor(layout, sample);
  const against = doubts * (rows > 2 ? DOUBT : DOUBT_IN_FEW_ROWS);
  // Looking for headings takes longer than checking a small file.
  if (weighing(signs, against + DOUBT) === 'bank') return 'bank';
  const table = CSV.find(sample);
  if (table.score === 0) return 'bank';
  if (table.headings.length > 0) return weighing(signs, against + (headings === 'found' ? 0 : DOUBT));
  const weighed = weighing(signs, against);
  // Without its headings a layout may not know its columns, and without decimals a table does not know its amounts.
  const isTableBlind = weighed === 'rather-table' && !table.rows.some((cells) => cells.some((cell) => /\d[.,]\d\d?$/.test(cell)));
  return weighed !== 'bank' && ((headings === 'missing' && signs > 0) || isTableBlind) ? 'rather-bank' : weighed;
}
