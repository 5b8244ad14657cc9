import type { Layout } from '../../model/layout';
import { germanTransfers } from './pain001';
import { germanDebits } from './pain008';

export const germanLayouts: readonly Layout[] = [germanTransfers, germanDebits];
