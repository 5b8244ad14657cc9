// Packs the directory's larger lists: `npx tsx scripts/bank-lists.ts schwifty/bank_registry`
// A bank has many codes and several BICs, so each name is listed once, with all of them.
import fs from 'node:fs';

interface Entry {
  name: string;
  short_name: string;
  bic: string | null;
  bank_code?: string;
  bank_codes?: string[];
}

const FILES = { de: 'generated_de', at: 'generated_at.v2', ch: 'generated_ch.v2', pl: 'generated_pl.v2' };

/** Germany's list has only such a word for many banks, and their town in the short name. */
const COMMON_NAME = /^(?:\w*sparkasse|(?:volks|raiffeisen|VR-|VR )bank)(?: eG)?$/i;
/** The largest banks have hundreds of entries under the names of departments and of banks that they took over. */
const DEPARTMENT = /^(Commerzbank|Deutsche Bank|UniCredit Bank)\b.*/;

function nameOf(country: string, { name, short_name: short }: Entry): string {
  const fuller = country === 'de' && !COMMON_NAME.test(name) ? name.replace(DEPARTMENT, '$1') : short;
  return fuller
    .replace(/\s*-alt-|\s*\(?\bGf ?P\d+\)?/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

for (const [country, file] of Object.entries(FILES)) {
  const read = JSON.parse(fs.readFileSync(`${process.argv[2]}/${file}.json`, 'utf8')) as Entry[] | { entries: Entry[] };
  const banks = new Map<string, { bics: Set<string>; codes: Set<string> }>();
  const taken = new Set<string>();
  for (const entry of Array.isArray(read) ? read : read.entries) {
    // The last four digits of a Polish code are the branch's. A German code's first entry is its bank, and the others are branches.
    const codes = (entry.bank_codes ?? [entry.bank_code ?? '']).map((code) => (country === 'pl' ? code.slice(0, 4) : code));
    if (country === 'de' && codes.every((code) => taken.has(code))) continue;
    const bank = banks.get(nameOf(country, entry)) ?? { bics: new Set(), codes: new Set() };
    banks.set(nameOf(country, entry), bank);
    if (entry.bic) bank.bics.add(entry.bic.replace(/(?<=^.{8})XXX$/, ''));
    for (const code of codes) for (const set of [bank.codes, taken]) set.add(code);
  }
  const lines = Array.from(banks, ([name, { bics, codes }]) => JSON.stringify([name, [...bics].join(' '), [...codes].join(' ')]));
  fs.writeFileSync(`src/rules/data/banks-${country}.json`, `[\n${lines.join(',\n')}\n]\n`);
}
