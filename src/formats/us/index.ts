import type { Layout } from '../../model/layout';
import { nacha } from './nacha/nacha';

export const americanLayouts: readonly Layout[] = [nacha];
