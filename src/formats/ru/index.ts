import type { Layout } from '../../model/layout';
import { exchangeOrders } from './1c/orders';
import { exchangeStatement } from './1c/statement';
import { raiffeisenMt103 } from './raiffeisen/mt103';

export const russianLayouts: readonly Layout[] = [exchangeOrders, exchangeStatement, raiffeisenMt103];
