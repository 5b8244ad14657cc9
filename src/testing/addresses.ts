import { readFileSync } from 'node:fs';
import { splitAddress } from '../rules/addresses/split';

/** `hybrid`: the town is right, and a street that could have been split is still in its line. `lost`: a number is in no part. */
export type Outcome = 'right' | 'hybrid' | 'left' | 'wrong' | 'lost';

const numbersIn = (text: string): string[] => text.match(/\d+/g) ?? [];

function outcomeOf(line: string): Outcome {
  const [known = '', text = '', ...wanted] = line.split(';');
  const hints = known === known.toUpperCase() ? { country: known } : { bankCountry: known.toUpperCase() };
  const found = splitAddress(text.split('|'), hints);
  if (!found) return wanted.length === 0 ? 'right' : 'left';
  const parts = [found.street, found.building, found.postcode, found.town, found.country];
  if (
    numbersIn(text).sort().join() !==
    numbersIn([...parts, ...found.rest].join(' '))
      .sort()
      .join()
  )
    return 'lost';
  if (parts.join(';') === wanted.join(';')) return 'right';
  return parts.join(';') === ['', '', ...wanted.slice(2)].join(';') ? 'hybrid' : 'wrong';
}

/** What becomes of each address in a list that has its right parts beside it. */
export const outcomesIn = (path: string | URL): { line: string; outcome: Outcome }[] =>
  readFileSync(path, 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => ({ line, outcome: outcomeOf(line) }));
