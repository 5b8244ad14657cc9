import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, it } from 'vitest';
import { formatAmount, formatDay, typedAmount } from '../messages/language';
import { TestTab } from '../testing/tab';
import { desk } from './desk';

afterEach(() => desk.setLanguage('en'));

const KEYS = ['amount', 'dueDate'];

async function openTen() {
  const tab = await TestTab.open('ten.kpc', readFileSync(new URL('../testing/fixtures/editing/ten.kpc', import.meta.url)));
  tab.type(1, 'amount', '11000');
  return {
    /** As it is typed, a letter at a time. */
    countOf: (text) =>
      Array.from(text, (_, at) => desk.find(tab.id, { text: text.slice(0, at + 1), keys: KEYS }, { row: 0, key: 'amount' }, 0).count).at(
        -1,
      ),
    replace: (text, replacement) => tab.run({ do: 'replace', search: { text, keys: KEYS }, replacement }),
    all: (role) => tab.document.rows.map((row) => tab.document.view(row).role(role)),
  };
}

describe.each(['en', 'bg', 'cs', 'de', 'pl', 'ro', 'ru', 'uk'])('in %s', (language) => {
  it('finds and replaces a day as it is shown and as it is typed', async () => {
    desk.setLanguage(language);
    const shown = formatDay('2026-12-29');
    for (const text of [shown, shown.replace(/\s/g, ' '), '29.12.2026', '29/12/2026', '2026-12-29']) {
      const { countOf, replace, all } = await openTen();
      expect(countOf(text)).toBe(6);
      replace(text, formatDay('2027-01-05'));
      expect(all('date')).toEqual([...Array(6).fill('2027-01-05'), ...Array(4).fill('2026-12-30')]);
    }
  });

  it('replaces a whole amount as it is shown and as it is typed, and none that only ends so', async () => {
    desk.setLanguage(language);
    const shown = formatAmount('1000.00');
    for (const text of [shown, shown.replace(/\s/g, ' '), typedAmount('1000.00'), '1 000,00', '1,000.00']) {
      const { countOf, replace, all } = await openTen();
      const before = all('amount');
      expect(countOf(text)).toBeGreaterThan(0);
      replace(text, formatAmount('2500.50'));
      expect(all('amount')).toEqual(before.with(8, '2500.50'));
    }
  });
});

it('replaces a part of a day, and never of an amount', async () => {
  const { countOf, replace, all } = await openTen();
  expect(countOf('29.12')).toBe(6);
  replace('Dec 2026', 'Jan 2027');
  for (const text of ['11,0', '1000', '11']) replace(text, '12');
  expect([all('date')[0], all('amount')[0]]).toEqual(['2027-01-29', '11000.00']);
  expect(all('amount')[8]).toBe('12.00');
});
