// A batch's dossier on its way to the browser's storage and back.
import { homeOf } from '../engine/convert/targets';
import type { BankDocument } from '../engine/document/document';
import { readDocument } from '../engine/open/open';
import { dossierOf } from '../engine/sent/dossier';
import { SCOPES, type Evidence, type Sending } from '../engine/sent/evidence';
import { localClock } from '../model/day';
import type { Fault } from '../model/finding';
import type { FileRecord } from '../model/record';
import { CLAIMS } from '../model/saved-payment';
import type { Filed, Saved, SavedBytes, StoredDossier, StoredSending } from '../protocol';
import { lazy } from '../speed/lazy';
import { catalogueKeeping } from './catalogue';
import type { DeskFile } from './desk-file';
import * as z from 'zod/mini';

const FAULTS = z.array(z.custom<Fault>((fault) => typeof fault === 'object'));
const CLAIM = z.object({
  status: z.enum(CLAIMS),
  scope: z.enum(SCOPES),
  time: z.optional(z.string()),
  mark: z.optional(z.enum(['settled', 'duplicate'])),
  unlessRejected: z.optional(z.int()),
  faults: z.optional(FAULTS),
  judged: z.optional(z.number()),
  entry: z.optional(z.number()),
  debit: z.optional(
    z.object({ format: z.string(), day: z.optional(z.number()), valueDay: z.optional(z.number()), bankReference: z.string() }),
  ),
  isSecond: z.optional(z.boolean()),
});
const STORED_EVIDENCE = z.object({
  id: z.string(),
  name: z.string(),
  sending: z.int(),
  sendingsThen: z.int(),
  rows: z.array(z.object({ own: z.int(), amount: z.string(), currency: z.string(), likeness: z.number(), claim: z.optional(CLAIM) })),
  faults: FAULTS,
});

const storedSendings = new WeakMap<Sending, StoredSending>();
const storedEvidence = new WeakMap<Evidence, Blob>();

export const savedOf = (sending: Sending): Saved | undefined => storedSendings.get(sending)?.saved;

export const savedBytesOf = ({ layout, storage, context }: BankDocument, files: SavedBytes['files']): SavedBytes => ({
  encoding: storage.form.encoding,
  definition: homeOf(layout).definition,
  settings: context.settings,
  files,
});

export async function readSaved(layout: string, { files, settings, encoding, definition }: SavedBytes): Promise<BankDocument> {
  const named = await Promise.all(files.map(async ({ name, blob }) => ({ name, bytes: new Uint8Array(await blob.arrayBuffer()) })));
  return readDocument(named, catalogueKeeping(definition).withId(layout), { clock: localClock(), settings }, encoding);
}

export function addSending({ document, journal }: DeskFile, stored: StoredSending): void {
  const { saved, rows, ...facts } = stored;
  const read = saved && lazy(() => readSaved(stored.layout, saved));
  const sending = { ...facts, rows: Array.from(rows, (number) => journal.rowNumbered(number)), read };
  storedSendings.set(sending, stored);
  dossierOf(document).addSending(sending);
}

export async function evidenceIn(blob: Blob, rowNumbered: (number: number) => FileRecord): Promise<Evidence> {
  const { rows, ...facts } = STORED_EVIDENCE.parse(JSON.parse(await blob.text()));
  const evidence = { ...facts, rows: rows.map((row) => ({ ...row, own: rowNumbered(row.own) })) };
  storedEvidence.set(evidence, blob);
  return evidence;
}

export function storedFormOf(evidence: Evidence, numberOf: (row: FileRecord) => number): Blob {
  const blob =
    storedEvidence.get(evidence) ??
    new Blob([JSON.stringify({ ...evidence, rows: evidence.rows.map((row) => ({ ...row, own: numberOf(row.own) })) })]);
  storedEvidence.set(evidence, blob);
  return blob;
}

export async function recallDossier(deskFile: DeskFile, { sendings, evidence }: StoredDossier): Promise<void> {
  for (const stored of sendings) addSending(deskFile, stored);
  for (const blob of evidence) dossierOf(deskFile.document).enter(await evidenceIn(blob, (number) => deskFile.journal.rowNumbered(number)));
}

export function filed(deskFile: DeskFile): Filed {
  const { journal, document } = deskFile;
  const sendings = dossierOf(document).saved.map((sending): StoredSending => {
    const { name, layout, messageId, rows } = sending;
    return storedSendings.get(sending) ?? { name, layout, messageId, rows: Int32Array.from(rows, (row) => journal.numberOf(row)) };
  });
  const evidence = dossierOf(document).heard.map((one) => storedFormOf(one, (row) => journal.numberOf(row)));
  deskFile.order.follow();
  return { summary: deskFile.summary(), dossier: { sendings, evidence } };
}
