import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.webmanifest': 'application/manifest+json',
};
const FOLDER = '/tools/batchdesk/';

/** Serves the built site on loopback, from a sub-path. `site.change` may alter a file on its way out. */
export async function serveSite() {
  const site = { requests: [], redirectsIndex: false, change: (_name, bytes) => bytes };
  const server = createServer(({ url }, response) => {
    site.requests.push(url);
    if (site.redirectsIndex && url.endsWith('/index.html')) return void response.writeHead(308, { location: FOLDER }).end();
    const name = url.slice(FOLDER.length) || 'index.html';
    const path = join('dist/site', name);
    if (!url.startsWith(FOLDER) || !existsSync(path)) return void response.writeHead(404).end();
    response
      .writeHead(200, { 'content-type': TYPES[extname(name)], 'cache-control': 'no-cache' })
      .end(site.change(name, readFileSync(path)));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return Object.assign(site, { address: `http://127.0.0.1:${server.address().port}${FOLDER}`, stop });
}
