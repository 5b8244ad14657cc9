import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { findings } from './en/findings';

const ROOT = join(import.meta.dirname, '../..');

const sourcesIn = (folder: string, ending: string): string[] =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(join(ROOT, folder, name), 'utf8'));

it('names each rule of the catalogue in a test', () => {
  const code = [...sourcesIn('src', '.test.ts'), ...sourcesIn('src/testing/cases', '.ts'), ...sourcesIn('e2e', '.spec.ts')]
    .join('\n')
    .replace(/^\s*(\/\/|\/?\*).*/gm, '');
  // An id ends a string, and may follow a row's number in it.
  const named = new Set(code.match(/(?<=['"` ])[a-z\d-]+(?=['"`])/g));
  expect(Object.keys(findings()).filter((id) => !named.has(id))).toEqual([]);
});
