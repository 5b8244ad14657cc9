/** Which of the header's values the checks and sums of the records within it have read. A change to any other leaves those as they are. */
export class HeaderReads {
  private readonly keys = new Set<string>();
  private isWatching = false;
  private isAnyRead = false;

  watch<Result>(work: () => Result): Result {
    const { isWatching } = this;
    this.isWatching = true;
    try {
      return work();
    } finally {
      this.isWatching = isWatching;
    }
  }

  note(key: string): void {
    if (this.isWatching) this.keys.add(key);
  }

  /** For work that rests on the header in some other way than by reading a field. */
  noteAny(): void {
    this.isAnyRead = true;
  }

  has(key: string): boolean {
    return this.isAnyRead || this.keys.has(key);
  }
}
