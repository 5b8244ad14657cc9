import type { Layout } from '../../../model/layout';

export const ibank2Layouts: readonly Layout[] = [];
