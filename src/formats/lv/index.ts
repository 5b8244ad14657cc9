import type { Layout } from '../../model/layout';

export const latvianLayouts: readonly Layout[] = [];
