import type { Layout, NeutralRow, Table } from '../../model/layout';
import { parseExtraKey, walk, type FileRecord } from '../../model/record';
import { Refusal } from '../../model/refusal';
import type { BankDocument, Context } from '../document/document';
import { schemaOf } from '../document/schema';
import { statedVersionOf } from '../document/stated-version';
import { refuseUnknownNames } from '../edit/given-values';
import { refuseUnknownSettings } from '../open/open';
import { NAME_ORDER, NAME_ORDERS, type NameOrder } from '../payment/names';
import { assemble, finish, type AssemblyOptions } from './assemble';
import { recordsToCarry } from './carried-entries';
import { questionsOf, type Question } from './missing-values';
import { copyPlans, withoutColumns, type Plan } from './plans';
import type { ReportEntry } from './report-builder';
import { statementKeys } from './statement-lines';
import { homeOf, whyNotConvertible } from './targets';
import { versionPlans } from './versions';

export interface ConvertOptions {
  /** Set on every row of the result, by role or by the target's field key, or the choice of a decision. */
  answers?: NeutralRow;
  settings?: Context['settings'];
  /** By default, all that are not held back. */
  rows?: readonly FileRecord[];
  /** Converts to the source's own layout as to any other, which makes a camt.053.001.02 of any camt. */
  afresh?: boolean;
  /** The time of day at which the result is made, as `HH:MM:SS`. By default the source's. */
  time?: string;
}

export interface Conversion {
  document: BankDocument;
  report: ReportEntry[];
  questions: Question[];
}

export const stemOf = (document: BankDocument): string => document.storage.name.replace(/\.[^.]*$/, '');

/** Sets apart the answers that name no role or field: the order of names, and the layouts' settings. */
function choicesIn(
  all: NeutralRow,
  source: BankDocument,
  target: Layout,
): { answers: NeutralRow; settings: NeutralRow; nameOrder?: NameOrder } {
  const { [NAME_ORDER]: order, ...rest } = all;
  const nameOrder = NAME_ORDERS.find((known) => known === order);
  if (order !== nameOrder) throw new Refusal('unknown-term', { role: NAME_ORDER, value: order ?? '', values: NAME_ORDERS.join(', ') });
  const [answers, settings]: [Record<string, string>, Record<string, string>] = [{}, {}];
  for (const [name, value] of Object.entries(rest)) {
    const isConfirmed = source.layout.settings?.[name] !== undefined && source.view(source.root).setting(name) === value;
    if (target.settings?.[name] && !schemaOf(target).field(name)) settings[name] = value;
    else if (!isConfirmed) answers[name] = value;
  }
  refuseUnknownSettings([target], settings);
  return { answers, settings, nameOrder };
}

function extraKeysIn({ root }: BankDocument): string[] {
  const extras = new Set<string>();
  for (const record of walk(root)) for (const key in record.values) if (parseExtraKey(key)) extras.add(key);
  return [...extras];
}

const tableLayoutFor = (source: BankDocument, table: Table): Layout =>
  table.forLayout(homeOf(source.layout), source.layout.kind === 'statement' ? statementKeys(source) : extraKeysIn(source));

/** All that is settled before a document is built. A table's `layout` has the source's own columns. */
export function planConversion(
  source: BankDocument,
  target: Layout,
  { answers: all = {}, settings, afresh, time = source.context.clock.time, rows = recordsToCarry(source, target) }: ConvertOptions,
): { layout: Layout; plans: Plan[]; options: AssemblyOptions } {
  const refusal = whyNotConvertible(source.layout, target);
  if (refusal) throw refusal;
  const layout = target.table ? tableLayoutFor(source, target.table) : target;
  const { answers, nameOrder, ...chosen } = choicesIn(all, source, target);
  const keepsFields = target.table !== undefined || (homeOf(source.layout) === target && !afresh && !statedVersionOf(source));
  refuseUnknownNames(schemaOf(layout), keepsFields ? answers : withoutColumns(answers));
  return {
    layout,
    plans: keepsFields ? copyPlans(source, rows, layout, answers) : versionPlans(source, rows, layout, answers, nameOrder),
    options: {
      clock: { ...source.context.clock, time },
      settings: { ...(keepsFields && source.context.settings), ...settings, ...chosen.settings },
      stem: stemOf(source),
      answers: all,
    },
  };
}

/** A new document in another layout, with what that cost and what it still needs. The source is left as it is. */
export async function convert(source: BankDocument, target: Layout, given: ConvertOptions = {}): Promise<Conversion> {
  const { layout, plans, options } = planConversion(source, target, given);
  const assembly = await assemble(plans, layout, options);
  finish(assembly, [source]);
  const { document, report } = assembly;
  return { document, report, questions: questionsOf(document) };
}
