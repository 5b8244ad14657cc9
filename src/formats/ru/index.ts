import type { Layout } from '../../model/layout';
import { raiffeisenMt103 } from './raiffeisen/mt103';

export const russianLayouts: readonly Layout[] = [raiffeisenMt103];
