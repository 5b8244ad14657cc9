import type { Layout } from '../../model/layout';
import { austrianTransfers } from './pain001';

export const austrianLayouts: readonly Layout[] = [austrianTransfers];
