// Packs Vocalink's weight and substitution tables: `npx tsx scripts/uk-modulus-table.ts VERSION valacdos.txt scsubtab.txt`
// Many ranges of sort codes share one check, so each check is listed once, with its ranges.
import fs from 'node:fs';

const OUTPUT = 'src/rules/data/uk-modulus.json';

const [version, weightFile = '', substitutionFile = ''] = process.argv.slice(2);

const rowsOf = (file: string): string[][] =>
  fs
    .readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/));

const rangesByCheck = new Map<string, string[]>();
for (const [first = '', last, ...check] of rowsOf(weightFile)) {
  const key = check.join(' ');
  rangesByCheck.set(key, [...(rangesByCheck.get(key) ?? []), first === last ? first : `${first}-${last}`]);
}

const checks = [...rangesByCheck].map(([key, ranges]) => {
  const [method, ...figures] = key.split(' ');
  const [weights, exception] = [figures.slice(0, 14).map(Number), Number(figures[14] ?? 0)];
  return JSON.stringify({ method, weights, exception, sortCodes: ranges.join(' ') });
});
const substitutes = JSON.stringify(Object.fromEntries(rowsOf(substitutionFile)));

fs.writeFileSync(OUTPUT, `{\n"version":"${version}",\n"substitutes":${substitutes},\n"checks":[\n${checks.join(',\n')}\n]\n}\n`);
