import fc from 'fast-check';
import { expect, it } from 'vitest';
import { newRecord } from '../model/record';
import { FEW, replaced, splicesBetween } from './lists';
import { Places } from './places';

const SEEDED = { seed: 20261224, numRuns: 200 };
const numbers = (count, from = 0) => Array.from({ length: count }, (_, index) => from + index);

const changes = fc.array(fc.tuple(fc.constantFrom('drop', 'add', 'move'), fc.nat(400), fc.nat(400), fc.constantFrom(1, 1, 2, 5, 150)), {
  maxLength: 4,
});

function changed(list, [kind, from, to, count], make) {
  const result = [...list];
  const stretch = kind === 'add' ? numbers(count).map(make) : result.splice(from % (list.length + 1), count);
  return kind === 'drop' ? result : result.toSpliced(to % (result.length + 1), 0, ...stretch);
}

it('gives splices that turn one list into the other', () => {
  const property = fc.property(fc.nat(400), changes, (length, steps) => {
    let next = length;
    const before = numbers(length);
    const after = steps.reduce((list, step) => changed(list, step, () => next++), before);
    const splices = splicesBetween(before, after);
    if (steps.length <= 1 && steps.every(([, , , count]) => count < 10)) expect(splices).toBeDefined();
    const result = [...before];
    for (const { at, gone, come } of splices ?? []) expect(result.splice(at, gone.length, ...come)).toEqual(gone);
    if (splices) expect(result).toEqual(after);
  });
  fc.assert(property, SEEDED);
});

it('sees an item that went from the start to the end as two changes, and gives up on many', () => {
  expect(splicesBetween(numbers(1000), [...numbers(999, 1), 0])).toEqual([
    { at: 0, gone: [0], come: [] },
    { at: 999, gone: [], come: [0] },
  ]);
  expect(splicesBetween(numbers(1000), numbers(1000 + FEW + 1))).toBeUndefined();
});

it.each([3, FEW * 2])('replaces %i items of a list, and passes over one that it lacks', (count) => {
  const items = new Set([-1, ...numbers(count, 10).reverse()]);
  const by = (item) => (item % 2 ? [] : [item, item]);
  expect(replaced(numbers(500), items, by)).toEqual(numbers(500).flatMap((item) => (items.has(item) ? by(item) : [item])));
});

it('knows each record’s place through any changes to its list', () => {
  const property = fc.property(changes, fc.constantFrom(1, 7, 90), (steps, stride) => {
    const known = [];
    const make = () => known[known.push(newRecord('row', {})) - 1];
    const places = new Places();
    let list = numbers(300).map(make);
    for (const step of steps) {
      list = changed(list, step, make);
      const asked = known.filter((_, index) => index % stride === 0);
      expect(asked.map((record) => places.in(list, record) ?? -1)).toEqual(asked.map((record) => list.indexOf(record)));
    }
  });
  fc.assert(property, SEEDED);
});
