// The service worker. The page comes from the network when there is one, so a new release shows
// at the next load. Every other file has its content's hash in its name, and comes from the store.

declare const self: ServiceWorkerGlobalScope;
/** Written by the build. `entry` is the script that this release's page names. */
declare const RELEASE: { id: string; entry: string; files: string[] };

const home = self.registration.scope;
/** A host may serve the page at both, redirect one to the other, or know only one. */
const pageAddresses = [`${home}index.html`, home];
// Several copies of the site may share an origin, and so its caches.
const cachePrefix = `dockmix ${home} `;
const cacheName = cachePrefix + RELEASE.id;
const NETWORK_PATIENCE_MS = 3000;

/** This release's page, and not a folder listing or a sign-in form that a host gives for it. */
async function fetchPage(): Promise<Response> {
  for (const address of pageAddresses) {
    const response = await fetch(address, { cache: "reload" }).catch(() => undefined);
    if (!response?.ok || !(await response.clone().text()).includes(RELEASE.entry)) continue;
    // A copy, since browsers refuse to show a stored response that came through a redirect.
    return new Response(response.body, { headers: response.headers });
  }
  throw new Error("The host does not serve this release's page");
}

async function storeRelease(): Promise<void> {
  const cache = await caches.open(cacheName);
  try {
    await cache.put(home, await fetchPage());
    await cache.addAll(RELEASE.files);
  } catch (error) {
    await caches.delete(cacheName);
    throw error;
  }
  await self.skipWaiting();
}

/** Keeps the release before this one too: a tab that is still open may ask for its files. */
async function dropOldReleases(): Promise<void> {
  const older = (await caches.keys()).filter(
    (name) => name.startsWith(cachePrefix) && name !== cacheName,
  );
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function page(request: Request): Promise<Response> {
  const fresh = fetch(request, { cache: "no-cache" });
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, NETWORK_PATIENCE_MS));
  const response = await Promise.race([fresh.catch(() => undefined), late]);
  if (response && response.status < 500) return response;
  return (await caches.match(home, { cacheName, ignoreVary: true })) ?? fresh;
}

async function asset(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(storeRelease()));
self.addEventListener("activate", (event) => event.waitUntil(dropOldReleases()));
self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname;
  if (pageAddresses.includes(address)) event.respondWith(page(event.request));
  else if (address.startsWith(`${home}assets/`)) event.respondWith(asset(event.request));
});
