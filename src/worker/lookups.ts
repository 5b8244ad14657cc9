// Questions that the page asks about an open file without changing it.
import { checkField } from '../engine/check/field';
import { rulesOf } from '../engine/check/rule-list';
import { spellValue } from '../engine/document/spelling';
import { findingTitle, typedAmount } from '../messages/translate';
import type { Day } from '../model/day';
import type { Severity } from '../model/finding';
import { fromUnits, toUnits } from '../model/money';
import { parseExtraKey, roleKey, type FileRecord } from '../model/record';
import type { Form, Range, Search, Total } from '../protocol';
import { columnOf } from './columns';
import type { DeskFile } from './desk-file';
import type { CellAt } from './source';

/** A row's fields and those of its groups; without a row, the header's. */
export function formOf(deskFile: DeskFile, row?: number): Form {
  const { document } = deskFile;
  const { schema, layout, root } = document;
  const record = row === undefined ? root : deskFile.order.rows[row];
  if (!record) return { fields: [], marks: [] };
  const inHeader = [...schema.fieldsAt.file.map(({ key }) => key), ...Object.keys(root.values).filter(parseExtraKey)];
  const keys = row === undefined ? inHeader : deskFile.columns.list().map(({ key }) => key);
  const { cells, marks } = deskFile.cellsOf(record, keys);
  const variant = document.view(record).variant;
  const checked = Object.values(schema.checklistFor(variant)).flatMap(({ fields }) => [...fields.values()]);
  const rules = rulesOf(layout).filter((rule) => !rule.variant || rule.variant === layout.variants?.[variant ?? '']?.title);
  const fields = keys.map((key) => {
    const field = checked.find((candidate) => candidate.key === key);
    return {
      ...columnOf(document, key),
      ...(field && { required: field.need === 'required', max: field.type.max, codes: field.type.codes }),
      folded: field?.technical === true && !cells[key]?.mark,
      width: 0,
      cell: cells[key] ?? { value: '' },
      rules: [...new Set(rules.filter((rule) => rule.field === key).map(({ id }) => findingTitle(id)))],
    };
  });
  return { fields, marks };
}

/** What the bank would say to each of some days in a cell. */
export function judgeDays(
  deskFile: DeskFile,
  { row, key }: CellAt,
  days: readonly Day[],
): ({ severity: Severity; title: string } | undefined)[] {
  const { document } = deskFile;
  const view = document.view(deskFile.order.rows[row] ?? deskFile.order.rows.at(-1) ?? document.root);
  const field = document.schema.checklistFor(view.variant)[document.schema.levelOf(key) ?? 'row'].fields.get(key);
  return days.map((day) => {
    const fault = field && checkField(field, spellValue(field, day, view), view);
    return fault && { severity: fault.severity, title: findingTitle(fault.rule) };
  });
}

export function copyRange(deskFile: DeskFile, range: Range): string[][] {
  return deskFile.rowsAt(range).map((record) => {
    const row = deskFile.document.view(deskFile.details.shownAs(record));
    return range.keys.map((key) => {
      const value = row.reading(key);
      return value !== undefined && deskFile.document.schema.field(key)?.type.kind === 'amount'
        ? typedAmount(value)
        : (value ?? row.text(key));
    });
  });
}

/** How many cells of a selection are filled, and the sum of the amounts among them. */
export function measure(deskFile: DeskFile, range: Range): { count: number; sums: Pick<Total, 'amount' | 'currency'>[] } {
  const { document } = deskFile;
  const amountKeys = range.keys.filter(
    (key) => document.schema.field(key)?.type.kind === 'amount' && document.schema.levelOf(key) === 'row',
  );
  const sums = new Map<string, bigint>();
  let count = 0;
  const records = deskFile.rowsAt(range);
  const selected = new Set<FileRecord | undefined>(deskFile.details.any ? records : []);
  for (const record of records) {
    const row = document.view(deskFile.details.shownAs(record));
    for (const key of range.keys) if (row.text(key) !== '') count++;
    // A payment is in its entry's amount already, and a pending entry is added up with nothing else.
    if (selected.has(deskFile.details.entryOf(record)) || document.isPending(record)) continue;
    for (const key of amountKeys) {
      // A statement may keep an entry's sign in another field.
      const isPaid = [roleKey('amount'), ...document.schema.keysOf('amount')].includes(key) && row.has(key);
      const { currency, units } = isPaid ? document.tallyOf(record) : { currency: '', units: toUnits(row.value(key)) };
      if (units !== undefined) sums.set(currency, (sums.get(currency) ?? 0n) + units);
    }
  }
  return { count, sums: Array.from(sums, ([currency, units]) => ({ currency, amount: fromUnits(units) })) };
}

/** The match after or before a cell, or with a `step` of 0 from that cell on, going round at the end. */
export function find(
  deskFile: DeskFile,
  { text, keys }: Search,
  from: CellAt,
  step: -1 | 0 | 1,
): { cell?: CellAt; index: number; count: number } {
  const keysIn = deskFile.finder.keysWith({ text, keys });
  const matches: CellAt[] = [];
  deskFile.order.rows.forEach((record, row) => {
    for (const key of keysIn(deskFile.details.shownAs(record))) matches.push({ row, key });
  });
  const offset = ({ row, key }: CellAt): number => row - from.row || keys.indexOf(key) - keys.indexOf(from.key);
  const found = step < 0 ? matches.findLastIndex((cell) => offset(cell) < 0) : matches.findIndex((cell) => offset(cell) >= step);
  const index = found >= 0 ? found : step < 0 ? matches.length - 1 : 0;
  return { cell: matches[index], index, count: matches.length };
}

/** Where Ctrl and an arrow lead: to the end of a run of filled cells, else to the next filled cell, else to the edge. */
export function jump(deskFile: DeskFile, from: CellAt, keys: readonly string[], [down, right]: readonly [number, number]): CellAt {
  const cellAt = (steps: number): CellAt => ({ row: from.row + steps * down, key: keys[keys.indexOf(from.key) + steps * right] ?? '' });
  const isFilled = (steps: number): boolean | undefined => {
    const { row, key } = cellAt(steps);
    const record = deskFile.order.rows[row];
    return record && key ? deskFile.document.view(record).has(key) : undefined;
  };
  let steps = 0;
  if (isFilled(0) && isFilled(1)) while (isFilled(steps + 1)) steps++;
  else while (isFilled(steps + 1) !== undefined && !isFilled(++steps));
  return cellAt(steps);
}
