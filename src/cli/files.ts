import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Refusal, refuseOverSize } from '../model/refusal';
import type { NamedBytes } from '../model/syntax';
import { say } from './say';

export interface InputFile extends NamedBytes {
  path: string;
}

function reasonOf(cause: unknown): string {
  const { code, message } = cause as NodeJS.ErrnoException;
  if (code === 'ENOENT') return say('no-such-file');
  if (code === 'ENOSPC') return say('disk-full');
  if (code === 'EISDIR') return say('is-folder');
  return code === 'EACCES' || code === 'EPERM' ? say('no-permission') : message;
}

export function readInput(path: string): InputFile {
  try {
    refuseOverSize(statSync(path).size);
    return { path, name: basename(path), bytes: readFileSync(path) };
  } catch (cause) {
    throw cause instanceof Refusal ? cause : new Refusal('cannot-read', { name: path, reason: reasonOf(cause) });
  }
}

const exists = (path: string): boolean => statSync(path, { throwIfNoEntry: false }) !== undefined;

export function isFolder(output: string): boolean {
  try {
    return /[\\/]$/.test(output) || statSync(output).isDirectory();
  } catch {
    return false;
  }
}

export const unwritable = (name: string, cause: unknown): Refusal => new Refusal('cannot-write', { name, reason: reasonOf(cause) });

export interface Written {
  path: string;
  isReplaced: boolean;
}

export const writtenLine = ({ path, isReplaced }: Written): string => say(isReplaced ? 'replaced' : 'wrote', { path });

/** Where a link leads, even if nothing is there yet. `statSync` has refused a loop by now. */
const behindLinks = (path: string): string =>
  lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
    ? behindLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)))
    : path;

/** Writes a file beside its place, with the mode and the owner of the one that it replaces. Gives what puts it in place. */
function prepare(path: string, bytes: Uint8Array, partials: string[]): () => void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old?.isDirectory()) throw new Refusal('cannot-write', { name: path, reason: say('is-folder') });
  if (old && !old.isFile()) return () => writeFileSync(path, bytes);
  // Renaming would go through where writing does not.
  if (old && (old.mode & 0o222) === 0) throw new Refusal('cannot-write', { name: path, reason: say('is-read-only') });
  if (old) accessSync(path, constants.W_OK);
  const place = behindLinks(path);
  const partial = join(dirname(place), `.${basename(place)}.${process.pid}.part`);
  partials.push(partial);
  writeFileSync(partial, bytes, { mode: old?.mode });
  if (old) chmodSync(partial, old.mode);
  if (old && process.getuid?.() === 0) chownSync(partial, old.uid, old.gid);
  return () => renameSync(partial, place);
}

/** A bank's client may be watching the folder, so no file appears until all are whole. */
function writeAll(files: readonly { path: string; bytes: Uint8Array }[]): void {
  const partials: string[] = [];
  try {
    for (const putInPlace of files.map(({ path, bytes }) => prepare(path, bytes, partials))) putInPlace();
  } finally {
    for (const partial of partials) rmSync(partial, { force: true });
  }
}

/** Writes to the file that `output` names, or into the folder under the files' own names. */
export function writeOutput(files: readonly NamedBytes[], output: string, inputs: readonly InputFile[]): Written[] {
  try {
    const toFolder = isFolder(output);
    if (!toFolder && files.length > 1) throw new Refusal('needs-folder');
    // A prescribed name is made from the file's own values, so it must not lead out of the folder.
    const paths = files.map(({ name }) => (toFolder ? join(output, name.replace(/[\\/:]/g, '_')) : output));
    const input = toFolder && paths.find((path) => exists(path) && inputs.some((file) => realpathSync(file.path) === realpathSync(path)));
    if (input) throw new Refusal('would-overwrite', { name: input });
    mkdirSync(toFolder ? output : dirname(output), { recursive: true });
    const written = paths.map((path) => ({ path, isReplaced: statSync(path, { throwIfNoEntry: false })?.isFile() === true }));
    writeAll(files.map(({ bytes }, index) => ({ path: paths[index] ?? output, bytes })));
    return written;
  } catch (cause) {
    throw cause instanceof Refusal ? cause : unwritable(output, cause);
  }
}
