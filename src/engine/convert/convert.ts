import type { Layout, NeutralRow } from '../../model/layout';
import type { FileRecord } from '../../model/record';
import type { BankDocument, Context } from '../document';
import { refuseUnknownNames } from '../edit/answers';
import { schemaOf } from '../schema';
import { assembleAndReport, finish } from './assemble';
import type { BuildOptions } from './build';
import type { ReportEntry } from './ledger';
import { copyPlans, paymentPlans, type Plan } from './plans';
import { questionsOf, type Question } from './questions';
import { recordsToCarry } from './statements';
import { tableLayoutFor } from './tables';
import { homeOf, whyNotConvertible } from './targets';

export interface ConvertOptions {
  /** Set on every row of the result, by role or by the target's field key. */
  answers?: NeutralRow;
  settings?: Context['settings'];
  /** By default, all that are not held back. */
  rows?: readonly FileRecord[];
  /** Converts to the source's own layout as to any other, which makes a camt.053.001.02 of any camt. */
  afresh?: boolean;
}

export interface Conversion {
  document: BankDocument;
  report: ReportEntry[];
  questions: Question[];
}

export const stemOf = (document: BankDocument): string => document.storage.name.replace(/\.[^.]*$/, '');

/** All that is settled before a document is built. A table's `layout` has the source's own columns. */
export function planConversion(
  source: BankDocument,
  target: Layout,
  { answers = {}, settings, afresh, rows = recordsToCarry(source, target) }: ConvertOptions,
): { layout: Layout; plans: Plan[]; options: BuildOptions } {
  const refusal = whyNotConvertible(source.layout, target);
  if (refusal) throw refusal;
  const layout = target.table ? tableLayoutFor(source, target.table) : target;
  refuseUnknownNames(schemaOf(layout), answers);
  const keepsFields = target.table !== undefined || (homeOf(source.layout) === target && !afresh);
  return {
    layout,
    plans: (keepsFields ? copyPlans : paymentPlans)(source, rows, layout, answers),
    options: {
      clock: source.context.clock,
      settings: settings ?? (keepsFields ? source.context.settings : undefined),
      stem: stemOf(source),
    },
  };
}

/** A new document in another layout, with what that cost and what it still needs. The source is left as it is. */
export async function convert(source: BankDocument, target: Layout, given: ConvertOptions = {}): Promise<Conversion> {
  const { layout, plans, options } = planConversion(source, target, given);
  const assembly = await assembleAndReport(plans, layout, options);
  finish(assembly, [source]);
  const { document, report } = assembly;
  return { document, report, questions: questionsOf(document) };
}
