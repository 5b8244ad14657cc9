import type { Layout } from '../../model/layout';
import { ppfCsvDomestic } from './ppf/csv-domestic';

export const czechLayouts: readonly Layout[] = [ppfCsvDomestic];
