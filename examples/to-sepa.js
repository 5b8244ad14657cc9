// Converts a batch to pain.001.001.09, and says what that cost: node to-sepa.js batch.xml result.xml
import { readFileSync, writeFileSync } from 'node:fs';
import { check, convert, open, save } from 'batchdesk';

const [input, output] = process.argv.slice(2);

const source = await open({ name: input, bytes: readFileSync(input) });
const { batch, changes, needed } = await convert(source, 'iso.pain001.09');
for (const { outcome, label, count } of changes) if (outcome !== 'kept') console.log(`${outcome}: ${label} (${count})`);
for (const { name } of needed) console.log(`still needed: ${name}`);

const { count, totals, findings } = check(batch);
for (const { row, message } of findings) console.log(`row ${row}: ${message}`);

// This throws if errors remain.
const [file] = await save(batch);
writeFileSync(output, file.bytes);
console.log(`${source.format} to ${batch.format}: ${count} payments, ${JSON.stringify(totals)}`);
