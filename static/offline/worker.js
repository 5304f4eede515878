// The service worker. /sw.js calls `start` with the shell of this release.
import { shell } from "./core/shell.js";
import { Store } from "./store.js";
import { Tablet } from "./tablet.js";

const DRAWINGS = "drawings";

// The photos on local graphs' steps. They are named by their hashes, and one that fails is tried next time.
async function keepDrawings(tablet) {
  const library = await tablet.ifPossible(() => tablet.content.library());
  if (!library?.drawings?.length || tablet.link.down) return;
  const cache = await caches.open(DRAWINGS);
  for (const address of library.drawings.map((id) => `/drawings/${id}`)) {
    if (await cache.match(address, { ignoreVary: true })) continue;
    const reply = await fetch(address, { redirect: "error" });
    if (reply.ok) await cache.put(address, reply);
  }
}

export function start(release) {
  Object.assign(shell, release);
  const cacheName = `static ${shell.version}`;
  const tasks = new Set();
  const tablet = new Tablet({
    store: new Store(),
    fetch: (...request) => fetch(...request),
    clock: () => Date.now(),
    missing: (what) => console.error(`offline: ${what}`),
    async tell(status) {
      for (const page of await clients.matchAll({ includeUncontrolled: true })) page.postMessage(status);
      // Where the browser has Background Sync, the outbox is sent even after the last page is closed.
      if (status.unsent && status.down) await registration.sync?.register("outbox").catch(() => {});
    },
    later(task) {
      const done = task.catch(console.error).finally(() => tasks.delete(done));
      tasks.add(done);
      return done;
    },
  });

  // The worker's own modules are kept by the browser with its script.
  const files = Object.entries(shell.statics).filter(([name]) => !/^offline\/(?!page\.js).*\.js$/.test(name)).map(([, address]) => address);
  addEventListener("install", (event) => event.waitUntil(caches.open(cacheName).then((cache) => cache.addAll(files)).then(() => skipWaiting())));
  addEventListener("activate", (event) => event.waitUntil((async () => {
    for (const name of await caches.keys()) if (![cacheName, DRAWINGS].includes(name)) await caches.delete(name);
    await clients.claim();
  })()));

  addEventListener("fetch", (event) => {
    const { request } = event;
    const { origin, pathname } = new URL(request.url);
    if (origin !== location.origin || pathname.startsWith("/api/")) return;
    if (pathname.startsWith("/static/")) {
      const kept = (options) => caches.match(request, { ignoreVary: true, ...options }).catch(() => undefined);
      event.respondWith(kept().then((reply) => reply ?? fetch(request).catch(async () => await kept({ ignoreSearch: true }) ?? Response.error())));
    } else if (pathname.startsWith("/drawings/")) {
      const kept = caches.match(pathname, { cacheName: DRAWINGS, ignoreVary: true }).catch(() => undefined);
      event.respondWith(kept.then((reply) => reply ?? fetch(request)));
    } else if (request.mode === "navigate" || request.headers.has("HX-Request") || pathname.startsWith("/files/")) {
      const reply = tablet.answer(request).catch((error) => {
        console.error(error);
        return fetch(request);
      });
      event.respondWith(reply);
      event.waitUntil(reply.catch(() => {}).then(() => Promise.all(tasks)));
    }
  });

  addEventListener("message", (event) => event.waitUntil(tablet.announce().then(() => tablet.sync.all()).then(() => keepDrawings(tablet).catch(() => {}))));
  addEventListener("sync", (event) => event.waitUntil(tablet.sync.work().then(() => {
    if (tablet.link.down) throw new Error("no network"); // the browser will try again
  })));
}
