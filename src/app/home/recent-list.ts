// The lines of the first screen's recent files.
import { countStates, type StateCounts } from '../../engine/sent/evidence';
import type { CompanySave } from '../../model/company';
import { grouped } from '../../model/grouped';
import { fromUnits, toUnits } from '../../model/money';
import type { RecentFile, StoredCompany } from '../../protocol';
import type { StoredExport } from '../storage/history';
import { sums } from '../ui/format';

export interface RecentLine {
  name: string;
  company?: string;
  day: string;
  count: number;
  total: string;
  states: StateCounts;
  /** A history may have only a file's payments: from an earlier release, a colleague or the command. */
  file?: RecentFile;
}

const totalOf = ({ payments }: CompanySave): string =>
  sums(
    Array.from(
      grouped(payments, ({ currency }) => currency),
      ([currency, own]) => ({ currency, amount: fromUnits(own.reduce((sum, { amount }) => sum + (toUnits(amount) ?? 0n), 0n)) }),
    ),
  );

/** The latest first. A batch that was saved again under its name on the same day is listed once, unless the bank had answered. */
export function recentLines(
  files: readonly RecentFile[],
  companies: readonly StoredCompany[],
  exports: readonly StoredExport[],
): RecentLine[] {
  const saves = companies.flatMap(({ name, history }) => history.map((save) => ({ save, company: name })));
  const owners = new Map(saves.map(({ save, company }) => [save.id, company]));
  const kept = new Set<string | undefined>(files.map(({ save }) => save));
  const all: (RecentLine & { batch: string })[] = [
    ...exports
      .filter(({ id }) => !kept.has(id))
      .map(({ documentId: batch, name, day, count, total }) => ({ batch, name, day, count, total, states: { sent: count } })),
    ...saves
      .filter(({ save }) => !kept.has(save.id))
      .map(({ save, company }) => {
        const { id, batch = id, name, day, payments } = save;
        const states = countStates(payments.map(({ outcome }) => outcome));
        return { batch, name, company, day, count: payments.length, total: totalOf(save), states };
      }),
    ...files.map((file) => {
      const { id, batch = id, save, name, day, count, totals, states } = file;
      return { batch, name, company: owners.get(save), day, count, total: sums(totals), states, file };
    }),
  ];
  return [...grouped(all, ({ batch, day, name }) => [batch, day, name].join('\n')).values()]
    .flatMap((alike) => alike.filter((line) => line === alike.at(-1) || line.states.sent !== line.count))
    .sort((one, other) => one.day.localeCompare(other.day) || (one.file?.savedAt ?? 0) - (other.file?.savedAt ?? 0))
    .reverse();
}
