import type { Layout } from '../../model/layout';

export const bulgarianLayouts: readonly Layout[] = [];
