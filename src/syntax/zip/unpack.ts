import { Inflate } from 'fflate';
import { LIMITS, Refusal } from '../../model/refusal';
import { lazy } from '../../speed/lazy';
import type { ZipEntry } from './directory';

/** Deflate packs about a thousand to one at best, so a slice of this size cannot unpack to much. */
const SLICE_BYTES = 8192;

/** Stops as soon as there is more than the directory says, however much more would come. */
export function unpack({ packing, packed, size }: ZipEntry): Uint8Array {
  const content = new Uint8Array(size);
  let length = 0;
  const take = (part: Uint8Array): void => {
    if (length + part.length > size) throw new Refusal('false-size', { limit: LIMITS.megabytes });
    content.set(part, length);
    length += part.length;
  };
  const inflater = new Inflate(take);
  if (packing === 'stored') take(packed);
  for (let at = 0; packing !== 'stored' && at < packed.length; at += SLICE_BYTES)
    inflater.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
  if (length < size) throw new RangeError('cut short');
  return content;
}

const remainders = lazy(() =>
  Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    return remainder;
  }),
);

/** CRC-32, as a ZIP states it for each file. */
export function checksumOf(content: Uint8Array): number {
  const table = remainders();
  let sum = -1;
  for (let at = 0; at < content.length; at++) sum = (sum >>> 8) ^ (table[(sum ^ (content[at] ?? 0)) & 0xff] ?? 0);
  return ~sum >>> 0;
}
