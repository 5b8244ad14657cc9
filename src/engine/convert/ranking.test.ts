import { describe, expect, it } from 'vitest';
import { BUILT_IN } from '../../formats';
import { openVaried } from '../../testing/batches';
import { LAYOUTS, layoutWithId } from '../../testing/catalogue';
import { openTable, WAGES } from '../../testing/conversions';
import { openExample, writeInto } from '../../testing/documents';
import { rankTargets } from './ranking';

const byId = (ranked) => Object.fromEntries(ranked.map(({ layout, ...verdict }) => [layout.id, verdict]));

describe('rankTargets', () => {
  it('lists every layout, the source’s own first, and says why one does not fit', async () => {
    const ranked = await rankTargets(BUILT_IN, await openExample(layoutWithId('cz.abo')));
    expect(ranked).toHaveLength(LAYOUTS.length);
    expect([...new Set(ranked.map(({ fit }) => fit))]).toEqual(['same', 'fits', 'lacks', 'list', 'misfit', 'other-kind']);
    expect(ranked.slice(1, 5).map(({ layout }) => layout.implies?.currency)).toEqual(['CZK', 'CZK', 'CZK', 'CZK']);
    expect(byId(ranked)).toMatchObject({
      'cz.abo': { fit: 'same' },
      'cz.csob.abo': { fit: 'fits' },
      'table.xlsx': { fit: 'fits' },
      'iso.pain001.09': { fit: 'fits' },
      'swift.mt103': { fit: 'lacks', reason: expect.stringMatching(/^Each row still needs: .*name/) },
      'gb.barclays.bacs18': { fit: 'misfit', reason: 'Does not take CZK.' },
      'iso.pain008.02': { fit: 'misfit', reason: 'Cannot hold a transfer.' },
      'cz.gpc': { fit: 'other-kind', reason: 'Only the bank makes this file.' },
    });
  });

  it('does not hold the batch’s own faults against a target', async () => {
    const source = await openVaried('cz.abo', [{}]);
    writeInto(source, 1, { account: '1234567890' });
    expect(byId(await rankTargets(BUILT_IN, source))['cz.csob.abo'].fit).toBe('fits');
  });

  it('finds the one row in another currency, and tells of a split', async () => {
    const source = await openVaried('iso.pain001.09', [...Array(400).fill({}), { currency: 'USD' }]);
    expect(byId(await rankTargets(BUILT_IN, source))['cz.ppf.sepa']).toEqual({ fit: 'misfit', reason: 'Does not take USD.' });
    const british = await openVaried('gb.barclays.mt103', Array(351).fill({}));
    expect(byId(await rankTargets(BUILT_IN, british))['gb.barclays.sif'].reason).toBe(
      'Takes 350 rows per file, so the batch would be split.',
    );
  });
});

it('offers a table of wages the formats that pay, and its payees’ lists apart', async () => {
  const ranked = await rankTargets(BUILT_IN, await openTable(WAGES));
  const kindsThat = (...fits) => [
    ...new Set(ranked.filter(({ fit, layout }) => fits.includes(fit) && !layout.table).map(({ layout }) => layout.kind)),
  ];
  expect(kindsThat('fits', 'lacks').filter((kind) => kind !== 'payroll')).toEqual(['payments']);
  expect(kindsThat('list')).toContain('beneficiaries');
  expect(byId(ranked)).toMatchObject({ 'ua.ibank2.bank-rates': { fit: 'other-kind' }, 'ua.ibank2.fire-staff': { fit: 'other-kind' } });
});
