import { catalogueOf, type Catalogue } from '../model/catalogue';
import type { Layout } from '../model/layout';
import { austrianLayouts } from './at';
import { australianLayouts } from './au';
import { bulgarianLayouts } from './bg';
import { swissLayouts } from './ch';
import { czechLayouts } from './cz';
import { germanLayouts } from './de';
import { britishLayouts } from './gb';
import { isoLayouts } from './iso';
import { kazakhLayouts } from './kz';
import { latvianLayouts } from './lv';
import { polishLayouts } from './pl';
import { romanianLayouts } from './ro';
import { russianLayouts } from './ru';
import { swiftLayouts } from './swift';
import { tableLayouts } from './table';
import { ibank2Layouts } from './ua/ibank2';
import { ifobsLayouts } from './ua/ifobs';
import { americanLayouts } from './us';

const BANK_LAYOUTS: readonly Layout[] = [
  ...austrianLayouts,
  ...australianLayouts,
  ...bulgarianLayouts,
  ...swissLayouts,
  ...czechLayouts,
  ...germanLayouts,
  ...britishLayouts,
  ...isoLayouts,
  ...kazakhLayouts,
  ...latvianLayouts,
  ...polishLayouts,
  ...romanianLayouts,
  ...russianLayouts,
  ...swiftLayouts,
  ...ibank2Layouts,
  ...ifobsLayouts,
  ...americanLayouts,
];

/** Our layouts with some others, and the plain tables that any of them can be exported to. */
export function catalogueWith(others: readonly Layout[]): Catalogue {
  const layouts = [...BANK_LAYOUTS, ...others];
  return catalogueOf([...layouts, ...tableLayouts(layouts)]);
}

export const BUILT_IN: Catalogue = catalogueWith([]);
