import { stateOf } from '../app/state/edit-state';
import type { BankDocument } from '../engine/document/document';
import { dossierOf } from '../engine/sent/dossier';
import type { Command, ExportPlan, ExportRequest, Filed, Opened, Origin, Summary } from '../protocol';
import { desk } from '../worker/desk';
import { deskFileOf } from '../worker/desk-files';

async function opened(name: string, text: string): Promise<Opened> {
  const files = [{ name, blob: new Blob([text]) }];
  const [result] = await desk.open(files);
  return result && 'summary' in result ? result : desk.openAs(files, { layout: 'table.csv' });
}

/** Does with the worker what the page does, and keeps what the page would store. */
export class TestTab {
  private steps: string[] = [];

  private constructor(
    readonly id: string,
    private origin: Origin,
  ) {}

  static async open(name: string, text: string): Promise<TestTab> {
    const { summary, origin } = await opened(name, text);
    return new TestTab(summary.id, origin);
  }

  static async resume(origin: Origin, steps: readonly string[]): Promise<TestTab> {
    const tab = new TestTab('resumed', origin);
    tab.steps = [...steps];
    await tab.reload();
    return tab;
  }

  get document(): BankDocument {
    return deskFileOf(this.id).document;
  }

  get summary(): Summary {
    return desk.summary(this.id);
  }

  get state(): string {
    return stateOf([...this.steps]);
  }

  run(command: Command): void {
    const { keep, step } = desk.run(this.id, command).journal;
    this.steps = [...this.steps.slice(0, keep), ...(step === undefined ? [] : [step])];
  }

  type(row: number, key: string, typed: string): void {
    this.run({ do: 'set', range: { top: row - 1, bottom: row - 1, keys: [key] }, typed });
  }

  plan(request: Partial<ExportRequest> = {}): Promise<ExportPlan> {
    return desk.planExport(this.id, { layout: this.origin.layout, answers: {}, settings: {}, split: false, screening: {}, ...request });
  }

  /** Gives the saved file's text, or nothing where it is withheld. */
  async save(request: Partial<ExportRequest> = {}): Promise<string | undefined> {
    const [file] = (await this.plan(request)).files;
    if (file) this.keep(desk.recordSave(this.id, this.state, false));
    return file?.blob.text();
  }

  /** A report, a statement or a message, which is about the last saved file unless `sending` says otherwise. */
  async hear(text: string, sending = dossierOf(this.document).saved.length): Promise<void> {
    if (!/^(<|:20:)/.test(text))
      return this.keep(await desk.applyMessage(this.id, sending, await desk.readMessage(this.id, sending, text)));
    const { id, layout } = (await opened('answer', text)).summary;
    this.keep(layout.kind === 'status' ? await desk.applyReport(this.id, id) : (await desk.reconcile(this.id, [id])).filed);
    desk.close(id);
  }

  async reload(): Promise<void> {
    desk.close(this.id);
    await desk.resume(this.id, this.origin, this.steps);
  }

  private keep(filed: Filed | undefined): void {
    if (filed) this.origin = { ...this.origin, dossier: filed.dossier };
  }
}
