// The suites that every layout joins, run again over a catalogue that has generated definitions in it.
import { describe, vi } from 'vitest';

vi.mock('..', async (original) => {
  const formats = await original();
  const { ownLayouts } = await import('.');
  const { generatedDefinitions } = await import('../../testing/definitions');
  return { ...formats, BUILT_IN: formats.catalogueWith(ownLayouts(generatedDefinitions(16, 20261225))) };
});

vi.mock('../../testing/catalogue', async (original) => {
  const catalogue = await original();
  const isTried = ({ id, definition }) => definition || id === 'iso.pain001.03' || id === 'cz.ppf.csv-domestic';
  return { ...catalogue, LAYOUTS: catalogue.LAYOUTS.filter(isTried) };
});

describe('writing, reading and editing', () => import('../layouts.test'));
describe('damaged files', () => import('../../engine/open/damage.test'));
describe('conversion', () => import('../../engine/convert/pairs.test'));
