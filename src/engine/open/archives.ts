import type { Catalogue } from '../../model/catalogue';
import { grouped } from '../../model/grouped';
import { LIMITS, Refusal, refuseOverSize } from '../../model/refusal';
import type { NamedBytes } from '../../model/syntax';
import { entriesOf, isArchive, overlap, type ZipEntry } from '../../syntax/zip/directory';
import { fileSetsOf, type FileSet } from './detect';

export interface FoundSet extends FileSet {
  /** The ZIP that the files came out of, and their folder in it, which ends in a slash unless it is empty. */
  within?: { archive: NamedBytes; folder: string };
}

/** Folders themselves, and what macOS, Windows and Office leave in them. */
const LITTER = /\/$|(^|\/)(__MACOSX\/|\.[^./]|~\$|(Thumbs\.db|desktop\.ini)$)/i;

const folderOf = ({ name }: ZipEntry): string => name.slice(0, name.lastIndexOf('/') + 1);

function filesListedIn({ name, bytes }: NamedBytes): ZipEntry[] {
  const entries: ZipEntry[] = [];
  for (const entry of entriesOf(bytes)) {
    const path = entry.name.replaceAll('\\', '/').normalize('NFC');
    if (!LITTER.test(path) && entries.push({ ...entry, name: path }) > LIMITS.zippedFiles)
      throw new Refusal('too-many-files', { name, limit: LIMITS.zippedFiles });
  }
  if (entries.length === 0) throw new Refusal('empty-file', { name });
  if (entries.some(({ isEncrypted }) => isEncrypted)) throw new Refusal('locked-archive', { name });
  refuseOverSize(entries.reduce((sum, { size }) => sum + size, 0));
  if (overlap(entries, bytes) || entries.some(({ packing }) => packing === 'other')) throw new RangeError('not to be unpacked');
  return entries.sort((one, other) => (one.name < other.name ? -1 : 1));
}

/** A ZIP's files by their folders. One damaged file refuses them all, since a changed digit would show nowhere else. */
async function unzipped(archive: NamedBytes): Promise<[folder: string, files: NamedBytes[]][]> {
  refuseOverSize(archive.bytes.length);
  const { checksumOf, unpack } = await import('../../syntax/zip/unpack');
  const fileOf = (entry: ZipEntry): NamedBytes => {
    const bytes = unpack(entry);
    if (checksumOf(bytes) !== entry.checksum) throw new RangeError('wrong checksum');
    return { name: entry.name.slice(folderOf(entry).length), bytes };
  };
  try {
    return Array.from(grouped(filesListedIn(archive), folderOf), ([folder, entries]) => [folder, entries.map(fileOf)]);
  } catch (cause) {
    throw cause instanceof Refusal ? cause : new Refusal('damaged-archive', { name: archive.name });
  }
}

/** The documents among some files, those in a ZIP too, with a refusal in the place of a ZIP that does not open. */
export async function* documentsAmong(catalogue: Catalogue, files: readonly NamedBytes[]): AsyncGenerator<FoundSet | Refusal> {
  const archives = files.filter(isArchive);
  yield* await fileSetsOf(
    catalogue,
    files.filter((file) => !archives.includes(file)),
  );
  for (const archive of archives) {
    try {
      // Each month's folder may have a pair of the same names.
      for (const [folder, inside] of await unzipped(archive))
        for (const set of await fileSetsOf(catalogue, inside)) yield { ...set, within: { archive, folder } };
    } catch (cause) {
      if (!(cause instanceof Refusal)) throw cause;
      yield cause;
    }
  }
}

const NAMES_SHOWN = 5;

/** The one document that some files make. */
export async function onlyDocumentAmong(catalogue: Catalogue, files: readonly NamedBytes[]): Promise<FoundSet> {
  const sets: FoundSet[] = [];
  for await (const set of documentsAmong(catalogue, files)) {
    if (set instanceof Refusal) throw set;
    sets.push(set);
  }
  const [set] = sets;
  if (set && sets.length === 1) return set;
  if (!set?.within || files.length > 1) throw new Refusal('unrelated-files');
  const names = sets.flatMap(({ files: inside, within }) => inside.map(({ name }) => `${within?.folder ?? ''}${name}`));
  const shown = [...names.slice(0, NAMES_SHOWN), ...(names.length > NAMES_SHOWN ? ['…'] : [])];
  throw new Refusal('several-in-archive', { name: set.within.archive.name, files: shown.join(', ') });
}
