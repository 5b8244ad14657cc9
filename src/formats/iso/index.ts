import type { Layout } from '../../model/layout';

export const isoLayouts: readonly Layout[] = [];
