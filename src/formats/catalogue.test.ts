import { expect, it } from 'vitest';
import { convert } from '../engine/convert/convert';
import { rankTargets } from '../engine/convert/ranking';
import { saveDocument } from '../engine/export/write';
import { openDocument } from '../engine/open/open';
import { CONTEXT, openExample } from '../testing/documents';
import { BUILT_IN, catalogueWith } from '.';
import { ppfCsvDomestic } from './cz/ppf/csv-domestic';
import { derive } from './derive';

const own = derive(ppfCsvDomestic, { id: 'own.acme', recognise: ({ name }) => (name.startsWith('acme') ? 2 : 0) });
const catalogue = catalogueWith([own]);

it('detects, offers and takes back from a table a layout that joins the catalogue, and only there', async () => {
  const [{ bytes }] = await saveDocument(await openExample(ppfCsvDomestic));
  const opened = (files, within) => openDocument(files, { ...CONTEXT, catalogue: within });
  const [document, without] = await Promise.all([catalogue, BUILT_IN].map((within) => opened([{ name: 'acme.csv', bytes }], within)));
  expect([document.layout.id, without.layout.id]).toEqual(['own.acme', 'cz.ppf.csv-domestic']);
  expect((await rankTargets(catalogue, without)).map(({ layout }) => layout)).toContain(own);

  const [table] = await saveDocument((await convert(document, catalogue.withId('table.csv'))).document);
  expect((await opened([{ ...table, name: 'list.csv' }], catalogue)).layout.table.home).toBe(own);
});

it('refuses a layout with the id of another', () => {
  expect(() => catalogueWith([{ ...own, id: 'cz.abo' }])).toThrow("'cz.abo'");
});
