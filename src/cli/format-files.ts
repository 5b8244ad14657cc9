import { BUILT_IN, catalogueWith } from '../formats';
import { definitionIn, ownLayouts } from '../formats/own';
import type { Catalogue } from '../model/catalogue';
import { readInput } from './files';

/** Our layouts, with those of `--format-file`. */
export const catalogueFrom = (paths: readonly string[]): Catalogue =>
  paths.length === 0 ? BUILT_IN : catalogueWith(ownLayouts(paths.map((path) => definitionIn(readInput(path).bytes))));
