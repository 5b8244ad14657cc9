// `convert`, on one document or on many.
import { join, resolve, sep } from 'node:path';
import type { BankDocument } from '../engine/document/document';
import type { Part } from '../engine/export/export';
import { OutputFolder } from '../engine/export/output-folder';
import { documentsAmong, onlyDocumentAmong, type FoundSet } from '../engine/open/archives';
import { holdsPayments } from '../engine/screen/duplicates';
import { messageIdIn } from '../engine/sent/sendings';
import { localClock, secondsOn } from '../model/day';
import { Refusal } from '../model/refusal';
import { companyOf } from './company';
import { convertDocument, writeAlone, type PartWriter } from './convert-document';
import { isFolder, readInput, writeOutput, type InputFile, type Written } from './files';
import { EXIT, openSet, pathOf, printRefusal } from './inspect';
import { openOptionsOf, type Options } from './options';
import { print, say } from './say';

/** Warns of a result that has the id of an earlier one. Some programs give every file the same. */
function idWatcher(): (file: string, parts: readonly Part[]) => void {
  const firstWith = new Map<string, string>();
  return (file, parts) => {
    const batches = parts.map(({ document }) => document).filter(holdsPayments);
    for (const id of new Set(batches.map(messageIdIn).filter(Boolean))) {
      const name = firstWith.get(id);
      if (name === undefined) firstWith.set(id, file);
      else print([`${file}: ${say('warning')}: ${say('same-id', { name, id })}`], 'stderr');
    }
  };
}

function writeInto(
  folder: OutputFolder,
  parts: readonly Part[],
  source: BankDocument,
  output: string,
  inputs: readonly InputFile[],
): Written[][] {
  const keepsNames = parts.some(({ document, files }) => document.layout.naming !== undefined || files.length > 1);
  const given = parts.flatMap(({ files }) => files);
  const { subfolder, files } = folder.place(given, source.storage.name, keepsNames);
  const paths = writeOutput(files, join(output, subfolder) + sep, inputs);
  return parts.map((part) => paths.splice(0, part.files.length));
}

/** Each is converted by itself, so that a bad one does not stop the others. It is screened against those before it. */
async function convertEach(sets: readonly (FoundSet | Refusal)[], inputs: readonly InputFile[], options: Options): Promise<number> {
  const [company, folder, clock] = [companyOf(options), new OutputFolder(), localClock()];
  const others: BankDocument[] = [];
  const failed: string[] = [];
  const watchIds = idWatcher();
  let exit: number = EXIT.done;
  for (const [index, set] of sets.entries()) {
    const file = set instanceof Refusal ? String(set.params.name ?? '') : pathOf(set, inputs);
    let own: number;
    try {
      if (set instanceof Refusal) throw set;
      if (!options.json) print([...(index > 0 ? [''] : []), `${file}:`]);
      const source = await openSet(set, options, company);
      const among = { file, others: [...others], time: secondsOn(clock, index).time };
      others.push(source);
      const write: PartWriter = (parts) => {
        watchIds(file, parts);
        return Promise.resolve(writeInto(folder, parts, source, options.output, inputs));
      };
      own = await convertDocument(source, options, company, write, among);
    } catch (cause) {
      own = printRefusal(cause, file);
    }
    if (own !== EXIT.done) failed.push(file);
    exit = Math.max(exit, own);
  }
  const [total, done] = [sets.length, sets.length - failed.length];
  if (failed.length > 0) print([say('converted-some', { done, total, names: failed.join(', ') })], 'stderr');
  else if (!options.json) print(['', say('converted-all', { total })]);
  return exit;
}

function readOrRefused(path: string): InputFile | Refusal {
  try {
    return readInput(path);
  } catch (cause) {
    if (cause instanceof Refusal) return new Refusal(cause.id, { name: path, ...cause.params });
    throw cause;
  }
}

export async function convertFiles(given: readonly string[], options: Options): Promise<number> {
  // A wrong call is told once, not for each file.
  options.catalogue.withId(options.to);
  openOptionsOf(options);
  // Two patterns may match one file, which must not be paid twice.
  const read = [...new Map(given.map((path) => [resolve(path), path])).values()].map(readOrRefused);
  const inputs = read.filter((input): input is InputFile => !(input instanceof Refusal));
  const sets: (FoundSet | Refusal)[] = read.filter((input) => input instanceof Refusal);
  for await (const set of documentsAmong(options.catalogue, inputs)) sets.push(set);
  if (sets.length > 1 && isFolder(options.output)) return convertEach(sets, inputs, options);

  const [first] = sets;
  if (first instanceof Refusal) throw first;
  if (sets.length > 1 && inputs.length > 1) throw new Refusal('needs-folder');
  const company = companyOf(options);
  const source = await openSet(first && sets.length === 1 ? first : await onlyDocumentAmong(options.catalogue, inputs), options, company);
  return convertDocument(source, options, company, (parts) => writeAlone(parts, options, inputs));
}
