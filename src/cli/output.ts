export type Channel = 'stdout' | 'stderr';

/** Calls back, once, if the output could not be written. A reader such as `head` may stop listening, which is no failure. */
export function onFailedOutput(report: (cause: Error) => void): void {
  let hasFailed = false;
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (cause: NodeJS.ErrnoException) => {
    if (cause.code !== 'EPIPE' && !hasFailed) report(cause);
    hasFailed = true;
  });
}

export const write = (channel: Channel, text: string): void => void process[channel].write(text);
