type Decoder = (bytes: Uint8Array) => string;

/** The platform lacks the DOS pages, and Node reads Windows-1252 as Latin-1. */
const NATIVE_PAGES = /^windows-125[01]$/;
const LEAST_BYTES = 100_000;
/** Node keeps a much longer text outside its heap. It then takes the heap for small, and collects it in full while the rows are read. */
const PART = 500_000;

/** Gives what `plain` would for a code page, with the platform's decoder where the file is large. */
export function decodeNatively(bytes: Uint8Array, encoding: string, plain: Decoder): string {
  if (bytes.length < LEAST_BYTES || !NATIVE_PAGES.test(encoding)) return plain(bytes);
  // The platform has its own view of the bytes that a page leaves undefined.
  const [decoder, everyByte] = [new TextDecoder(encoding), Uint8Array.from({ length: 256 }, (_, byte) => byte)];
  const [native, wanted] = [[...decoder.decode(everyByte)], plain(everyByte)];
  const differing = native.filter((character, byte) => character !== wanted[byte]);
  const parts: string[] = [];
  for (let start = 0; start < bytes.length; start += PART) {
    const part = bytes.subarray(start, start + PART);
    const text = decoder.decode(part);
    parts.push(differing.some((character) => text.includes(character)) ? plain(part) : text);
  }
  return parts.join('');
}
