import { Buffer } from 'buffer';
import { Inflate, zipSync } from 'fflate';
import { LIMITS, Refusal, refuseOverRows, refuseOverSize } from '../../model/refusal';
import { bufferOver } from '../encoding/code-pages';

interface Entry {
  name: string;
  stored: boolean;
  packed: Uint8Array;
  size: number;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_OF_LONG_DIRECTORY = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
/** Stands for a number that is given in 64 bits elsewhere. */
const SEE_EXTRA = 0xffffffff;
/** Deflate packs about a thousand to one at best, so a slice of this size cannot unpack to much. */
const SLICE_BYTES = 8192;

/** The 64-bit numbers among an entry's extra fields. */
function longNumbersIn(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const numberAt = (from: number): number => extra.readUInt32LE(from) + 2 ** 32 * extra.readUInt32LE(from + 4);
    return Array.from({ length: extra.readUInt16LE(at + 2) >> 3 }, (_, index) => numberAt(at + 4 + 8 * index));
  }
  return [];
}

/** Reading past the end of a damaged archive throws. */
function* entriesOf(zip: Buffer): Generator<Entry> {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new RangeError('no directory');
  let at = zip.readUInt32LE(end + 16);
  if (at === SEE_EXTRA) at = zip.readUInt32LE(zip.lastIndexOf(END_OF_LONG_DIRECTORY) + 48);
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const long = longNumbersIn(zip.subarray(nameEnd, extraEnd));
    const [size = 0, packedSize = 0, header = 0] = [24, 20, 42]
      .map((offset) => zip.readUInt32LE(at + offset))
      .map((number) => (number === SEE_EXTRA ? (long.shift() ?? number) : number));
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const name = zip.toString('utf8', at + 46, nameEnd);
    yield { name, stored: zip.readUInt16LE(at + 10) === 0, packed: zip.subarray(start, start + packedSize), size };
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
}

/** Stops as soon as there is more than the directory says, however much more would come. */
function unpack({ stored, packed, size }: Entry): Uint8Array {
  const content = new Uint8Array(size);
  let length = 0;
  const take = (part: Uint8Array): void => {
    if (length + part.length > size) throw new Refusal('false-size', { limit: LIMITS.megabytes });
    content.set(part, length);
    length += part.length;
  };
  const inflater = new Inflate(take);
  if (stored) take(packed);
  for (let at = 0; !stored && at < packed.length; at += SLICE_BYTES)
    inflater.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
  if (length < size) throw new RangeError('cut short');
  return content;
}

function rowsIn(sheet: Uint8Array): number {
  const [xml, closing] = [bufferOver(sheet), Buffer.from('</row>')];
  let count = 0;
  for (let at = xml.indexOf(closing); at >= 0; at = xml.indexOf(closing, at + 1)) count++;
  return count;
}

/** The same archive with nothing compressed. The library believes the sizes that it is told, so it only gets those that we have seen. */
export function unpackedWithinLimits(bytes: Uint8Array): Uint8Array {
  const entries = [...entriesOf(bufferOver(bytes))];
  refuseOverSize(entries.reduce((sum, { size }) => sum + size, 0));
  // Entries that share their bytes would be unpacked over and over.
  if (entries.reduce((sum, { packed }) => sum + packed.length, 0) > bytes.length) throw new RangeError('entries overlap');
  const contents = entries.map((entry) => [entry.name, unpack(entry)] as const);
  // One row is that of the headings.
  for (const [, content] of contents) if (content.length > 10 * LIMITS.rows) refuseOverRows(rowsIn(content) - 1);
  return zipSync(Object.fromEntries(contents), { level: 0 });
}
