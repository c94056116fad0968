// The service worker's events. A request for anything that is not Kingpost's goes to the network untouched.

/** How long a page waits for the firm's files on a poor connection before it takes the kept ones, in ms. */
const firmPatience = 500;

const releasePaths = new Set([RELEASE.program, ...RELEASE.pack.files].map((file) => file.path));

worker.addEventListener('install', (event) => event.waitUntil(Promise.all([keepRelease(), keepFirmFiles().catch(() => {}), routeIcon(event).catch(() => {})])));

worker.addEventListener('activate', (event) => event.waitUntil(dropOtherReleases().then(() => worker.clients.claim())));

worker.addEventListener('message', (event) => {
  if (event.data === 'activate') worker.skipWaiting();
  if (event.data === 'keep') event.waitUntil(keepRelease().then(() => true, () => false).then((done) => event.ports[0]?.postMessage(done)));
});

worker.addEventListener('fetch', (event) => {
  const { request } = event;
  const url = new URL(request.url);
  if (request.method !== 'GET' || !url.href.startsWith(folder.href)) return;
  const path = url.pathname.slice(folder.pathname.length).replace(/(^|\/)$/, '$1index.html');
  if (releasePaths.has(path)) {
    event.respondWith(kept(path, releaseCache).then((response) => response ?? fetch(request)));
  } else if (releasePaths.has(`${path}/index.html`)) {
    event.respondWith(Response.redirect(`${address(path)}/${url.search}`));
  } else if (Object.hasOwn(RELEASE.later, path)) {
    event.respondWith(keepOnce(path));
  } else if (path === 'config.json') {
    event.respondWith(firmFile(event, path));
  } else if (request.destination === 'image') {
    event.respondWith(logoAddress().then((logo) => (logo === url.href ? firmFile(event, logo) : fetch(request))));
  }
});

/**
 * Has the browser take the icon from the cache without waking this worker. Chromium asks for it at each change of the
 * address, which is each keystroke, and a request to a worker that is making way holds up the update for minutes.
 * @param {ExtendableEvent & { addRoutes?(route: { condition: { urlPattern: string }, source: { cacheName: string } }): Promise<void> }} event
 */
async function routeIcon(event) {
  await event.addRoutes?.({ condition: { urlPattern: 'icon.svg' }, source: { cacheName: releaseCache } });
}

/**
 * Prefers the server's copy, so that an edit shows at the next load.
 * @param {FetchEvent} event
 * @param {string} path
 */
async function firmFile(event, path) {
  const copy = kept(path, firmCache);
  const fresh = refreshFirmFile(path, copy);
  event.waitUntil(fresh.catch(() => {}));
  const old = await copy;
  if (!old) return fresh;
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, firmPatience, old));
  return Promise.race([fresh.catch(() => old), late]);
}

/**
 * Serves a file that is left out of the first visit, and keeps it from then on.
 * @param {string} path
 */
async function keepOnce(path) {
  const old = await kept(path, releaseCache);
  if (old) return old;
  const response = await fetch(address(path), { cache: 'no-cache' });
  if (!response.ok) return response;
  if (await digestOf(await response.clone().arrayBuffer()) === RELEASE.later[path]) {
    await (await caches.open(releaseCache)).put(address(path), response.clone()).catch(() => {});
    return response;
  }
  await worker.registration.update().catch(() => {});
  const superseded = worker.registration.installing ?? worker.registration.waiting;
  return superseded ? new Response('This file is of a newer version. Take the update first.', { status: 409 }) : response;
}
