import type { NamedBytes } from '../../model/syntax';
import { takeName, withDistinctNames } from '../convert/split';

export interface Placed {
  /** Empty for the folder itself. */
  subfolder: string;
  files: NamedBytes[];
}

/** Finds the exports of many batches their places in one folder, so that none replaces another. */
export class OutputFolder {
  private readonly taken = new Set<string>();

  /** Where a name is taken, the file gets a number. Files whose names must stay go to a subfolder, named after their source. */
  place(given: readonly NamedBytes[], source: string, keepsNames: boolean): Placed {
    const files = withDistinctNames(given);
    if (keepsNames && files.some(({ name }) => this.taken.has(name.toLowerCase())))
      return { subfolder: takeName(this.taken, source.replace(/[\\/:.]/g, '_')), files };
    return { subfolder: '', files: files.map(({ name, bytes }) => ({ name: takeName(this.taken, name), bytes })) };
  }
}

export async function zipOfFolder(placed: readonly Placed[]): Promise<Uint8Array> {
  const { zipSync } = await import('fflate');
  const entries = placed.flatMap(({ subfolder, files }) =>
    files.map(({ name, bytes }) => [subfolder ? `${subfolder}/${name}` : name, bytes]),
  );
  return zipSync(Object.fromEntries(entries));
}
