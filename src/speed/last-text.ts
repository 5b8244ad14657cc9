const MOST_MISSES = 200;

/** The last text that a column had. Comparing long texts is slow, so it gives up on a column that does not repeat. */
export class LastText {
  private text: string | undefined;
  private misses = 0;

  /** The last text itself, where this one is the same. */
  sameAs(text: string): string | undefined {
    if (this.misses > MOST_MISSES) return undefined;
    this.misses = text === this.text ? 0 : this.misses + 1;
    return this.misses === 0 ? this.text : undefined;
  }

  keep(text: string): string {
    if (this.misses <= MOST_MISSES) this.text = text;
    return text;
  }
}
