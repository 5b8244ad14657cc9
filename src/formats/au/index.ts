import type { Layout } from '../../model/layout';
import { aba } from './aba';

export const australianLayouts: readonly Layout[] = [aba];
