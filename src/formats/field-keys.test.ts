import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { schemaOf } from '../engine/document/schema';
import { recordsOf } from '../model/layout';
import { rowRule } from '../model/rule';
import { LAYOUTS } from '../testing/catalogue';
import { openExample, openText, savedText } from '../testing/documents';
import { ppfCsvDomestic } from './cz/ppf/csv-domestic';
import { derive } from './derive';

const dialect = (changes) => derive(ppfCsvDomestic, { id: 'cz.test', ...changes });
const checked = async (layout) => (await openText(await savedText(await openExample(ppfCsvDomestic)), layout)).findings.all;

it('refuses a mistyped key in a dialect, in what a rule marks and in what it reads', async () => {
  expect(() => recordsOf(dialect({ fields: { amuont: { need: 'optional' } } }))).toThrow("'amuont'");
  expect(() => schemaOf(dialect({ rules: [rowRule('required', 'error', 'amuont', () => false)] }))).toThrow("'amuont'");
  const reading = (key) => dialect({ rules: [rowRule('required', 'error', 'amount', (row) => row.value(key) === '1.00')] });
  await expect(checked(reading('amuont'))).rejects.toThrow("cz.test has no field 'amuont'");
  await expect(checked(reading('amount'))).resolves.toEqual([]);
});

it('knows each key that the formats read, also on a path that no test takes', () => {
  const known = new Set(LAYOUTS.flatMap((layout) => schemaOf(layout).fields.map(({ key }) => key)));
  const sources = readdirSync(import.meta.dirname, { recursive: true }).filter((path) => /(?<!\.test)\.ts$/.test(path));
  const read = sources.flatMap((path) => {
    const code = readFileSync(join(import.meta.dirname, path), 'utf8');
    return Array.from(code.matchAll(/\b(?:row|file|group|first|statement|record)\.(?:text|value|has)\('(\w+)'\)/g), ([, key]) => key);
  });
  expect(read.length).toBeGreaterThan(100);
  expect(read.filter((key) => !known.has(key))).toEqual([]);
});
