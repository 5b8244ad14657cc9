import { Buffer } from 'buffer';
import type { NamedBytes } from '../../model/syntax';
import { asLatin1, bufferOver, decode } from '../encoding/code-pages';
import { guessEncoding } from '../encoding/guess';

export interface ZipEntry {
  name: string;
  /** Anything `other` is encrypted, or packed in a way that few programs know. */
  packing: 'stored' | 'deflated' | 'other';
  isEncrypted: boolean;
  packed: Uint8Array;
  size: number;
  checksum: number;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_OF_LONG_DIRECTORY = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
/** Stands for a number that is given in 64 bits elsewhere. */
const SEE_EXTRA = 0xffffffff;
const PACKINGS: Readonly<Record<number, ZipEntry['packing']>> = { 0: 'stored', 8: 'deflated' };
/** Windows writes names in the DOS code page of its language, and does not say which. */
const NAME_ENCODINGS = ['utf-8', 'cp852', 'cp866'];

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
export function* entriesOf(bytes: Uint8Array): Generator<ZipEntry> {
  const zip = bufferOver(bytes);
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
    const name = zip.subarray(at + 46, nameEnd);
    yield {
      name: decode(name, guessEncoding(name, NAME_ENCODINGS)),
      packing: PACKINGS[zip.readUInt16LE(at + 10)] ?? 'other',
      isEncrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
      packed: zip.subarray(start, start + packedSize),
      size,
      checksum: zip.readUInt32LE(at + 16),
    };
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
}

/** Entries that share their bytes would be unpacked over and over. */
export const overlap = (entries: readonly ZipEntry[], bytes: Uint8Array): boolean =>
  entries.reduce((sum, { packed }) => sum + packed.length, 0) > bytes.length;

const isZip = (bytes: Uint8Array): boolean => ['PK\x03\x04', 'PK\x05\x06'].includes(asLatin1(bytes.subarray(0, 4)));

const MOST_NAMES = 2000;

/** The first names in a ZIP. A damaged one, like any other file, has none. */
export function namesIn(bytes: Uint8Array): string[] {
  const names: string[] = [];
  try {
    if (isZip(bytes)) for (const { name } of entriesOf(bytes)) if (names.push(name) === MOST_NAMES) break;
    return names;
  } catch {
    return [];
  }
}

const PART_OF_A_DOCUMENT = /^(\[Content_Types\]\.xml|mimetype|Index\/.*\.iwa|Index\.zip|xl[\\/].*)$/i;

/** Whether a file is a ZIP of other files. Office documents are ZIPs too. */
export function isArchive({ name, bytes }: NamedBytes): boolean {
  if (!isZip(bytes)) return false;
  const names = namesIn(bytes);
  return names.length > 0 ? !names.some((part) => PART_OF_A_DOCUMENT.test(part)) : /\.zip$/i.test(name);
}
