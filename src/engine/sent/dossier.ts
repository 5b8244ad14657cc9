import type { Fault } from '../../model/finding';
import type { FileRecord } from '../../model/record';
import type { BankDocument } from '../document/document';
import type { FailedFile } from '../document/provenance';
import { contentOf } from './checksums';
import { hasFailed, type Evidence, type Sending } from './evidence';
import { fatesFrom, UNSENT, type Fate } from './payment-states';
import { openedSending } from './sendings';
import { evidenceOfVersion1 } from './version-1';

/** A batch's sendings and the bank's word on them. It is no part of the edits: undoing cannot take back what the bank has done. */
export class Dossier {
  /** Goes up with every change. */
  version = 0;
  readonly saved: Sending[] = [];
  /** Without what a draft of version 1 holds. */
  heard: readonly Evidence[] = [];
  private opened: Sending | undefined;
  private known: { key: string; evidence: readonly Evidence[]; fates: Map<FileRecord, Fate> } | undefined;

  constructor(private readonly document: BankDocument) {}

  /** The opened file, then those that were saved. */
  get sendings(): readonly Sending[] {
    return [(this.opened ??= openedSending(this.document)), ...this.saved];
  }

  get isAnswered(): boolean {
    return this.heard.length > 0 || this.document.root.answer !== undefined;
  }

  get evidence(): readonly Evidence[] {
    return this.isAnswered ? this.workedOut().evidence : [];
  }

  addSending(sending: Sending): void {
    this.saved.push(sending);
    this.changed();
  }

  enter(...evidence: readonly Evidence[]): void {
    this.heard = [...this.heard, ...evidence];
    this.changed();
  }

  forget(id: string): void {
    this.heard = this.heard.filter((evidence) => evidence.id !== id);
    this.changed(true);
  }

  fateOf(row: FileRecord): Fate {
    return this.isAnswered || this.saved.length > 0 ? (this.workedOut().fates.get(row) ?? UNSENT) : UNSENT;
  }

  /** Of every row that was in a sending, deleted ones too. */
  get fates(): ReadonlyMap<FileRecord, Fate> {
    return this.workedOut().fates;
  }

  /** What concerns a file as a whole is past once a later one is saved. */
  private get aboutLatest(): Evidence[] {
    return this.evidence.filter(({ faults, sendingsThen }) => faults.length > 0 && sendingsThen > this.saved.length);
  }

  /** What the user's choice to resend a record as it is would cover. */
  heardFrom(record: FileRecord): string {
    return record.level === 'file' ? this.aboutLatest.map(({ id }) => id).join() : this.fateOf(record).heardFrom;
  }

  /** An edit of the row clears what the bank found, and so does choosing to resend. */
  faultsOn(record: FileRecord): readonly Fault[] {
    if (!this.isAnswered || record.held || (record.level !== 'row' && record.level !== 'file')) return [];
    if (record.waived === this.heardFrom(record)) return [];
    if (record.level === 'file') return this.aboutLatest.flatMap(({ faults }) => faults);
    const { grounds } = this.fateOf(record);
    const content = grounds.length > 0 ? contentOf(this.document, record) : undefined;
    const faults = grounds.flatMap(({ judged, faults: own = [] }) => (judged === content ? own : []));
    return [...new Map(faults.map((fault) => [`${fault.rule} ${fault.params?.code}`, fault])).values()];
  }

  private changed(wasAnswered = false): void {
    this.version++;
    if (this.isAnswered || wasAnswered) this.document.findings.forget('all');
  }

  private workedOut(): NonNullable<Dossier['known']> {
    const { root, history } = this.document;
    const key = `${this.version} ${root.answer ? history.version : ''}`;
    if (this.known?.key === key) return this.known;
    const evidence = [...evidenceOfVersion1(this.document), ...this.heard];
    return (this.known = { key, evidence, fates: fatesFrom(this.sendings, evidence) });
  }
}

const dossiers = new WeakMap<BankDocument, Dossier>();

export function dossierOf(document: BankDocument): Dossier {
  let dossier = dossiers.get(document);
  if (!dossier) dossiers.set(document, (dossier = new Dossier(document)));
  return dossier;
}

const NONE: readonly FailedFile[] = [];

/** The files that a row is to be sent again after, also where it was made from another batch's. */
export function failedFilesOf(document: BankDocument, row: FileRecord): readonly FailedFile[] {
  const [dossier, { provenance }] = [dossierOf(document), document];
  const [fate, earlier] = [dossier.fateOf(row), provenance?.originalOf(row)?.failedIn ?? NONE];
  if (!fate.hasEverFailed) return earlier;
  const own = dossier.sendings.flatMap(({ messageId, rows }, place) => {
    const status = fate.stateIn(place);
    return hasFailed(status) ? { messageId, count: rows.length, status } : [];
  });
  return [...earlier, ...own];
}
