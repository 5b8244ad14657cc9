import type { Layout } from '../../model/layout';
import { mt101 } from './mt101';
import { mt103 } from './mt103';
import { mt940 } from './mt940';
import { mt942 } from './mt942';

export const swiftLayouts: readonly Layout[] = [mt103, mt101, mt940, mt942];
