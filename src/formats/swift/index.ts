import type { Layout } from '../../model/layout';

export const swiftLayouts: readonly Layout[] = [];
