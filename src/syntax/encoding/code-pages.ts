import { Buffer } from 'buffer';
import iconv from 'iconv-lite';
import { Refusal } from '../../model/refusal';
import { decodeNatively } from '../../speed/native-decoder';
import { perText } from '../../speed/remembered';

export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1257',
  'iso-8859-2',
  'cp852',
  'cp866',
  'cp1125',
  'cp775',
  'kz-1048',
  'koi8-u',
] as const;

const ALIASES: Readonly<Record<string, string>> = {
  latin1: 'windows-1252',
  iso88591: 'windows-1252',
  ascii: 'windows-1252',
  usascii: 'windows-1252',
  latin2: 'iso-8859-2',
  rk1048: 'kz-1048',
  utf16: 'utf-16le',
};

const bare = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '')
    .replace(/^(windows|win|cp|ibm|dos)/, '');

/** Our name for an encoding, however it is spelt. */
export const encodingNamed = (name: string): string | undefined =>
  Object.hasOwn(ALIASES, bare(name)) ? ALIASES[bare(name)] : ENCODINGS.find((known) => bare(known) === bare(name));

export const isUnicode = (encoding: string): boolean => encoding.startsWith('utf');

/** A byte that means nothing in its encoding is kept as a lone surrogate, so that it is written back as it was. */
const KEPT_BYTE = 0xdc00;
export const UNDECODABLE = /[\udc80-\udcff]/u;

function iconvName(encoding: string): string {
  if (!ENCODINGS.some((known) => known === encoding))
    throw new Refusal('unknown-encoding', { name: encoding, encodings: ENCODINGS.join(', ') });
  return encoding === 'kz-1048' ? 'rk1048' : encoding;
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export function tryUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Over bytes read as Latin-1: a well-formed sequence of UTF-8, or a byte that belongs to none. */
export const UTF8_SEQUENCE =
  /([\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2})|[\x80-\xff]/g;

export const bufferOver = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Few enough to be a function's arguments. */
const PART = 8192;

/** For an encoding of one byte to a character, which can be cut anywhere. */
function decodeInParts(bytes: Uint8Array, decodePart: (part: Uint8Array) => string): string {
  const parts: string[] = [];
  for (let start = 0; start < bytes.length; start += PART) parts.push(decodePart(bytes.subarray(start, start + PART)));
  return parts.join('');
}

/** The browser's stand-in for Buffer would add the characters one by one. */
export const asLatin1 = (bytes: Uint8Array): string => decodeInParts(bytes, (part) => Reflect.apply(String.fromCharCode, undefined, part));

function decodeDamagedUtf8(bytes: Uint8Array): string {
  return asLatin1(bytes).replace(UTF8_SEQUENCE, (match: string, sequence?: string) =>
    sequence ? Buffer.from(sequence, 'latin1').toString('utf8') : String.fromCharCode(KEPT_BYTE + match.charCodeAt(0)),
  );
}

/** In parts, since the browser's stand-in for Buffer adds the characters one by one. */
const decodeCodePage = (bytes: Uint8Array, encoding: string): string =>
  decodeInParts(bytes, (part) =>
    iconv
      .decode(bufferOver(part), iconvName(encoding))
      .replace(/\ufffd/g, (_, at: number) => String.fromCharCode(KEPT_BYTE + (part[at] ?? 0))),
  );

const UPPER_HALF = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);

/** Matches a character that a code page lacks. Its lower half is ASCII, so its upper half has no sign that a pattern would misread. */
const lackedBy = perText((encoding) => new RegExp(`[^\\0-\\x7f\\udc80-\\udcff${decodeCodePage(UPPER_HALF, encoding)}]`, 'u'));

/** The number of bytes before the first that is not ASCII. */
export function asciiLength(bytes: Uint8Array): number {
  let length = 0;
  while (length < bytes.length && (bytes[length] ?? 0) < 0x80) length++;
  return length;
}

function decodeUtf16(bytes: Uint8Array, encoding: string): string {
  const units = bufferOver(bytes.subarray(0, bytes.length & ~1));
  return (encoding === 'utf-16be' ? Buffer.from(units).swap16() : units).toString('utf16le');
}

export function decode(bytes: Uint8Array, encoding: string): string {
  if (encoding === 'utf-8') return tryUtf8(bytes) ?? decodeDamagedUtf8(bytes);
  if (isUnicode(encoding)) return decodeUtf16(bytes, encoding);
  if (asciiLength(bytes) === bytes.length) return strictUtf8.decode(bytes);
  return decodeNatively(bytes, encoding, (part) => decodeCodePage(part, encoding));
}

function encodeUtf8(text: string): Uint8Array {
  if (!UNDECODABLE.test(text)) return new TextEncoder().encode(text);
  const parts = text.split(/([\udc80-\udcff])/u);
  return Buffer.concat(parts.map((part, index) => (index % 2 ? Buffer.from([part.charCodeAt(0) - KEPT_BYTE]) : Buffer.from(part, 'utf8'))));
}

/** Refuses a character that the encoding lacks, where iconv-lite would write a question mark. */
export function encode(text: string, encoding: string): Uint8Array {
  if (encoding === 'utf-8') return encodeUtf8(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const composed = text.normalize('NFC');
  const character = lackedBy(encoding).exec(composed)?.[0];
  if (character) throw new Refusal('unencodable', { character, encoding });
  const bytes = iconv.encode(composed, iconvName(encoding));
  for (const { 0: kept, index } of composed.matchAll(/[\udc80-\udcff]/g)) bytes[index] = kept.charCodeAt(0) - KEPT_BYTE;
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

export const canEncode = (text: string, encoding: string): boolean => isUnicode(encoding) || !lackedBy(encoding).test(text);
