import { Buffer } from 'buffer';
import { bufferOver } from '../encoding/code-pages';

/** A stream of records, named `workbook`, or `book` by Excel 95. */
export interface BookStream {
  name: string;
  records: Uint8Array;
}

const SECTORS_LISTED_IN_HEADER = 109;
const ENTRY_BYTES = 128;
const SMALL_SECTOR_BYTES = 64;
/** A shorter stream is kept in small sectors, which are themselves a stream. */
const LEAST_LARGE_STREAM = 4096;

const numbersIn = (bytes: Buffer): number[] => Array.from({ length: bytes.length >> 2 }, (_, index) => bytes.readInt32LE(4 * index));

/** Joins the sectors of a chain, which ends in a negative number. */
function chained(sectors: Buffer, size: number, first: number, nextOf: (sector: number) => number | undefined): Buffer {
  const parts: Buffer[] = [];
  for (let sector = first; sector >= 0; sector = nextOf(sector) ?? -1) {
    if (parts.length * size > sectors.length) throw new RangeError('the chain runs in a circle');
    parts.push(sectors.subarray(sector * size, (sector + 1) * size));
  }
  return Buffer.concat(parts);
}

/**
 * Takes the records out of an old workbook's container, and throws if it is damaged or cut off. The library would do it too, but
 * never ends on a damaged directory and passes over missing sectors.
 */
export function bookStreamOf(bytes: Uint8Array): BookStream {
  const file = bufferOver(bytes);
  const size = file.readUInt16LE(30) === 12 ? 4096 : 512;
  const sectors = file.subarray(size);
  const furtherLists = chained(sectors, size, file.readInt32LE(68), (sector) => sectors.readInt32LE((sector + 1) * size - 4));
  const tableSectors = [
    ...numbersIn(file.subarray(76, 76 + 4 * SECTORS_LISTED_IN_HEADER)),
    ...numbersIn(furtherLists).filter((_, index) => (index + 1) % (size / 4) !== 0),
  ];
  const nextOf = (sector: number): number | undefined => {
    const holder = tableSectors[Math.floor((4 * sector) / size)] ?? -1;
    return holder < 0 ? undefined : sectors.readInt32LE(holder * size + ((4 * sector) % size));
  };
  const streamAt = (first: number): Buffer => chained(sectors, size, first, nextOf);
  const smallStreamAt = (first: number, holder: number): Buffer => {
    const table = numbersIn(streamAt(file.readInt32LE(60)));
    return chained(streamAt(holder), SMALL_SECTOR_BYTES, first, (sector) => table[sector]);
  };

  const directory = streamAt(file.readInt32LE(48));
  const entries = Array.from({ length: Math.floor(directory.length / ENTRY_BYTES) }, (_, index) => {
    const entry = directory.subarray(index * ENTRY_BYTES);
    const [name = ''] = entry.toString('utf16le', 0, 64).toLowerCase().split('\0');
    return { name, first: entry.readInt32LE(116), length: entry.readUInt32LE(120) };
  });
  const book = entries.find(({ name }) => name === 'workbook') ?? entries.find(({ name }) => name === 'book');
  if (!book) throw new RangeError('no workbook in the container');
  const stream = book.length < LEAST_LARGE_STREAM ? smallStreamAt(book.first, entries[0]?.first ?? -1) : streamAt(book.first);
  // The library tells a format by its first bytes, and must not take the stream for another container.
  if (stream.length < book.length || stream.readUInt16LE(0) !== 0x0809) throw new RangeError('the stream is not whole');
  return { name: book.name, records: stream.subarray(0, book.length) };
}
