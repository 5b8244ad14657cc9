import { Buffer } from 'buffer';
import { zipSync } from 'fflate';
import { LIMITS, refuseOverRows, refuseOverSize } from '../../model/refusal';
import { bufferOver } from '../encoding/code-pages';
import { entriesOf, overlap } from '../zip/directory';
import { unpack } from '../zip/unpack';
import type { Parts } from './view';

function rowsIn(sheet: Uint8Array): number {
  const [xml, closing] = [bufferOver(sheet), Buffer.from('</row>')];
  let count = 0;
  for (let at = xml.indexOf(closing); at >= 0; at = xml.indexOf(closing, at + 1)) count++;
  return count;
}

/** The library believes the sizes that an archive states, so it only gets the parts that we have unpacked. */
export function partsWithinLimits(bytes: Uint8Array): Parts {
  const entries = [...entriesOf(bytes)];
  refuseOverSize(entries.reduce((sum, { size }) => sum + size, 0));
  if (overlap(entries, bytes)) throw new RangeError('entries overlap');
  const contents = entries.map((entry) => [entry.name, unpack(entry)] as const);
  // One row is that of the headings.
  for (const [, content] of contents) if (content.length > 10 * LIMITS.rows) refuseOverRows(rowsIn(content) - 1);
  return Object.fromEntries(contents);
}

export const zipped = (parts: Parts, level: 0 | 6): Uint8Array => zipSync(parts, { level });
