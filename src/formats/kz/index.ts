import type { Layout } from '../../model/layout';

export const kazakhLayouts: readonly Layout[] = [];
