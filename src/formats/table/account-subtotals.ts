// Tells a subtotal that repeats its payee's account from one more payment to that payee.
import type { Values } from '../../model/record';
import { bare } from './headings';
import { seriesOf, type Line, type Sum } from './lines';
import { totalLabel } from './total-words';

/** The payments to one account that stand together. */
interface Run {
  lines: Line[];
  /** By the names of `seriesOf`. */
  sums: Map<string, bigint>;
}

/** What a cell adds to the one beside it, as "Alder Ltd Total" does to "Alder Ltd". */
function addedTo(cell: string, neighbour = ''): string | undefined {
  const [text, known] = [` ${bare(cell)} `, ` ${bare(neighbour)} `];
  return known.length > 4 && text !== known && text.includes(known) ? text.replace(known, ' ').trim() : undefined;
}

const differing = (values: Values, neighbour: Values): [string, string][] =>
  Object.entries(values).filter(([key, cell]) => cell !== neighbour[key] && /\p{L}/u.test(cell));

/** It has a word for a total that its neighbour lacks: alone in a cell, or beside the payee's name. */
const isCalledTotal = (values: Values, neighbour: Values, nameKeys: readonly string[]): boolean =>
  differing(values, neighbour).some(
    ([key, cell]) =>
      totalLabel(cell) === 'plain' ||
      (nameKeys.includes(key) && totalLabel(cell) && !totalLabel(neighbour[key] ?? '')) ||
      nameKeys.some((name) => totalLabel(addedTo(cell, neighbour[name]) ?? '') === 'plain'),
  );

/** The sum alone proves nothing: a third invoice may come to as much as the first two. */
function judge({ record: { values, source } }: Line, run: readonly Line[], nameKeys: readonly string[]): Sum | undefined {
  const neighbour = run.at(-1)?.record.values ?? {};
  const lacksDetails = Object.keys(neighbour).some((key) => !values[key] && run.every(({ record }) => record.values[key]));
  const isRenamed = nameKeys.some((key) => addedTo(values[key] ?? '', neighbour[key]));
  if (isCalledTotal(values, neighbour, nameKeys) || (run.length > 1 && (source?.look?.adds || (isRenamed && lacksDetails))))
    return 'proved';
  const mentionsTotal = differing(values, neighbour).some(([key, cell]) => totalLabel(cell) && !totalLabel(neighbour[key] ?? ''));
  return (run.length > 1 ? lacksDetails || isRenamed || mentionsTotal : isRenamed && lacksDetails) ? 'possible' : undefined;
}

export interface SubtotalColumns {
  accountKeys: readonly string[];
  nameKeys: readonly string[];
}

/** Judges each row by the payments to its account that come before it in `lines`. */
export function accountSubtotals(lines: readonly Line[], { accountKeys, nameKeys }: SubtotalColumns): Map<Line, Sum> {
  const found = new Map<Line, Sum>();
  const whole = new Map<string, bigint>();
  let run: Run = { lines: [], sums: new Map() };
  let previous: Values = {};
  for (const line of lines) {
    const { units, record } = line;
    if (units === undefined || !accountKeys.some((key) => record.values[key])) continue;
    const isSameAccount = accountKeys.every((key) => !record.values[key] || record.values[key] === previous[key]);
    if (!isSameAccount) run = { lines: [], sums: new Map() };
    else {
      const isSumOf = (sums: Run['sums']): boolean => [...sums.values()].includes(units);
      const byRun = isSumOf(run.sums) ? judge(line, run.lines, nameKeys) : undefined;
      const sum = byRun ?? (isCalledTotal(record.values, previous, nameKeys) ? (isSumOf(whole) ? 'proved' : 'named') : undefined);
      if (sum) found.set(line, sum);
      if (sum === 'proved') {
        run = { lines: [], sums: new Map() };
        continue;
      }
    }
    previous = record.values;
    run.lines.push(line);
    for (const name of seriesOf(line)) for (const sums of [run.sums, whole]) sums.set(name, (sums.get(name) ?? 0n) + units);
  }
  return found;
}
