import { describe, expect, it } from 'vitest';
import { saveDocument } from '../engine/export/write';
import { rulesBroken } from '../testing/documents';
import { workbookOf } from '../testing/workbooks';
import { blobsOf, resume, start } from './opening';
import DRAFTS from '../testing/fixtures/drafts-as-stored.json';

const fileOf = ({ sheets, lines }) =>
  sheets ? workbookOf(sheets) : { name: 'list.csv', bytes: new TextEncoder().encode(`${lines.join('\n')}\n`) };
const rowsOf = (document) => document.rowsIn(document.root).map(({ values }) => Object.values(values).join(' '));

// The steps and the rows that they left are those of version 0.1.0: an amount typed, a row copied, one held back and one removed.
describe('a draft from before sheets were read as they show', () => {
  const resumed = async (draft) => {
    const file = fileOf(draft);
    return (await resume('draft', { layout: draft.layout, name: file.name, files: blobsOf([file]) }, draft.steps)).document;
  };

  it.each(Object.entries(DRAFTS))('opens whole over a file with %s, and warns if that reads otherwise now', async (what, draft) => {
    const document = await resumed(draft);
    expect(rowsOf(document)).toEqual(draft.rows);
    expect(rulesBroken(document).includes('draft-read-as-stored')).toBe(what !== 'nothing special');
    expect(await saveDocument(document)).toHaveLength(1);
  });

  it('names the hidden rows that it pays', async () => {
    expect(rulesBroken(await resumed(DRAFTS['a hidden row']))).toContain('hidden-rows-counted');
  });
});

it('brings a new draft back with its hidden rows held', async () => {
  const { origin } = await start([fileOf(DRAFTS['a hidden row'])], {});
  expect(rulesBroken((await resume('draft', origin, [])).document)).toEqual(['hidden-rows-held']);
});
