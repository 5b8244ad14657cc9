import { bufferOver, encode, UNDECODABLE } from './code-pages';

const utf8 = new TextEncoder();
/** A character takes at most this many bytes of UTF-8 for each of its code units. */
const LONGEST_UTF8 = 3;
/** The encoder writes a kept byte as U+FFFD, which starts so. A Buffer is searched far sooner than the text. */
const REPLACEMENT_LEAD = 0xef;
/** A first record that is far longer than the others must not ask for more memory than there is. */
const MOST_IN_ADVANCE = 2 ** 28;

/** Encodes a large text part by part into one array, which it seldom has to copy. */
export class ByteWriter {
  private room: Uint8Array;
  private length = 0;

  constructor(
    private readonly encoding: string,
    expectedSize: number,
  ) {
    this.room = new Uint8Array(expectedSize);
  }

  get bytes(): Uint8Array {
    return this.room.subarray(0, this.length);
  }

  /** `share` is about how much of the whole text is written with this part, from 0 to 1. */
  append(text: string, share = 1): void {
    const expected = (1.2 * (this.length + text.length)) / share;
    if (this.encoding === 'utf-8') {
      const room = this.roomFor(LONGEST_UTF8 * text.length, expected);
      const { written } = utf8.encodeInto(text, room);
      if (!bufferOver(room.subarray(0, written)).includes(REPLACEMENT_LEAD) || !UNDECODABLE.test(text)) {
        this.length += written;
        return;
      }
    }
    const part = encode(text, this.encoding);
    this.roomFor(part.length, expected).set(part);
    this.length += part.length;
  }

  private roomFor(size: number, expected: number): Uint8Array {
    const { bytes, length } = this;
    if (length + size > this.room.length) {
      this.room = new Uint8Array(size + Math.ceil(Math.min(expected, length + MOST_IN_ADVANCE)));
      this.room.set(bytes);
    }
    return this.room.subarray(length);
  }
}
