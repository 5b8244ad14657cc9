import type { Layout } from '../../model/layout';
import { norvikConversion } from './norvik/conversion';
import { norvikCurrency } from './norvik/currency';
import { norvikEur } from './norvik/eur';

export const latvianLayouts: readonly Layout[] = [norvikEur, norvikCurrency, norvikConversion];
