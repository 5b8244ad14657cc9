// Which rows of a list take from a debt although they have no minus: by their kind of document, and by their side of the ledger.
import type { FieldSpec } from '../../model/field';
import type { FileRecord } from '../../model/record';
import { headsDocumentKinds, kindOfDocument, namesInvoice, type DocumentKind } from './document-kinds';
import { mayHeadMethods } from './payment-methods';
import { headingSays, saysOnly } from './stop-words';

export interface Column extends FieldSpec {
  key: string;
  /** Those that are filled, of all the rows. */
  cells: readonly string[];
}

/** A row's text under a key. */
type Cells = (key: string) => string;

export interface CreditMark {
  column: Column;
  /** A `doubtful` row is better held back. An `unknown` one is only warned of, since it is more likely an invoice. */
  credit: 'certain' | 'doubtful' | 'unknown';
}

type Side = 'debit' | 'credit';

interface Kinds {
  column: Column;
  /** What a word that is not known counts as. */
  unknown?: CreditMark['credit'];
}

function kindsIn(column: Column): Kinds | undefined {
  const { label, role, cells } = column;
  const isHeadedSo = headsDocumentKinds(label);
  const mayBeSo = headingSays(label, 'kind') && !headingSays(label, 'account') && !mayHeadMethods(label);
  const hasCredits = (): boolean => headingSays(label, 'status') && [...new Set(cells)].some((cell) => kindOfDocument(cell) === 'credit');
  if (role || !(isHeadedSo || mayBeSo || hasCredits())) return undefined;
  const invoices = new Set([...new Set(cells)].filter((cell) => namesInvoice(cell) && kindOfDocument(cell) === 'invoice'));
  if (isHeadedSo) return { column, unknown: invoices.size > 0 ? 'doubtful' : 'unknown' };
  // "Document" may head the numbers, whose letters say too little.
  if (invoices.size === 0 || [...invoices].some((cell) => /\d/.test(cell))) return undefined;
  return { column, unknown: mayBeSo && cells.filter((cell) => invoices.has(cell)).length * 2 >= cells.length ? 'unknown' : undefined };
}

type SideOf = (cells: Cells) => { side: Side; column: Column } | undefined;

function sidesInOneColumn(column: Column): SideOf | undefined {
  const { key, label, role, cells } = column;
  const isSide = (cell: string): boolean => /^(s|h|soll|haben|dr|cr|wn|ma|md|dal|debit|credit)$/i.test(cell);
  if (role || cells.length === 0 || !(headingSays(label, 'side') || cells.every(isSide))) return undefined;
  // In a Czech ledger, the D beside MD is the credit side.
  const isCzech = /\bmd\b/i.test(label) || cells.some((cell) => /^md$/i.test(cell));
  const sideOf = (cell: string): Side | undefined =>
    saysOnly(cell, 'credit') || (isCzech && /^d$/i.test(cell)) ? 'credit' : saysOnly(cell, 'debit') ? 'debit' : undefined;
  return (cellOf) => {
    const side = sideOf(cellOf(key));
    return side && { side, column };
  };
}

/** Beside the amount, a ledger may have it again under "Soll" or under "Haben". */
function sidesInTwoColumns(columns: readonly Column[]): SideOf | undefined {
  const debits = columns.find(({ label }) => saysOnly(label, 'debit') && !/^d$/i.test(label));
  const credits = columns.find(({ label }) => saysOnly(label, 'credit') || /^d$/i.test(label));
  if (!debits || !credits) return undefined;
  return (cellOf) => {
    const [isDebit, isCredit] = [debits, credits].map(({ key }) => /[1-9]/.test(cellOf(key)));
    return isDebit === isCredit ? undefined : isDebit ? { side: 'debit', column: debits } : { side: 'credit', column: credits };
  };
}

/** The side of what is owed is that of the invoices. Where none is named, it is a supplier's credit side, clearly so if most rows are. */
function owedSide(rows: readonly { side?: Side; kind?: DocumentKind }[]): { side: Side; isClear: boolean; isUsual: boolean } | undefined {
  const count = (side: Side, among = rows): number => among.filter((row) => row.side === side).length;
  if (count('debit') === 0 || count('credit') === 0) return undefined;
  const invoices = rows.filter(({ kind }) => kind === 'invoice');
  const lead = count('credit', invoices) - count('debit', invoices);
  if (lead !== 0) return { side: lead > 0 ? 'credit' : 'debit', isClear: true, isUsual: true };
  const isUsual = count('credit') >= count('debit');
  return { side: isUsual ? 'credit' : 'debit', isClear: count('credit') > count('debit'), isUsual };
}

export interface CreditMarker {
  kindColumn?: Column;
  markOf(cells: Cells): CreditMark | undefined;
  /** Its kind or its side says that it is owed. */
  isOwed(cells: Cells): boolean;
}

export function creditMarker(columns: readonly Column[], rows: readonly FileRecord[]): CreditMarker | undefined {
  const kindColumns = columns.flatMap((column) => kindsIn(column) ?? []);
  const kinds = kindColumns.find(({ column }) => headsDocumentKinds(column.label)) ?? kindColumns[0];
  const kindOf = (cells: Cells): DocumentKind | undefined => kinds && kindOfDocument(cells(kinds.column.key));
  const [ledger] = [...columns.map(sidesInOneColumn), sidesInTwoColumns(columns)].flatMap((sideOf) => {
    if (!sideOf) return [];
    const all = rows.map(
      ({ values }): Cells =>
        (key) =>
          values[key] ?? '',
    );
    const owed = owedSide(all.map((cells) => ({ side: sideOf(cells)?.side, kind: kindOf(cells) })));
    return owed ? { sideOf, owed } : [];
  });
  if (!kinds && !ledger) return undefined;

  function byKind(cells: Cells): CreditMark | undefined {
    if (!kinds || !cells(kinds.column.key)) return undefined;
    const kind = kindOf(cells);
    const credit = kind === 'invoice' ? undefined : kind === 'credit' ? 'certain' : kind ? 'doubtful' : kinds.unknown;
    return credit && { column: kinds.column, credit };
  }

  function markOf(cells: Cells): CreditMark | undefined {
    const [own, mark, kind] = [ledger?.sideOf(cells), byKind(cells), kindOf(cells)];
    if (!ledger || !own) return mark;
    const { side, isClear, isUsual } = ledger.owed;
    if (own.side !== side) {
      if (mark?.credit === 'certain') return mark;
      return { column: own.column, credit: isClear && kind !== 'invoice' ? 'certain' : 'doubtful' };
    }
    if (!isClear) return mark ?? (isUsual ? undefined : { column: own.column, credit: 'unknown' });
    // The side settles a word that can mean either, but not one that contradicts it.
    return mark && (kind === 'credit' || kind === 'payment') ? { ...mark, credit: 'doubtful' } : undefined;
  }

  const isOwed = (cells: Cells): boolean =>
    kindOf(cells) === 'invoice' || (ledger?.owed.isClear === true && ledger.sideOf(cells)?.side === ledger.owed.side);

  return { kindColumn: kinds?.column, markOf, isOwed };
}
