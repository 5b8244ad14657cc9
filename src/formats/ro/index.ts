import type { Layout } from '../../model/layout';

export const romanianLayouts: readonly Layout[] = [];
