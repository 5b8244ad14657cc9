// A table warns of the rows that its columns speak against. A run acts on those marks, and says what it did.
import type { Column } from '../../formats/table/credit-marks';
import { MARKED_NOT_TO_PAY, markerOf, NOT_MARKED_TO_PAY, PERHAPS_CREDIT, UNKNOWN_METHOD } from '../../formats/table/not-to-pay';
import { findingSentence, word } from '../../messages/translate';
import type { Params, RuleId, Severity } from '../../model/finding';
import type { BankDocument } from '../document/document';
import type { RecordView } from '../document/view';

/** A finding of a run, in words. */
export interface Remark {
  severity: Severity;
  rule: RuleId;
  message: string;
}

/** Why an item is left out unless the user ticks it. */
export interface Objection {
  whileHeld: Remark;
  onceTicked?: Remark;
}

export interface Treatment {
  /** It is deducted although it has no minus. */
  isTurned: boolean;
  objection?: Objection;
  /** What is said of it whenever it is taken. */
  remarks: Remark[];
}

const warning = (rule: RuleId, message: string): Remark => ({ severity: 'warning', rule, message });

/** Gives nothing for a row without a mark. */
export function treatmentIn(list: BankDocument): (row: RecordView, units?: bigint) => Treatment | undefined {
  const { table } = list.layout;
  const marksIn = table && !table.home ? markerOf(list.schema.fields, list.rows) : undefined;
  return (row, units = 0n) => {
    const { stop, credit, method } = marksIn?.(row) ?? {};
    if (!stop && !credit && !method) return undefined;
    const said = ({ key, label }: Column): Params => ({ heading: label, value: row.text(key) });
    const treatment: Treatment = { isTurned: false, remarks: [] };
    // A minus settles any doubt.
    if (credit && units > 0n) {
      const params = said(credit.column);
      treatment.isTurned = credit.credit === 'certain';
      // Under "Soll" stands only the figure.
      const value = /\p{L}/u.test(row.text(credit.column.key)) ? row.text(credit.column.key) : credit.column.label;
      treatment.remarks.push(
        treatment.isTurned
          ? warning('item-is-credit', findingSentence('item-is-credit', { value }))
          : warning(PERHAPS_CREDIT, word('paid-perhaps-credit', params)),
      );
      if (credit.credit === 'doubtful') treatment.objection = { whileHeld: warning(PERHAPS_CREDIT, word('held-perhaps-credit', params)) };
    }
    // Nothing is transferred for a credit note.
    if (method && !stop && units > 0n && !treatment.isTurned) {
      const params = said(method.column);
      treatment.remarks.push(warning(UNKNOWN_METHOD, findingSentence(UNKNOWN_METHOD, params)));
      if (method.holds) treatment.objection ??= { whileHeld: warning(UNKNOWN_METHOD, word('held-unknown-method', params)) };
    }
    if (stop) {
      const [rule, held] = row.has(stop.key)
        ? ([MARKED_NOT_TO_PAY, 'held-marked'] as const)
        : ([NOT_MARKED_TO_PAY, 'held-unmarked'] as const);
      treatment.objection = {
        whileHeld: warning(rule, word(held, said(stop))),
        onceTicked: warning(rule, findingSentence(rule, said(stop))),
      };
    }
    return treatment;
  };
}
