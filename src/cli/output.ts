import { writeSync } from 'node:fs';

export type Channel = 'stdout' | 'stderr';

const DESCRIPTORS: Readonly<Record<Channel, number>> = { stdout: 1, stderr: 2 };
const streams: Partial<Record<Channel, NodeJS.WriteStream>> = {};

/** Gives the number of bytes that went through. */
function writeDirectly(channel: Channel, bytes: Uint8Array): number {
  try {
    return writeSync(DESCRIPTORS[channel], bytes);
  } catch {
    return 0;
  }
}

/**
 * Loading Node's streams takes a tenth of the time on a small file, so they are kept for a Windows console, which needs its own
 * encoding, and for waiting on a full pipe.
 */
export function write(channel: Channel, text: string): void {
  const bytes = Buffer.from(text);
  const written = streams[channel] || process.platform === 'win32' ? 0 : writeDirectly(channel, bytes);
  // A reader such as `head` may stop listening, and the exit code must still tell the verdict.
  if (written < bytes.length) (streams[channel] ??= process[channel].on('error', () => undefined)).write(bytes.subarray(written));
}
