import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { rulesOf } from '../engine/check/rule-list';
import { LAYOUTS } from '../testing/catalogue';

/** Test files cannot see each other's calls, so these are read from the source: each starts a line, with a layout that is imported. */
async function describedIn(path: string): Promise<string[]> {
  const source = readFileSync(path, 'utf8');
  const ids = Array.from(source.matchAll(/^describeRules\(\s*(\w+),/gm), async ([, name = '']) => {
    const [, from] = new RegExp(`^import \\{[^}]*\\b${name}\\b[^}]*\\} from '(.+)';`, 'm').exec(source) ?? [];
    return from ? (await import(/* @vite-ignore */ join(dirname(path), from)))[name].id : [];
  });
  return (await Promise.all(ids)).flat();
}

it('has describeRules for each layout that has rules', async () => {
  const tests = readdirSync(import.meta.dirname, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.test.ts'));
  const described = (await Promise.all(tests.map((name) => describedIn(join(import.meta.dirname, name))))).flat();
  expect(LAYOUTS.filter((layout) => rulesOf(layout).length > 0 && !described.includes(layout.id)).map(({ id }) => id)).toEqual([]);
});
