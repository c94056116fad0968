// What the service worker stores. Each version has a cache of its own, filled only with files whose digests match.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const folder = new URL('.', worker.location.href);
const releaseCache = cacheName(folder, RELEASE.version);
/** Holds config.json and the logo, which change apart from the versions. */
const firmCache = cacheName(folder, 'firm');
/** Holds the program from when a page has downloaded it until this worker takes it. */
const handoverCache = cacheName(folder, 'handover');

/** The host's policies must hold for a kept page too. */
const policyHeaders = ['Content-Security-Policy', 'X-Frame-Options', 'X-Content-Type-Options', 'Referrer-Policy', 'Permissions-Policy'];

/** @param {string} path */
const address = (path) => new URL(path, folder);

/**
 * @param {string} path
 * @param {string} cacheName
 */
const kept = (path, cacheName) => caches.match(address(path), { cacheName, ignoreVary: true }).catch(() => undefined);

/** @param {ArrayBuffer} bytes */
async function digestOf(bytes) {
  return [...new Uint8Array(await crypto.subtle.digest('SHA-256', bytes))].map((byte) => byte.toString(16).padStart(2, '0')).join('');
}

/**
 * @param {{ path: string, digest: string }} file
 * @param {Response} [copy] saves the download
 */
async function verified(file, copy) {
  const response = copy ?? await fetch(address(file.path), { cache: 'reload' });
  const bytes = await inflate(await response.blob());
  if (await digestOf(bytes) !== file.digest) throw new Error(`${file.path} is not of this version`);
  return { bytes, headers: response.headers };
}

async function isComplete() {
  const stored = new Set((await (await caches.open(releaseCache)).keys()).map((request) => request.url));
  return [RELEASE.program, ...RELEASE.pack.files].every((file) => stored.has(address(file.path).href));
}

/** Stores this version. Nothing is stored until all of it has arrived. */
async function keepRelease() {
  if (await isComplete()) return;
  // Any cache of the origin will do for the program, such as the last version's, since it is checked.
  const copy = await caches.match(address(RELEASE.program.path));
  const [program, pack] = await Promise.all([verified(RELEASE.program, copy).catch((error) => {
    if (!copy) throw error;
    return verified(RELEASE.program);
  }), verified(RELEASE.pack)]);
  const cache = await caches.open(releaseCache);
  const policies = policyHeaders.filter((name) => pack.headers.has(name)).map((name) => [name, pack.headers.get(name)]);
  let end = 0;
  await Promise.all([
    cache.put(address(RELEASE.program.path), new Response(program.bytes, { headers: { 'Content-Type': 'application/wasm', 'Kingpost-Inflated': '1' } })),
    ...RELEASE.pack.files.map((file) => {
      const headers = { ...Object.fromEntries(policies), 'Content-Type': file.type };
      // An asset's name holds its digest, so the browser may reuse it from memory without asking this worker.
      if (file.path.startsWith('assets/')) headers['Cache-Control'] = 'max-age=31536000, immutable';
      return cache.put(address(file.path), new Response(pack.bytes.slice(end, end += file.bytes), { headers }));
    }),
  ]);
  await caches.delete(handoverCache);
}

async function dropOtherReleases() {
  // A still newer version may be filling its cache; it will do this in its turn.
  if (worker.registration.installing || worker.registration.waiting) return;
  const others = (await caches.keys()).filter((name) => name.startsWith(cacheName(folder, '')) && name !== releaseCache && name !== firmCache);
  await Promise.all(others.map((name) => caches.delete(name)));
}

/**
 * Downloads one of the firm's files, and keeps it or the fact that it is not there.
 * @param {string} path
 * @param {Promise<Response | undefined>} [old] the kept copy, which is not written again if nothing has changed
 */
async function refreshFirmFile(path, old) {
  const response = await fetch(address(path), { cache: 'no-cache' });
  if (response.status >= 500) throw new Error(`${path}: ${response.status}`);
  if (!await isSame(response, await old)) await (await caches.open(firmCache)).put(address(path), response.clone()).catch(() => {});
  return response;
}

/**
 * @param {Response} fresh
 * @param {Response} [old]
 */
async function isSame(fresh, old) {
  if (old?.status !== fresh.status || old.headers.get('Content-Type') !== fresh.headers.get('Content-Type')) return false;
  try {
    const [a, b] = await Promise.all([fresh, old].map(async (copy) => new Uint8Array(await copy.clone().arrayBuffer())));
    return a.length === b.length && a.every((byte, i) => byte === b[i]);
  } catch {
    return false;
  }
}

/** Returns the address of the logo that the kept config.json names, if it names one. */
async function logoAddress() {
  const config = await (await kept('config.json', firmCache))?.json().catch(() => undefined);
  return typeof config?.logo === 'string' && !config.logo.includes(':') ? address(config.logo).href : undefined;
}

async function keepFirmFiles() {
  await refreshFirmFile('config.json');
  const logo = await logoAddress();
  if (logo?.startsWith(folder.href)) await refreshFirmFile(logo);
}
