import { mkdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Refusal, refuseOverSize } from '../model/refusal';
import type { NamedBytes } from '../model/syntax';
import { say } from './say';

export interface InputFile extends NamedBytes {
  path: string;
}

function reasonOf(cause: unknown): string {
  const { code, message } = cause as NodeJS.ErrnoException;
  if (code === 'ENOENT') return say('no-such-file');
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

/** A file appears whole or not at all, since a bank's client may be watching the folder. */
function writeWhole(path: string, bytes: Uint8Array): void {
  if (exists(path) && !statSync(path).isFile()) return writeFileSync(path, bytes);
  const partial = join(dirname(path), `.${basename(path)}.${process.pid}.part`);
  try {
    writeFileSync(partial, bytes);
    renameSync(partial, path);
  } finally {
    rmSync(partial, { force: true });
  }
}

/** Writes to the file that `output` names, or into the folder under the files' own names. Gives the paths. */
export function writeOutput(files: readonly NamedBytes[], output: string, inputs: readonly InputFile[]): string[] {
  try {
    const toFolder = /[\\/]$/.test(output) || (exists(output) && statSync(output).isDirectory());
    if (!toFolder && files.length > 1) throw new Refusal('needs-folder');
    // A prescribed name is made from the file's own values, so it must not lead out of the folder.
    const paths = files.map(({ name }) => (toFolder ? join(output, name.replace(/[\\/:]/g, '_')) : output));
    const input = toFolder && paths.find((path) => exists(path) && inputs.some((file) => realpathSync(file.path) === realpathSync(path)));
    if (input) throw new Refusal('would-overwrite', { name: input });
    mkdirSync(toFolder ? output : dirname(output), { recursive: true });
    files.forEach(({ bytes }, index) => writeWhole(paths[index] ?? output, bytes));
    return paths;
  } catch (cause) {
    throw cause instanceof Refusal ? cause : new Refusal('cannot-write', { name: output, reason: reasonOf(cause) });
  }
}
