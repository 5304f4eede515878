// The way to the server, and what is known of it.
export class LinkDown extends Error {}
export class TooLarge extends LinkDown {}
export class SignedOut extends Error {}

const PATIENCE_MS = 20_000;

// The promise's value, or undefined if it takes longer than `ms`.
export function within(ms, promise) {
  let timer;
  return Promise.race([promise, new Promise((resolve) => { timer = setTimeout(resolve, ms); })]).finally(() => clearTimeout(timer));
}

export class Link {
  down = false; // the last request got no answer, or a server's error
  expired = false; // the server has asked to sign in

  constructor(fetch) { this.fetch = fetch; }

  // The whole reply, so that one cut short counts as none.
  async send(path, options, ms = PATIENCE_MS) {
    const reply = await this.fetch(path, { ...options, signal: AbortSignal.timeout(ms) })
      .then(async (head) => new Response(head.status === 204 ? null : await head.arrayBuffer(), head))
      .catch(() => null);
    this.down = !reply || reply.status >= 500;
    if (this.down) throw new LinkDown();
    return reply;
  }

  async api(name, { csrf, json, body = JSON.stringify(json), ms } = {}) {
    const headers = { ...(csrf && { "X-CSRF-Token": csrf }), ...(json && { "Content-Type": "application/json" }) };
    const reply = await this.send(`/api/v1/offline/${name}`, { method: body ? "POST" : "GET", headers, body }, ms);
    this.expired = reply.status === 401;
    if (this.expired) throw new SignedOut();
    if (reply.status === 413) throw new TooLarge();
    // A proxy may answer with a page of its own.
    const answer = await reply.json().catch(() => null);
    if (reply.ok && answer) return answer;
    this.down = true;
    throw new LinkDown(answer?.detail);
  }
}
