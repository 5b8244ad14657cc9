import type { Field } from '../../model/field';
import { offeredFix } from '../../model/finding';
import type { FileRecord } from '../../model/record';
import { batchRule, type BatchRule } from '../../model/rule';
import { parseTypedDay, type DayOrder } from '../../model/typed';
import type { RecordView } from '../document/view';

const ORDERS: readonly DayOrder[] = ['day-first', 'month-first'];

/** The records whose date has a slash, by its text. A batch has many rows and few dates. */
function slashedIn(records: readonly FileRecord[], key: string): Map<string, [FileRecord, ...FileRecord[]]> {
  const byText = new Map<string, [FileRecord, ...FileRecord[]]>();
  for (const record of records) {
    const text = record.values[key];
    if (text?.includes('/') && !byText.get(text)?.push(record)) byText.set(text, [record]);
  }
  return byText;
}

/** A spreadsheet writes all of a file's dates in one order, so those with one reading tell how `03/04/2026` is meant. */
export const dateOrderRule = (fields: readonly Field[]): BatchRule =>
  batchRule(
    'date-order',
    'warning',
    fields.map(({ key }) => key),
    function* (file) {
      const { document } = file as RecordView;
      // A year that comes first must not be taken for a day.
      const columns = fields
        .filter(({ type }) => !type.pattern?.startsWith('YY/'))
        .map(({ key, level }) => ({ key, byText: slashedIn(document.within(document.root, level), key) }));
      const texts = columns
        .flatMap(({ byText }) => [...byText.keys()])
        .filter((text) => ORDERS.some((order) => parseTypedDay(text, order)));
      const [order, rival] = ORDERS.filter((candidate) => texts.every((text) => parseTypedDay(text, candidate)));
      for (const { key, byText } of order && !rival ? columns : []) {
        for (const [text, records] of byText) {
          const meant = parseTypedDay(text, order);
          if (!meant || meant === document.view(records[0]).value(key)) continue;
          for (const record of records) yield { at: document.view(record), field: key, params: { meant }, fix: offeredFix(meant) };
        }
      }
    },
  );
