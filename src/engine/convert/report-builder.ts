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
  /** What the user should know of the change. */
  note?: string;
  /** By the source's row numbers. Of what is kept or derived, only the first few. */
  rows: { row: number; before: string; after: string }[];
}

const EXAMPLES = 3;

/** Notes what became of one subject in a row. */
export type Enter = (outcome: Outcome, row: number, before?: string, after?: string) => void;

/** Gathers what became of each row's values into a conversion's report. */
export class ReportBuilder {
  private readonly entries = new Map(OUTCOMES.map((outcome) => [outcome, new Map<string, ReportEntry>()]));

  get report(): ReportEntry[] {
    return [...this.entries.values()].flatMap((byName) => [...byName.values()]);
  }

  /** Subjects of one name share their entries. */
  about({ name, label }: Subject): Enter {
    let last: ReportEntry | undefined;
    return (outcome, row, before = '', after = '') => {
      if (last?.outcome !== outcome) last = this.entries.get(outcome)?.get(name);
      if (!last) {
        last = { outcome, name, label, count: 0, rows: [] };
        this.entries.get(outcome)?.set(name, last);
      }
      if (last.count++ < EXAMPLES || (outcome !== 'kept' && outcome !== 'derived')) last.rows.push({ row, before, after });
    };
  }
}
