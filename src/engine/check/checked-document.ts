import type { Layout } from '../../model/layout';
import { BankDocument, type Context, type Parts } from '../document/document';
import type { Checker } from '../document/findings';
import { perSchema } from '../document/schema';
import { dossierOf } from '../sent/dossier';
import { dateOrderRule } from './date-order';
import { checkRecord, isWellNumbered } from './record';
import { ValueChecker } from './values';

const batchRulesOf = perSchema(({ batchRules, fields, layout }) => {
  const dates = fields.filter((field) => field.type.kind === 'date');
  return layout.syntax.family === 'delimited' && !layout.table && dates.length > 0 ? [...batchRules, dateOrderRule(dates)] : batchRules;
});

function checkerFor(document: BankDocument): Checker {
  const [values, dossier] = [new ValueChecker(), dossierOf(document)];
  return {
    faultsOn(record, above) {
      const faults = document.isHeld(record) ? [] : checkRecord(document, record, above, values);
      if (!dossier.isAnswered) return faults;
      document.headerReads.noteAny();
      return [...dossier.faultsOn(record), ...faults];
    },
    isWellNumbered: (row) => isWellNumbered(document, row),
    get batchRules() {
      return batchRulesOf(document.schema);
    },
    forget: () => values.forget(),
  };
}

/** A document whose findings are those of its layout's rules and of the bank's answers. */
export const checkedDocument = (layout: Layout, parts: Parts, context: Context): BankDocument =>
  new BankDocument(layout, parts, context, checkerFor);
