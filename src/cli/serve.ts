import { spawn } from 'node:child_process';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { Refusal } from '../model/refusal';
import { readInput } from './files';
import { print, say } from './say';

/** The browser keeps its drafts by address, so the port should be the same each time. */
const USUAL_PORT = 4817;

function openInBrowser(address: string): void {
  const [program, ...args] =
    process.platform === 'darwin' ? ['open'] : process.platform === 'win32' ? ['cmd', '/c', 'start', ''] : ['xdg-open'];
  // Where there is no browser to start, the printed address is enough.
  spawn(program ?? '', [...args, address], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

/** Serves the single-file app on loopback. */
export async function serve(port: number | undefined, open: boolean): Promise<void> {
  const { createServer } = await import('node:http');
  const page = readInput(fileURLToPath(new URL('../batchdesk.html', import.meta.url))).bytes;
  const server = createServer((request, response) => {
    const found = request.url?.split('?')[0] === '/';
    response.writeHead(found ? 200 : 404, { 'content-type': 'text/html; charset=utf-8' }).end(found ? page : '');
  });
  const listen = (on: number): Promise<void> =>
    new Promise((resolve, reject) => server.once('error', reject).listen(on, '127.0.0.1', resolve));
  await (port === undefined ? listen(USUAL_PORT).catch(() => listen(0)) : listen(port)).catch((cause: NodeJS.ErrnoException) => {
    throw cause.code === 'EADDRINUSE' || cause.code === 'EACCES' ? new Refusal('port-taken', { port: port ?? USUAL_PORT }) : cause;
  });
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  print([say('serving', { address })]);
  if (open) openInBrowser(address);
}
