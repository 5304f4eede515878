// Whose tablet this is just now. Only the server can say who has signed in; anyone can sign out.
import { SignedOut } from "./link.js";

const PROBE_MS = 8000;
const keyOf = (owner) => `account ${owner}`;

export class Session {
  changes = 0; // sign-ins and sign-outs: an answer to a request from before one is stale
  locked = false; // also in memory, in case the storage refuses to forget

  constructor(tablet) {
    Object.assign(this, { tablet, store: tablet.store, link: tablet.link });
  }

  async current() {
    const owner = !this.locked && await this.store.get("state", "owner");
    return owner ? this.store.get("state", keyOf(owner)) : null;
  }

  // `edit` changes the stored account in place, and gives other rows to write with it.
  amend({ owner }, edit) {
    return this.tablet.alone(async () => {
      const account = await this.store.get("state", keyOf(owner)) ?? { forks: {}, notices: [] };
      const rows = edit(account) ?? [];
      await this.store.write([["state", keyOf(owner), account], ...rows]);
      return account;
    });
  }

  async renew() {
    await this.finishSigningOut();
    const { changes } = this;
    const { now, ...session } = await this.link.api("session", { ms: PROBE_MS });
    const skew = now - this.tablet.clock();
    const stale = () => changes !== this.changes || this.entering;
    const saved = await this.tablet.ifPossible(() => this.amend(session, (stored) => {
      Object.assign(stored, session, { skew, contact: now });
      return stale() ? [] : [["state", "owner", session.owner]];
    }));
    if (stale()) return null;
    // A full storage must not stop the sending that would free it.
    this.locked = !saved && await this.store.get("state", "owner") !== session.owner;
    if (saved && this.tablet.storage === "refused") this.tablet.storage = null;
    return session;
  }

  async lock(...rows) {
    this.changes += 1;
    this.locked = true;
    await this.tablet.alone(() => this.store.write([["state", "owner"], ...rows])).catch(() => {});
  }

  // While a sign-in is under way, and after it until the server has named the newcomer, the tablet is nobody's.
  async signIn(send) {
    const before = await this.current().catch(() => null);
    this.entering = true;
    await this.lock();
    const reply = await send().catch(() => null);
    this.changes += 1;
    this.entering = false;
    if (before && reply?.status >= 400) {
      await this.store.write([["state", "owner", before.owner]]);
      this.locked = false;
    }
    return reply;
  }

  // The login's cookie is out of a script's reach, so with no network it is revoked at the next contact.
  signOut() { return this.lock(["state", "leaving", true]); }

  async finishSigningOut() {
    if (!await this.store.get("state", "leaving")) return;
    try {
      const { csrf } = await this.link.api("session", { ms: PROBE_MS });
      await this.link.send("/logout", { method: "POST", headers: { "X-CSRF-Token": csrf, "X-Relayed": "1" } });
    } catch (error) {
      if (!(error instanceof SignedOut)) throw error;
    }
    await this.store.write([["state", "leaving"]]);
  }
}
