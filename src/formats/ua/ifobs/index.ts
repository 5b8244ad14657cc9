import type { Layout } from '../../../model/layout';

export const ifobsLayouts: readonly Layout[] = [];
