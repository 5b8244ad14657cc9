import { buildDocument } from '../engine/convert/build';
import { homeOf } from '../engine/convert/targets';
import type { BankDocument, Context } from '../engine/document/document';
import { saveDocument } from '../engine/export/write';
import { openAsFirstRead } from '../engine/open/early-drafts';
import { openDocument } from '../engine/open/open';
import { localClock } from '../model/day';
import { newId } from '../model/new-id';
import { Refusal, refuseOverSize } from '../model/refusal';
import type { NamedBytes } from '../model/syntax';
import type { Made, Origin, Reading } from '../protocol';
import { catalogueFor, catalogueKeeping } from './catalogue';
import { chooseCompany } from './companies';
import { DeskFile } from './desk-file';
import { recallDossier } from './dossier';
import { madeOf, recallMaking } from './provenance';

export interface Started {
  deskFile: DeskFile;
  origin: Origin;
}

export const contextOf = ({ settings }: Reading = {}): Context => ({ clock: localClock(), settings });

export const blobsOf = (files: readonly NamedBytes[]): Origin['files'] =>
  files.map(({ name, bytes }) => ({ name, blob: new Blob([bytes as Uint8Array<ArrayBuffer>]) }));

export async function bytesOf({ name, blob }: Origin['files'][number]): Promise<NamedBytes> {
  refuseOverSize(blob.size);
  try {
    return { name, bytes: new Uint8Array(await blob.arrayBuffer()) };
  } catch (cause) {
    throw new Refusal('cannot-read', { name, reason: cause instanceof Error ? cause.name : '' });
  }
}

/** Goes up when a file comes to be read as other records. A draft without a number is from before the first such change. */
const WAY_OF_READING = 2;

function read(files: readonly NamedBytes[], reading: Reading, open = openDocument): Promise<BankDocument> {
  const catalogue = catalogueKeeping(reading.definition);
  const layout = reading.layout === undefined ? undefined : catalogue.withId(reading.layout);
  return open(files, { catalogue, ...contextOf(reading), layout, encoding: reading.encoding, table: reading.table });
}

function deskFileMade(id: string, document: BankDocument, made: Made | undefined): DeskFile {
  if (made) recallMaking(document, made);
  return new DeskFile(id, document, made?.sources);
}

/** The guessed encoding is noted too: a later version might guess otherwise, and the edits belong to this reading. */
export async function start(files: readonly NamedBytes[], reading: Reading, made?: Made): Promise<Started> {
  const document = await read(files, reading);
  const { name, form } = document.storage;
  const encoding = document.layout.syntax.family === 'workbook' ? undefined : form.encoding;
  const origin = {
    ...reading,
    layout: document.layout.id,
    definition: homeOf(document.layout).definition,
    way: WAY_OF_READING,
    encoding,
    name,
    files: blobsOf(document.files ?? files),
    made,
  };
  return { deskFile: deskFileMade(newId(), document, made), origin };
}

export const startAs = async (files: Origin['files'], reading: Reading): Promise<Started> =>
  start(await Promise.all(files.map(bytesOf)), reading);

/** A table's columns come from its file, so one that was made here is opened as a file. */
export async function startMade(document: BankDocument, sources: readonly DeskFile[] = []): Promise<Started> {
  const reading = { layout: document.layout.id, definition: homeOf(document.layout).definition, settings: document.context.settings };
  const isTable = document.layout !== catalogueFor(document.layout).withId(document.layout.id);
  const made = sources.length > 0 ? madeOf(document, sources, isTable) : undefined;
  const { roles } = document.layout.table ?? {};
  if (isTable) return start(await saveDocument(document), { ...reading, table: roles && { roles } }, made);
  const deskFile = deskFileMade(newId(), document, made);
  return { deskFile, origin: { ...reading, name: document.storage.name, files: [], records: deskFile.journal.writeAll(), made } };
}

/** Opens a document again and plays its edits back. */
export async function resume(id: string, origin: Origin, steps: readonly string[]): Promise<DeskFile> {
  const document =
    origin.records === undefined
      ? await read(await Promise.all(origin.files.map(bytesOf)), origin, origin.way ? openDocument : openAsFirstRead)
      : (await buildDocument(catalogueKeeping(origin.definition).withId(origin.layout), [], { ...contextOf(origin), stem: origin.name }))
          .document;
  const deskFile = new DeskFile(id, document, origin.made?.sources);
  chooseCompany(id, origin.company);
  if (origin.records !== undefined) {
    deskFile.journal.play(origin.records);
    document.history.clear();
    document.openedAs = document.storage;
    deskFile.noteFilled(document.outline.records);
  }
  if (origin.made) recallMaking(document, origin.made);
  // The columns that were in sight at the start stay so, as they did before the reload.
  deskFile.columns.list();
  for (const step of steps) deskFile.journal.play(step);
  if (origin.dossier) await recallDossier(deskFile, origin.dossier);
  if (document.history.version > 0) deskFile.noteFilled(document.outline.records);
  deskFile.order.arrange();
  return deskFile;
}
