import type { Field } from '../../model/field';
import { offeredFix } from '../../model/finding';
import { batchRule, type BatchRule } from '../../model/rule';
import { parseTypedDay, type DayOrder } from '../../model/typed';
import type { RecordView } from '../view';

const ORDERS: readonly DayOrder[] = ['day-first', 'month-first'];

/** A spreadsheet writes all of a file's dates in one order, so those with one reading tell how `03/04/2026` is meant. */
export const dateOrderRule = (fields: readonly Field[]): BatchRule =>
  batchRule(
    'date-order',
    'warning',
    fields.map(({ key }) => key),
    function* (file) {
      const { document } = file as RecordView;
      const cells = fields.flatMap(({ key, level }) =>
        document
          .within(document.root, level)
          .filter(({ values }) => values[key]?.includes('/'))
          .map((record) => ({ record: document.view(record), key, text: record.values[key] ?? '' })),
      );
      const texts = [...new Set(cells.map(({ text }) => text))].filter((text) => ORDERS.some((order) => parseTypedDay(text, order)));
      const [order, rival] = ORDERS.filter((candidate) => texts.every((text) => parseTypedDay(text, candidate)));
      for (const { record, key, text } of order && !rival ? cells : []) {
        const meant = parseTypedDay(text, order);
        if (meant && meant !== record.value(key)) yield { at: record, field: key, params: { meant }, fix: offeredFix(meant) };
      }
    },
  );
