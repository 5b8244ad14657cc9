import { BUILT_IN } from '../formats';
import type { Catalogue } from '../model/catalogue';

/** What the page can open and save. */
export const catalogue: Catalogue = BUILT_IN;
