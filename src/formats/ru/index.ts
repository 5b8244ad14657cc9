import type { Layout } from '../../model/layout';

export const russianLayouts: readonly Layout[] = [];
