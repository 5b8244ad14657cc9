import { defineRule } from '../../messages/define-rule';
import { cellErrorIn } from '../../model/cell-errors';
import type { Fields } from '../../model/field';
import { warning, type Fault } from '../../model/finding';
import { fromUnits, toUnits } from '../../model/money';
import { newRecord, type FileRecord, type Values } from '../../model/record';
import { fileRule, type RecordRule } from '../../model/rule';
import type { Syntax } from '../../model/syntax';
import { isCurrency } from '../../rules/currencies';
import { lazy } from '../../speed/lazy';
import { isRecordAbove, ONCE_UNREAD } from '../../syntax/lines/above-headings';
import { currencyInCell, readAmount, type ColumnHabits } from './cells';
import { isAccount, isAmount } from './columns';
import { isPayment, type Cells } from './grid';
import { bare } from './headings';
import type { Line, Sum } from './lines';
import { sumsIn } from './sums';
import { earlyTotalLabel, totalLabel } from './total-words';

/** Why a row is no payment, or may be none. */
export type Skipped = ReadonlyMap<FileRecord, Fault>;

/** What a row has from a merged cell is left out, since an edit may undo the merge. */
function signatureOf({ source }: FileRecord): string {
  const own = Object.entries(source?.values ?? {}).filter(([key]) => !source?.look?.merged?.includes(key));
  return JSON.stringify(own.sort());
}

/** Tells the rows by their cells, as it must in a file that is read again. */
export function byCells(skipped: Skipped): Pick<Skipped, 'get'> {
  const faults = lazy(() => new Map(Array.from(skipped, ([record, fault]) => [signatureOf(record), fault])));
  return { get: (record) => (skipped.size > 0 ? faults().get(signatureOf(record)) : undefined) };
}

/** The sums that a total could be: of all the rows so far, of those in one currency, or of those since the last total. */
class RunningSums {
  private readonly sums = new Map<string, { units: bigint; count: number }>();
  private unreadable = false;

  /** A total may or may not take in the rows above the headings. */
  add(units: bigint | undefined, currency: string, isAbove = false): void {
    this.unreadable ||= units === undefined;
    const withAbove = isAbove || this.sums.has('with above') ? ['with above', `with above in ${currency}`] : [];
    for (const name of isAbove ? withAbove : ['all', 'latest', `in ${currency}`, ...withAbove]) {
      const sum = this.sums.get(name) ?? { units: 0n, count: 0 };
      this.sums.set(name, { units: sum.units + (units ?? 0n), count: sum.count + 1 });
    }
  }

  restart(): void {
    this.sums.delete('latest');
  }

  include(units: bigint | undefined, leastCount: number): boolean {
    return [...this.sums.values()].some((sum) => sum.units === units && sum.count >= leastCount);
  }

  /** The sum of the rows since the last total, where it is known and is not the stated one. */
  instead(units: bigint | undefined): string | undefined {
    const sum = this.sums.get('latest') ?? this.sums.get('all');
    return units === undefined || this.unreadable || !sum || this.include(units, 1) ? undefined : fromUnits(sum.units);
  }
}

/** Whether a row has nothing but figures and a word for their sum. An account, a date or a message makes it a payment. */
function isTotal(
  values: Values,
  fields: Fields,
  units: bigint | undefined,
  sums: RunningSums,
  judge: typeof totalLabel,
): boolean | 'perhaps' {
  const labels: [string, string][] = [];
  for (const key in values) {
    const [cell = '', field] = [values[key], fields[key]];
    const mayBeSummed = !field || field.type.kind === 'amount' || (!field.role && field.type.kind === 'text' && !/^\d{7,}$/.test(cell));
    if (isCurrency(cell) || (mayBeSummed && (isAmount(cell) || /^\d+ \p{L}+$/u.test(cell)))) continue;
    if (labels.push([key, cell]) > 1) return false;
  }
  const [key = '', label] = labels[0] ?? [];
  if (label === undefined) return sums.include(units, 1);
  const kind = judge(label);
  if (!kind) return false;
  const isPlain = kind === 'plain';
  const mayBeName = /name$/i.test(fields[key]?.role ?? '') && !label.includes(':');
  // Total and Suma are firms too.
  if (!mayBeName || (isPlain && !/^(total|suma?)$/.test(bare(label)))) return true;
  return isPlain ? sums.instead(units) === undefined || 'perhaps' : sums.include(units, 2);
}

export interface Reading {
  habits(key: string): ColumnHabits;
  headed: boolean;
  /** As early drafts had it, when only a word told a total. */
  asStored?: boolean;
}

const SKIPPED_NOTE = defineRule('skipped-note', {
  title: 'Note skipped',
  sentence: 'Line {{line}} (“{{value}}”) has no amount and no account, and is skipped.',
});

const SKIPPED_HEADINGS = defineRule('skipped-headings', {
  title: 'Headings skipped',
  sentence: 'Line {{line}} repeats the headings, and is skipped.',
  concern: 'form',
});

const SKIPPED_WRONG_TOTAL = defineRule('skipped-wrong-total', {
  title: 'Total differs',
  sentence:
    'Line {{line}} looks like a total, so it is not counted as a payment. It states {{stated, amount}}, but the rows above it add up to {{sum, amount}}. Check that none is missing.',
});

const SKIPPED_TOTAL = defineRule('skipped-total', {
  title: 'Total skipped',
  sentence: 'Line {{line}} (“{{value}}”) looks like a total, so it is not counted as a payment.',
});

const PERHAPS_TOTAL = defineRule('perhaps-total', {
  title: 'Total or payment?',
  sentence: 'This row is counted as a payment, since it is not the sum of those above it. If it is a total, remove it.',
});

const PERHAPS_SUM = defineRule('perhaps-sum', {
  title: 'Total or payment?',
  sentence: 'This row is counted as a payment, though its amount is the sum of other rows. If it is a total, remove it.',
});

/** The rows that are no payments: totals, the headings over again, titles of groups, and notes before or after all the payments. */
export function skippedRows(root: FileRecord, fields: Fields, { habits, headed, asStored }: Reading): Skipped {
  const keyOf = (role: string): string => Object.keys(fields).find((key) => fields[key]?.role === role) ?? '';
  const [amountKey, currencyKey] = [keyOf('amount'), keyOf('currency')];
  const lines = root.children.map((record, index): Line => {
    const cell = record.values[amountKey] ?? '';
    const currency = record.values[currencyKey] ?? currencyInCell(cell) ?? '';
    const signed = (): string => (!asStored && currencyInCell(cell)) || currency;
    return { record, index, currency, units: toUnits(readAmount(cell, habits(amountKey), signed) ?? '') };
  });
  const byArithmetic = asStored || !amountKey ? new Map<FileRecord, Sum>() : sumsIn(lines, fields);
  const isInGroups = [...byArithmetic.values()].filter((sum) => sum === 'proved' || sum === 'stated').length > 1;
  const skipped = new Map<FileRecord, Fault>();
  const sums = new RunningSums();
  const isHeadings = (values: Values): boolean =>
    Object.keys(values).length > 1 && Object.keys(values).every((key) => values[key] === fields[key]?.name);
  const isValue = (text: string): boolean => isAccount(text) || /\d{6}/.test(text) || (!asStored && cellErrorIn(text) !== undefined);
  let notes: FileRecord[] = [];
  let [apart, started] = [true, false];
  const skipNotes = (): void => notes.forEach((note) => skipped.set(note, warning(SKIPPED_NOTE)));
  const last = root.children.findLast(({ values }) => /\d/.test(values[amountKey] ?? ''));

  const above = new Set(root.children.slice(0, ONCE_UNREAD.get(root) ?? 0));

  for (const { record, units, currency } of lines) {
    const { level, values, source } = record;
    if (level === 'loose') {
      apart = true;
      continue;
    }
    if (above.has(record)) {
      sums.add(units, currency, true);
      continue;
    }
    const cell = values[amountKey] ?? '';
    const sum = byArithmetic.get(record);
    const isDamaged = source?.faults?.some((fault) => fault.masksFields);
    const total =
      sum === 'proved' || sum === 'stated' || (!isDamaged && isTotal(values, fields, units, sums, asStored ? earlyTotalLabel : totalLabel));
    const isText = (): boolean => amountKey !== '' && !/\d/.test(cell) && !Object.values(values).some(isValue);
    const isTitle = (): boolean =>
      source?.look?.caption
        ? !Object.values(values).some(isAccount) && units === undefined && !cellErrorIn(cell)
        : apart && isInGroups && Object.keys(values).length === 1 && isText();
    if (isHeadings(values)) skipped.set(record, warning(SKIPPED_HEADINGS));
    else if (total === true || (total && record === last)) {
      const [other, stated] = [sum === 'proved' ? undefined : sums.instead(units), fromUnits(units ?? 0n)];
      skipped.set(record, other ? warning(SKIPPED_WRONG_TOTAL, { params: { sum: other, stated } }) : warning(SKIPPED_TOTAL));
      sums.restart();
      apart = true;
    } else if (isTitle()) skipped.set(record, warning(SKIPPED_NOTE));
    else if (apart && (started || !headed) && isText()) notes.push(record);
    else {
      if (total || sum) skipped.set(record, warning(total || sum === 'named' ? PERHAPS_TOTAL : PERHAPS_SUM));
      if (!started) skipNotes();
      if (cell) sums.add(units, currency);
      [notes, apart, started] = [[], false, true];
    }
  }
  if (started) skipNotes();
  return skipped;
}

const ABOVE_HEADINGS = defineRule('above-headings', {
  title: 'Row above the headings',
  sentence: '“{{value}}” is above the headings, and was read as a row. If it is only a title, remove that row.',
});

const SKIPPED_ABOVE_HEADINGS = defineRule('skipped-above-headings', {
  title: 'Line above the headings skipped',
  sentence: '“{{value}}” is above the headings, and is not counted. If it is a payment, move it below them.',
});

/** What stands above the headings and is read as a row, or looks like a payment although it does not fit the columns. */
export const doubtsAbove = (titles: readonly Cells[], fields: Fields): RecordRule[] =>
  titles.flatMap((cells) => {
    const id = isRecordAbove(cells, Object.values(fields)) ? ABOVE_HEADINGS : isPayment(cells) && SKIPPED_ABOVE_HEADINGS;
    return id ? fileRule(id, 'warning', undefined, () => ({ value: cells.filter(Boolean).join(' ') })) : [];
  });

const SKIPPED_EMPTY = defineRule('skipped-empty', {
  title: 'Empty row skipped',
  sentence: 'Line {{line}} is empty, and is skipped. The rows below it are read.',
  concern: 'form',
});

/** Turns the skipped rows into loose lines, each with its warning, and marks the empty ones that stand between others. */
export function setAside(root: FileRecord, skipped: Pick<Skipped, 'get'>): void {
  const lastRow = root.children.findLastIndex(({ level }) => level === 'row');
  const above = ONCE_UNREAD.get(root) ?? 0;
  root.children = root.children.map((record, index, all) => {
    if (index < above) return record;
    const { level, values, source } = record;
    const isGap = level === 'loose' && index < lastRow && all[index - 1]?.level === 'row';
    const fault = isGap ? warning(SKIPPED_EMPTY) : level === 'row' ? skipped.get(record) : undefined;
    if (!fault || !source) return record;
    const faults = [{ ...fault, line: source.line, value: Object.values(values).join(' ') }];
    if (fault.rule === PERHAPS_TOTAL || fault.rule === PERHAPS_SUM)
      return Object.assign(record, { source: { ...source, faults: [...(source.faults ?? []), ...faults] } });
    return Object.assign(newRecord('loose', {}, { ...source, values: {}, faults }), { parent: root });
  });
}

/** A syntax that sets the same rows aside whenever the file is read again, whatever has become of the amounts above them. */
export const skipping = (syntax: Syntax, skipped: Pick<Skipped, 'get'>): Syntax => ({
  ...syntax,
  asStored: undefined,
  async read(files, shape, encoding) {
    const parsed = await syntax.read(files, shape, encoding);
    setAside(parsed.root, skipped);
    return parsed;
  },
});
