export const OUTCOMES = ['left-out', 'shortened', 'rewritten', 'given', 'derived', 'kept'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** What an entry of the report is about. */
export interface Subject {
  /** A role, or the key of a field that has none. */
  name: string;
  label: string;
}

export interface ReportEntry extends Subject {
  outcome: Outcome;
  count: number;
  /** By the source's row numbers. Of what is kept or derived, only the first few. */
  rows: { row: number; before: string; after: string }[];
}

const EXAMPLES = 3;

/** Gathers what became of each row's values into a conversion's report. */
export class Ledger {
  private readonly entries = new Map(OUTCOMES.map((outcome) => [outcome, new Map<string, ReportEntry>()]));

  get report(): ReportEntry[] {
    return [...this.entries.values()].flatMap((byName) => [...byName.values()]);
  }

  enter(outcome: Outcome, { name, label }: Subject, row: number, before = '', after = ''): void {
    const byName = this.entries.get(outcome);
    let entry = byName?.get(name);
    if (!entry) byName?.set(name, (entry = { outcome, name, label, count: 0, rows: [] }));
    if (entry && (entry.count++ < EXAMPLES || (outcome !== 'kept' && outcome !== 'derived'))) entry.rows.push({ row, before, after });
  }
}
