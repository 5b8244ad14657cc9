import type { BankDocument } from '../engine/document/document';
import type { Finding } from '../engine/document/findings';
import { screeningInSlices, type Screening } from '../engine/screen/duplicates';
import type { Pausable } from '../engine/screen/pausable';

/** An edit may have to wait this long for the worker. */
const SLICE_MS = 5;

function isSame(one: Finding, other: Finding | undefined): boolean {
  if (one.record !== other?.record || one.rule !== other.rule || one.field !== other.field) return false;
  for (const name in one.params) if (one.params[name] !== other.params?.[name]) return false;
  return one.source === other.source;
}

/** Searches a batch for duplicates a moment at a time, since in a large one that can take seconds. */
export class Screener {
  /** The batch's warnings have changed since the page last had its summary. */
  hasNews = false;
  private screening: Screening | undefined;
  /** The document's version when the last search began, and that search while it is not done. */
  private searched: number | undefined;
  private paused: Pausable<Finding[]> | undefined;
  private found: readonly Finding[] = [];

  constructor(private readonly document: BankDocument) {}

  start(screening: Screening): void {
    this.screening = screening;
    this.searched = undefined;
  }

  /** Gives whether the search is done. After an edit it starts again. */
  searchFor(time = SLICE_MS): boolean {
    const { document, screening } = this;
    const steps = screening && this.searched !== document.history.version ? screeningInSlices(document, screening) : this.paused;
    if (!steps) return true;
    [this.searched, this.paused] = [document.history.version, undefined];
    const until = performance.now() + time;
    let step = steps.next();
    while (!step.done && performance.now() < until) step = steps.next();
    if (step.done) this.note(step.value);
    else this.paused = steps;
    return !this.paused;
  }

  /** For whatever must not leave without its warnings. */
  finish(): void {
    this.searchFor(Infinity);
  }

  private note(found: readonly Finding[]): void {
    const isAs = (others: readonly Finding[]): boolean =>
      found.length === others.length && found.every((finding, index) => isSame(finding, others[index]));
    // An export screens the batch too, and leaves its own findings.
    if (!isAs(this.document.findings.noted('screening'))) this.document.findings.note('screening', found);
    if (!isAs(this.found)) [this.found, this.hasNews] = [found, true];
  }
}
