import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import '../api';
import { defineRule } from './define-rule';
import { allRules, concernOf, isRuleId } from './rules';
import { findingSentence } from './translate';

const ROOT = join(import.meta.dirname, '../..');

const sourcesIn = (folder: string, ending: string): string[] =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(join(ROOT, folder, name), 'utf8'));

it('names each rule in a test', () => {
  const code = [...sourcesIn('src', '.test.ts'), ...sourcesIn('src/testing/cases', '.ts'), ...sourcesIn('e2e', '.spec.ts')]
    .join('\n')
    .replace(/^\s*(\/\/|\/?\*).*/gm, '');
  // An id ends a string, and may follow a row's number in it.
  const named = new Set(code.match(/(?<=['"` ])[a-z\d-]+(?=['"`])/g));
  expect([...allRules().keys()].filter((id) => !named.has(id))).toEqual([]);
});

it('knows each rule as soon as the layouts are loaded, so that a stored finding has its sentence', () => {
  const code = sourcesIn('src', '.ts').filter((text) => !text.includes("from 'vitest'"));
  const ids = code.join('').match(/(?<=defineRule\(')[^']+/g);
  expect(ids).toContain('ing-speed');
  expect(ids.filter((id) => !isRuleId(id))).toEqual([]);
});

it.each(['required', 'ing-speed'])('refuses a second rule with the id %s', (id) => {
  expect(() => defineRule(id, { title: 'Other', sentence: 'Another sentence.' })).toThrow(id);
});

it('takes a rule that is gone to concern the payment, and says its id', () => {
  expect(concernOf('withdrawn-rule')).toBeUndefined();
  expect(findingSentence('withdrawn-rule', {})).toBe('withdrawn-rule');
});
