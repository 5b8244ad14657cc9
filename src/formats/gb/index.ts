import type { Layout } from '../../model/layout';

export const britishLayouts: readonly Layout[] = [];
