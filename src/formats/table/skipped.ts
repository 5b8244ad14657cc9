import type { Fields } from '../../model/field';
import { warning, type Fault } from '../../model/finding';
import { fromUnits, toUnits } from '../../model/money';
import { newRecord, type FileRecord, type Values } from '../../model/record';
import { fileRule, type RecordRule } from '../../model/rule';
import type { Syntax } from '../../model/syntax';
import { isCurrency } from '../../rules/currencies';
import { isRecordAbove, ONCE_UNREAD } from '../../syntax/lines/above-headings';
import { currencyInCell, readAmount, type ColumnHabits } from './cells';
import { isAccount, isAmount } from './columns';
import { isPayment, type Cells } from './grid';
import { anyWord, bare, currencyInHeading } from './headings';

/** Why a row is no payment, or may be none, by its cells. */
export type Skipped = ReadonlyMap<string, Fault>;

const TOTAL = anyWord(
  'total|totals|subtotal|sum|suma|celkem|součet|mezisoučet|úhrn|spolu|totalul|общо|всичко|разом|всього|усього|підсумок|итого|итог|всего',
);
const BESIDE_TOTAL = anyWord(
  'grand|sub|amount|to|pay|due|k|úhradě|výplatě|celkový|general|de|plată|за|плащане|сума|до|сплати|к|оплате|общий',
);

const signatureOf = (values: Values): string => JSON.stringify(Object.entries(values).sort());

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
function isTotal(values: Values, fields: Fields, units: bigint | undefined, sums: RunningSums): boolean | 'perhaps' {
  const labels: [string, string][] = [];
  for (const key in values) {
    const [cell = '', field] = [values[key], fields[key]];
    const mayBeSummed = !field || field.type.kind === 'amount' || (!field.role && field.type.kind === 'text' && !/^\d{7,}$/.test(cell));
    if (isCurrency(cell) || (mayBeSummed && (isAmount(cell) || /^\d+ \p{L}+$/u.test(cell)))) continue;
    if (labels.push([key, cell]) > 1) return false;
  }
  const [key = '', label] = labels[0] ?? [];
  if (label === undefined) return sums.include(units, 1);
  const text = bare(label);
  if (text.search(TOTAL()) < 0) return false;
  const rest = bare(text.replace(TOTAL(), '').replace(BESIDE_TOTAL(), ''));
  const isPlain = rest === '' || (!rest.includes(' ') && currencyInHeading(label) !== undefined);
  const mayBeName = /name$/i.test(fields[key]?.role ?? '') && !label.includes(':');
  // Total and Suma are firms too.
  if (!mayBeName || (isPlain && !/^(total|suma?)$/.test(text))) return true;
  return isPlain ? sums.instead(units) === undefined || 'perhaps' : sums.include(units, 2);
}

/** The rows that are no payments: totals, the headings over again, and notes that stand apart before or after all the payments. */
export function skippedRows(root: FileRecord, fields: Fields, habits: (key: string) => ColumnHabits, headed: boolean): Skipped {
  const keyOf = (role: string): string => Object.keys(fields).find((key) => fields[key]?.role === role) ?? '';
  const [amountKey, currencyKey] = [keyOf('amount'), keyOf('currency')];
  const skipped = new Map<string, Fault>();
  const sums = new RunningSums();
  const isHeadings = (values: Values): boolean =>
    Object.keys(values).length > 1 && Object.keys(values).every((key) => values[key] === fields[key]?.name);
  let notes: Values[] = [];
  let [apart, started] = [true, false];
  const skipNotes = (): void => notes.forEach((values) => skipped.set(signatureOf(values), warning('skipped-note')));
  const last = root.children.findLast(({ values }) => /\d/.test(values[amountKey] ?? ''));

  const above = new Set(root.children.slice(0, ONCE_UNREAD.get(root) ?? 0));

  for (const record of root.children) {
    const { level, values, source } = record;
    if (level === 'loose') {
      apart = true;
      continue;
    }
    const cell = values[amountKey] ?? '';
    const currency = values[currencyKey] ?? currencyInCell(cell) ?? '';
    const units = toUnits(readAmount(cell, habits(amountKey), () => currency) ?? '');
    if (above.has(record)) {
      sums.add(units, currency, true);
      continue;
    }
    const total = !source?.faults?.some((fault) => fault.masksFields) && isTotal(values, fields, units, sums);
    if (isHeadings(values)) skipped.set(signatureOf(values), warning('skipped-headings'));
    else if (total === true || (total && record === last)) {
      const [sum, stated] = [sums.instead(units), fromUnits(units ?? 0n)];
      skipped.set(signatureOf(values), sum ? warning('skipped-wrong-total', { params: { sum, stated } }) : warning('skipped-total'));
      sums.restart();
      apart = true;
    } else if (
      amountKey &&
      apart &&
      (started || !headed) &&
      !/\d/.test(cell) &&
      !Object.values(values).some((text) => isAccount(text) || /\d{6}/.test(text))
    ) {
      notes.push(values);
    } else {
      if (total) skipped.set(signatureOf(values), warning('perhaps-total'));
      if (!started) skipNotes();
      if (cell) sums.add(units, currency);
      [notes, apart, started] = [[], false, true];
    }
  }
  if (started) skipNotes();
  return skipped;
}

/** What stands above the headings and is read as a row, or looks like a payment although it does not fit the columns. */
export const doubtsAbove = (titles: readonly Cells[], fields: Fields): RecordRule[] =>
  titles.flatMap((cells) => {
    const id = isRecordAbove(cells, Object.values(fields)) ? 'above-headings' : isPayment(cells) && 'skipped-above-headings';
    return id ? fileRule(id, 'warning', undefined, () => ({ value: cells.filter(Boolean).join(' ') })) : [];
  });

/** Turns the skipped rows into loose lines, each with its warning, and marks the empty ones that stand between others. */
export function setAside(root: FileRecord, skipped: Skipped): void {
  const lastRow = root.children.findLastIndex(({ level }) => level === 'row');
  const above = ONCE_UNREAD.get(root) ?? 0;
  root.children = root.children.map((record, index, all) => {
    if (index < above) return record;
    const { level, values, source } = record;
    const isGap = level === 'loose' && index < lastRow && all[index - 1]?.level === 'row';
    const fault = isGap ? warning('skipped-empty') : level === 'row' && skipped.size > 0 ? skipped.get(signatureOf(values)) : undefined;
    if (!fault || !source) return record;
    const faults = [{ ...fault, line: source.line, value: Object.values(values).join(' ') }];
    if (fault.rule === 'perhaps-total')
      return Object.assign(record, { source: { ...source, faults: [...(source.faults ?? []), ...faults] } });
    return Object.assign(newRecord('loose', {}, { ...source, values: {}, faults }), { parent: root });
  });
}

/** A syntax that sets the same rows aside whenever the file is read again, whatever has become of the amounts above them. */
export const skipping = (syntax: Syntax, skipped: Skipped): Syntax => ({
  ...syntax,
  async read(files, shape, encoding) {
    const parsed = await syntax.read(files, shape, encoding);
    setAside(parsed.root, skipped);
    return parsed;
  },
});
