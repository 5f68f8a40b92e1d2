// Keeps the inspection page and its assets on the phone. Nothing personal is cached here.

const CACHE = "keelmark-field-{{ version }}";
const PAGE = "{{ page|escapejs }}";
const KEPT = [PAGE{% for asset in assets %}, "{{ asset|escapejs }}"{% endfor %}];

async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll(KEPT.map((url) => new Request(url, { cache: "reload" })));
  await self.skipWaiting();
}

async function activate() {
  const stale = (await caches.keys()).filter((name) => name.startsWith("keelmark-field-") && name !== CACHE);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await self.clients.claim();
}

// The copy comes first, as one bar of signal is slower than none.
const kept = async (request, path) => (await caches.match(path, { cacheName: CACHE })) ?? fetch(request);

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (request.method !== "GET" || origin !== location.origin) return;
  if (KEPT.includes(pathname)) {
    event.respondWith(kept(request, pathname));
  } else if (request.mode === "navigate") {
    // With no signal, any address leads to the one page that works.
    event.respondWith(fetch(request).catch(() => Response.redirect(PAGE)));
  }
});
