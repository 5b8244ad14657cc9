import type { Layout } from '../model/layout';
import { bulgarianLayouts } from './bg';
import { czechLayouts } from './cz';
import { britishLayouts } from './gb';
import { isoLayouts } from './iso';
import { kazakhLayouts } from './kz';
import { latvianLayouts } from './lv';
import { romanianLayouts } from './ro';
import { russianLayouts } from './ru';
import { swiftLayouts } from './swift';
import { ibank2Layouts } from './ua/ibank2';
import { ifobsLayouts } from './ua/ifobs';

export const LAYOUTS: readonly Layout[] = [
  ...bulgarianLayouts,
  ...czechLayouts,
  ...britishLayouts,
  ...isoLayouts,
  ...kazakhLayouts,
  ...latvianLayouts,
  ...romanianLayouts,
  ...russianLayouts,
  ...swiftLayouts,
  ...ibank2Layouts,
  ...ifobsLayouts,
];
