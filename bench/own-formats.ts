// A user's definition against the built-in layout of its syntax, each on its own example repeated.
import { BUILT_IN } from '../src/formats';
import { checkedDefinition, ownLayout } from '../src/formats/own';
import type { Definition, FieldDefinition } from '../src/model/definition';
import { ACME } from '../src/testing/acme';
import { costOf } from './engine';
import { generated, repeatedExample } from './inputs';
import { against, medians, whole, type Benchmark, type Result } from './measure';

const ROWS = 100_000;

const row: FieldDefinition[] = [
  ...ACME.row,
  { label: 'Payer’s IBAN', role: 'debtor.iban', width: 34, required: true },
  { label: 'Payee', role: 'creditor.name', width: 35, characters: 'swift' },
  { label: 'Currency', role: 'currency', width: 3 },
  { label: 'Message', role: 'message', width: 140, characters: 'swift' },
];

const RIVALS: Readonly<Record<string, Definition>> = {
  'cz.ppf.csv-domestic': { ...ACME, id: 'own.delimited', syntax: 'delimited', separator: ';', row },
  'cz.ppf.gemini-domestic': { ...ACME, id: 'own.fixed', row },
};

export const ownFormats: Benchmark = async (bench) => {
  const results: Result[] = [];
  for (const [id, definition] of Object.entries(RIVALS)) {
    const formatFile = generated(bench, `${definition.id}.json`, () => JSON.stringify(definition));
    const ownFile = await repeatedExample(bench, ownLayout(checkedDefinition(definition)), ROWS);
    const builtInFile = await repeatedExample(bench, id, ROWS);
    const { own, builtIn } = await medians(bench, async () => {
      const [ours, theirs] = [await costOf(bench, 'check', builtInFile, id), await costOf(bench, 'check', ownFile, formatFile)];
      if (theirs.rows !== ROWS || theirs.errors > 0) throw new Error(`${definition.id} misread its own file`);
      return { own: theirs.time, builtIn: ours.time };
    });
    const work = `Check ${whole(ROWS)} rows in a format of one’s own, ${BUILT_IN.withId(id).syntax.family}`;
    results.push({ work, measured: against(own, builtIn), target: `1.5 × \`${id}\``, holds: own <= 1.5 * builtIn });
  }
  return results;
};
