import { LastText } from './last-text';
import { watching, type Watchable } from './watching';

/** Dates, currencies, banks and the payer's account repeat down a column. One that passes whatever its row holds is checked only once. */
export class RepeatedCheck<View extends Watchable, Fault> {
  private readonly last = new LastText();
  /** Of the last text, once it has come a second time. */
  private passesAnywhere: boolean | undefined;

  constructor(private readonly check: (text: string, row: View) => Fault | undefined) {}

  of(text: string, row: View): Fault | undefined {
    if (this.last.sameAs(text) === undefined) {
      this.passesAnywhere = undefined;
      return this.check(this.last.keep(text), row);
    }
    if (this.passesAnywhere !== undefined) return this.passesAnywhere ? undefined : this.check(text, row);
    const { result, isOwn } = watching(row, (watched) => this.check(text, watched));
    this.passesAnywhere = result === undefined && !isOwn;
    return result;
  }
}
