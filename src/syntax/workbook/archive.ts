import { Buffer } from 'buffer';
import { zipSync } from 'fflate';
import { LIMITS, refuseOverRows, refuseOverSize } from '../../model/refusal';
import { bufferOver } from '../encoding/code-pages';
import { entriesOf, overlap } from '../zip/directory';
import { unpack } from '../zip/unpack';

function rowsIn(sheet: Uint8Array): number {
  const [xml, closing] = [bufferOver(sheet), Buffer.from('</row>')];
  let count = 0;
  for (let at = xml.indexOf(closing); at >= 0; at = xml.indexOf(closing, at + 1)) count++;
  return count;
}

/** The same archive with nothing compressed. The library believes the sizes that it is told, so it only gets those that we have seen. */
export function unpackedWithinLimits(bytes: Uint8Array): Uint8Array {
  const entries = [...entriesOf(bytes)];
  refuseOverSize(entries.reduce((sum, { size }) => sum + size, 0));
  if (overlap(entries, bytes)) throw new RangeError('entries overlap');
  const contents = entries.map((entry) => [entry.name, unpack(entry)] as const);
  // One row is that of the headings.
  for (const [, content] of contents) if (content.length > 10 * LIMITS.rows) refuseOverRows(rowsIn(content) - 1);
  return zipSync(Object.fromEntries(contents), { level: 0 });
}
