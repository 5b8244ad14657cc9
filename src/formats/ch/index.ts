import type { Layout } from '../../model/layout';
import { swissTransfers } from './pain001';

export const swissLayouts: readonly Layout[] = [swissTransfers];
