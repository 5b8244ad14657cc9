import { describe, expect, it } from 'vitest';
import { gpc } from '../../formats/cz/gpc/standard';
import { ppfHistoryCsv } from '../../formats/cz/ppf/history-csv';
import { CONTEXT, reopened, rowOf, writeInto } from '../../testing/documents';
import { exampleDocument } from './build';
import { convert } from './convert';

async function balancesFrom(...running: string[]): Promise<string[]> {
  const history = await exampleDocument(ppfHistoryCsv, CONTEXT);
  running.forEach((balance, index) => writeInto(history, index + 1, { balance }));
  const { document } = await convert(await reopened(history), gpc);
  return (['balance.opening', 'balance.closing'] as const).map((role) => document.view(rowOf(document, 1)).role(role));
}

describe('a statement with a balance after each entry', () => {
  it('gets its opening and closing balance from them', async () => {
    expect(await balancesFrom('26 000,00', '14 749,60')).toEqual(['-800.00', '14749.60']);
  });

  it('gets none where an entry is missing between two', async () => {
    expect(await balancesFrom('26 000,00', '14 000,00')).toEqual(['', '']);
  });
});
