import { expect, it } from 'vitest';
import { saveDocument } from '../engine/export/write';
import { rulesBroken } from '../testing/documents';
import { blobsOf, resume } from './opening';
import DRAFTS from '../testing/fixtures/drafts-of-texts.json';

// Version 0.1.0 wrote these, after an amount was typed into the last row. Today each file would be read as other rows.
it.each(Object.entries(DRAFTS))('an early draft opens whole over %s', async (_what, { text, origin, steps, rows }) => {
  const files = blobsOf([{ name: origin.name, bytes: new TextEncoder().encode(text) }]);
  const { document } = await resume('draft', { ...origin, files }, steps);
  expect(document.rows.map(({ values }) => Object.values(values).join(' '))).toEqual(rows);
  expect(rulesBroken(document).includes('draft-columns-unconfirmed')).toBe(origin.layout === 'table.csv' && !origin.table);
  expect(new TextDecoder().decode((await saveDocument(document))[0].bytes)).toMatch(/\b77\b/);
});
