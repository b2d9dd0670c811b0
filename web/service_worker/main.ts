// Keeps one release whole for use offline. The page comes from the network when there is one, so a new release shows
// at the next visit; its other files have their content's hash in their names, so two releases never mix.
declare const self: ServiceWorkerGlobalScope;
declare const RELEASE: string;
declare const FILES: string[];
/** The other files. Fonts, languages and the manual are kept once they have been used. */
declare const LATER: string[];

const PATIENCE_MS = 3000;
/** Pages of earlier releases may still be open, and the host no longer has their files. */
const EARLIER_KEPT = 2;
/** Several copies of FlowPaint may share one host. */
const prefix = `flowpaint ${self.registration.scope} `;
const cacheName = prefix + RELEASE;

async function whole(file: string): Promise<Response> {
  const response = await fetch(file);
  if (!response.ok) throw new Error(file);
  return response;
}

async function keepRelease(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: "no-cache" })));
  // One that fails here is kept when it is first used.
  const forClasses = LATER.filter((file) => /^(examples|gallery|lessons|photos)\//.test(file));
  await Promise.allSettled(
    forClasses.map(async (file) => cache.put(file, (await caches.match(file)) ?? (await whole(file)))),
  );
  await self.skipWaiting();
}

async function takeOver(): Promise<void> {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  for (const name of earlier.slice(0, -EARLIER_KEPT)) await caches.delete(name);
  await self.clients.claim();
  for (const client of await self.clients.matchAll()) client.postMessage({ release: RELEASE });
}

async function page(request: Request): Promise<Response> {
  const kept = await caches.match("./", { cacheName });
  if (!kept) return fetch(request);
  try {
    const fresh = await fetch(self.registration.scope, { cache: "no-cache", signal: AbortSignal.timeout(PATIENCE_MS) });
    // The timeout runs on while the body comes, so the browser gets the page only once it is whole.
    return fresh.ok && !fresh.redirected ? new Response(await fresh.blob(), fresh) : kept;
  } catch {
    return kept;
  }
}

async function file(request: Request): Promise<Response> {
  return (await caches.match(request, { cacheName, ignoreVary: true })) ?? fetch(request);
}

async function earlierFile(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

async function keptOnceUsed(request: Request): Promise<Response> {
  const cache = await caches.open(cacheName);
  const kept = await cache.match(request, { ignoreVary: true });
  if (kept) return kept;
  const fresh = await fetch(request);
  if (fresh.ok) await cache.put(request, fresh.clone()).catch(() => {});
  return fresh;
}

self.addEventListener("install", (event) => event.waitUntil(keepRelease()));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(self.registration.scope)) return;
  const path = request.url.slice(self.registration.scope.length).replace(/[?#].*/s, "");
  if (path === "" || path === "index.html") event.respondWith(page(request));
  else if (FILES.includes(path)) event.respondWith(file(request));
  else if (LATER.includes(path)) event.respondWith(keptOnceUsed(request));
  else if (/-[\da-f]{10}\.\w+$/.test(path)) event.respondWith(earlierFile(request));
});

export {};
