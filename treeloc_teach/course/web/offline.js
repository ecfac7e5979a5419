// The service worker. It keeps one whole edition of the site. offline.py puts three facts above this: the
// name of the `edition`, the version of its `runtime`, and its `files` with their hashes.

const SITE = new URL(".", location.href);
const FAMILY = `treeloc-teach ${SITE.pathname} `;
const CACHE = FAMILY + self.edition;

function addressOf(name) {
  return new URL(name.split("/").map(encodeURIComponent).join("/"), SITE).href;
}

// A file's hash shows that it is of this edition. Pages go unchecked, since some hosts add to them.
async function fetchFresh(name, integrity, query) {
  const address = addressOf(name);
  if (name.endsWith(".html")) return fetch(address, { cache: "reload" });
  // The page has just fetched the runtime, with this query, so the browser's own cache most likely has it.
  const cached = fetch(name.startsWith("runtime/") ? address + query : address, { integrity });
  return cached.catch(() => fetch(address + query, { integrity, cache: "reload" }));
}

async function install() {
  const cache = await caches.open(CACHE);
  const copies = Object.entries(self.files).map(async ([name, integrity]) => {
    if (await cache.match(addressOf(name))) return; // from an attempt that broke off
    const response = await fetchFresh(name, integrity, `?${self.runtime}`);
    if (!response.ok) throw new Error(`The site did not send ${name}.`);
    // A new response, since a browser refuses to open a page from one that was redirected.
    const headers = { "content-type": response.headers.get("content-type") ?? "" };
    await cache.put(addressOf(name), new Response(response.body, { headers }));
  });
  await Promise.all(copies);
  await self.skipWaiting();
}

async function activate() {
  for (const name of await caches.keys()) {
    if (name.startsWith(FAMILY) && name !== CACHE) await caches.delete(name);
  }
  await self.clients.claim();
}

async function respond(request) {
  const { origin, pathname } = new URL(request.url);
  const page = pathname.endsWith("/") ? `${pathname}index.html` : pathname;
  for (const path of [page, `${page}.html`]) {
    const kept = await caches.match(origin + path, { cacheName: CACHE });
    if (kept) return kept;
  }
  return fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method === "GET" && request.url.startsWith(SITE.href)) event.respondWith(respond(request));
});
