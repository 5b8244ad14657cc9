import { afterEach, expect, it, vi } from 'vitest';
import { rulesBroken, savedText } from '../testing/documents';
import DRAFT from '../testing/fixtures/draft-of-bacs.json';
import { blobsOf, resume } from './opening';

afterEach(() => void vi.useRealTimers());

// Version 0.1.0 wrote this, after an amount was typed and its row copied. It took every Bacs file for one of Barclays.
it('an early draft of a Bacs file opens whole, and its contra and trailer follow its edits', async () => {
  // The draft's processing day is fixed, and must lie ahead.
  vi.setSystemTime('2026-12-21T10:00:00');
  const { text, origin, steps } = DRAFT;
  const files = blobsOf([{ name: origin.name, bytes: new TextEncoder().encode(text) }]);
  const { document } = await resume('draft', { ...origin, files }, steps);
  expect(document.rows.map((row) => document.view(row).role('amount'))).toEqual(['77.00', '77.00']);
  expect(rulesBroken(document).filter((rule) => rule !== 'paid-twice')).toEqual([]);
  expect(await savedText(document)).toMatch(/00000015400LINDEN LTD +CONTRA[^]*UTL10000000015400000000001540000000010000002/);
});
