// The hosted site's offline copy. The build puts RELEASE and FILES before this text.
// Workbox would drop the last release's files on updating, and a browser tab with unsaved work may still need them.
/* global RELEASE, FILES, self, caches, fetch, Request, Response, URL */
const PREFIX = `batchdesk ${self.registration.scope} `;
const CACHE = PREFIX + RELEASE;

// Some hosts redirect /index.html to /, and a browser refuses a redirected response as a page. A copy has no such mark.
async function keep(file) {
  const response = await fetch(new Request(file, { cache: 'reload' }));
  if (!response.ok) throw new Error(`${file}: ${response.status}`);
  await (await caches.open(CACHE)).put(file, new Response(await response.blob(), response));
}

self.addEventListener('install', (event) => event.waitUntil(Promise.all(FILES.map(keep))));

self.addEventListener('message', () => self.skipWaiting());

self.addEventListener('activate', (event) => {
  // The release before stays, for a browser tab that still runs it and has yet to load one of its parts.
  const prune = async () => {
    const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
    await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  };
  event.waitUntil(prune().then(() => self.clients.claim()));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const isPage = request.mode === 'navigate' && new URL(request.url).pathname === new URL(self.registration.scope).pathname;
  const answer = async () =>
    (await caches.match(isPage ? 'index.html' : request.url, { cacheName: CACHE, ignoreVary: true })) ??
    (await caches.match(request.url)) ??
    fetch(request);
  event.respondWith(answer());
});
