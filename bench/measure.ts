import { readFileSync } from 'node:fs';

/** One line of the table. */
export interface Result {
  work: string;
  measured: string;
  target: string;
  holds: boolean;
}

export interface Bench {
  /** Where the inputs are generated. */
  folder: string;
  runs: number;
  /** The starts of the ids to keep to, in a benchmark of every layout. */
  layouts?: readonly string[];
}

export type Benchmark = (bench: Bench) => Promise<Result[]>;

export function median(figures: readonly number[]): number {
  const sorted = figures.toSorted((one, other) => one - other);
  return ((sorted[Math.floor((sorted.length - 1) / 2)] ?? NaN) + (sorted[Math.floor(sorted.length / 2)] ?? NaN)) / 2;
}

/** The median of each figure. A run measures us and the baseline in turn, so that a busy moment costs both alike. */
export async function medians<Name extends string>(
  { runs }: Bench,
  run: () => Record<Name, number> | Promise<Record<Name, number>>,
): Promise<Record<Name, number>> {
  const all: Record<Name, number>[] = [];
  while (all.length < runs) all.push(await run());
  const names = Object.keys(all[0] ?? {}) as Name[];
  return Object.fromEntries(names.map((name) => [name, median(all.map((figures) => figures[name]))])) as Record<Name, number>;
}

/** The most memory that a process has held, from Linux's report on it. `resourceUsage` would count its parent's too. */
export const peakIn = (status: string): number => Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? 0) * 1024;
export const peakOf = (pid: number): number => peakIn(readFileSync(`/proc/${pid}/status`, 'utf8'));

export const whole = (figure: number): string => Math.round(figure).toLocaleString('en');
export const ms = (time: number): string => `${whole(time)} ms`;
export const megabytes = (bytes: number): string => `${whole(bytes / 1e6)} MB`;
export const times = (ours: number, baseline: number): string => `${(ours / baseline).toFixed(1)} ×`;
export const against = (ours: number, baseline: number): string => `${times(ours, baseline)} (${ms(ours)} against ${ms(baseline)})`;
