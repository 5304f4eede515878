// Answers a page's request: from the server while it can be reached, and otherwise from the tablet.
// It knows nothing of service workers, so the tests can also run it under Node.
import { Content } from "./content.js";
import { NotHeld, Refusal } from "./core/errors.js";
import { formOf } from "./form.js";
import { Link, LinkDown, within } from "./link.js";
import { Outbox } from "./outbox.js";
import { match } from "./pages/routes.js";
import { Session } from "./session.js";
import { StorageFailure } from "./store.js";
import { Sync } from "./sync.js";
import { Visit } from "./visit.js";

// How long a mechanic is made to wait: for the server's own answer, for a file to upload, and for the outbox to empty.
const PATIENCE = { reply: 3000, upload: 8000, outbox: 1500 };
const UNCOVERED_MS = { reply: 12_000, upload: 290_000 }; // a little less than the pages themselves wait
const NOT_STORED = {
  full: "Не сохранено: память планшета заполнена, а связи с сервером нет. Освободите место и повторите.",
  refused: "Не сохранено: браузер не даёт хранить данные, а связи с сервером нет. Повторите, когда она появится.",
};

export class Tablet {
  held = new Set();
  storage = null; // "full" or "refused", since the last write that failed
  queue = Promise.resolve();

  // `tell` shows a status on every page, `later` keeps the worker alive for a task, and `missing` hears of a
  // name that a template reads and the tablet lacks.
  constructor({ store, fetch, clock, tell, later, missing, patience = PATIENCE }) {
    Object.assign(this, { store, clock, tell, later, missing, patience, link: new Link(fetch) });
    this.content = new Content(store, this.link);
    this.session = new Session(this);
    this.sync = new Sync(this);
  }

  outbox(account) { return new Outbox(this.store, account.owner, this.held); }

  // For a task that reads and then writes.
  alone(task) {
    const done = this.queue.then(task);
    this.queue = done.catch(() => {});
    return done;
  }

  // The task's value, or undefined if the storage fails or lacks something.
  async ifPossible(task) {
    try {
      return await task();
    } catch (error) {
      if (error instanceof StorageFailure) this.storage = error.kind;
      else if (!(error instanceof NotHeld || error instanceof LinkDown)) throw error;
      return undefined;
    }
  }

  async status() {
    const stored = await this.ifPossible(async () => {
      const [account, copy] = [await this.session.current(), await this.store.get("state", "copy")];
      if (!account) return null;
      const records = await this.outbox(account).records("waiting", "refused");
      return {
        user: account.user.id,
        zone: account.zone,
        checked_at: copy?.checked_at ?? null,
        charts_left: copy ? (await this.content.lacking(Object.values(copy.charts))).length : 0,
        unsent: records.filter((record) => !this.held.has(record.key)).length,
        notices: account.notices.length + records.filter((record) => record.state === "refused").length,
      };
    });
    return { ...stored, down: this.link.down, expired: this.link.expired, storage: this.storage };
  }

  async announce() { await this.tell(await this.status()); }
  async visit(request) { return new Visit(this, request, await this.ifPossible(() => this.session.current())); }
  async unsent({ account }) { return account ? (await this.ifPossible(() => this.outbox(account).records("waiting")))?.length ?? 0 : 0; }

  // Gives the outbox a moment to empty. The sending goes on afterwards.
  catchUp() { return within(this.patience.outbox, this.later(this.sync.work())); }

  async answer(request) {
    let visit = await this.visit(request);
    const action = `${request.method} ${visit.url.pathname}`;
    if (action === "POST /logout") return this.signOut(visit);
    // Nothing may be fetched under the login of someone who has signed out.
    if (!visit.account && await this.ifPossible(() => this.store.get("state", "leaving"))) {
      if (!await this.ifPossible(() => this.session.finishSigningOut().then(() => true))) return visit.unavailable();
    }
    if (action === "POST /login") return await this.session.signIn(() => this.link.fetch(request)) ?? visit.unavailable();

    const [page] = match(request.method, visit.url.pathname);
    if (!visit.htmx && !page?.plan && (this.link.down || await this.unsent(visit))) {
      await this.catchUp();
      visit = await this.visit(request);
    }
    if (!page || !visit.account) return this.fromServer(visit);
    return page.plan ? this.write(visit, page) : this.read(visit, page);
  }

  async fromServer(visit) {
    const { request, url } = visit;
    if (request.method === "POST" && url.pathname.startsWith("/reports/") && await this.unsent(visit)) return visit.unavailable();
    const coming = this.link.fetch(request).catch(() => null);
    const reply = await (this.link.down && request.method === "GET" ? within(this.patience.upload, coming) : coming);
    if (request.method === "POST" && url.pathname.startsWith("/devices")) this.sync.eager = true;
    if (!reply) this.link.down = true;
    return reply ?? visit.unavailable();
  }

  // The page as the tablet draws it, or undefined if the tablet lacks something that is on it.
  draw(visit, page, refusal = null) {
    return this.ifPossible(async () => {
      if (!page.bare) await visit.load();
      try {
        return await page.show(visit, match(visit.request.method, visit.url.pathname)[1], refusal);
      } catch (error) {
        if (error instanceof Refusal) return visit.refuse(error.status, error.message);
        throw error;
      }
    });
  }

  async read(visit, page) {
    const [, parts] = match("GET", visit.url.pathname);
    const moved = page.moved && await this.ifPossible(() => page.moved(visit, parts));
    if (moved) return visit.redirect(moved);
    // Whoever picks up a tablet whose login has expired meets the sign-in page, not someone's work.
    if (this.link.expired && !this.link.down && !visit.htmx) return this.fromServer(visit);
    if (this.link.down || this.link.expired || await this.unsent(visit) || await this.ifPossible(() => page.own?.(visit, parts))) {
      return await this.draw(visit, page) ?? this.fromServer(visit);
    }
    const coming = this.link.fetch(visit.request).catch(() => null);
    const reply = await (page.slow ? coming : within(this.patience.reply, coming));
    if (reply?.headers.get("HX-Redirect")?.startsWith("/login")) {
      // A reading's preview may be the first to learn of it, and must not take the step away.
      this.link.expired = true;
      return await this.draw(visit, page) ?? reply;
    }
    if (reply && reply.status < 500) return reply;
    this.link.down = true;
    return await this.draw(visit, page) ?? await coming ?? visit.unavailable();
  }

  // A form goes to the outbox first, and then to the server as it is: online, the pages are the server's own.
  async write(visit, page) {
    const { request, account } = visit;
    visit.form = await formOf(request).catch(() => new FormData());
    // From another site, or from a page that someone else left open.
    if ((request.headers.get("X-CSRF-Token") ?? visit.form.get("csrf")) !== account.csrf) return this.fromServer(visit);
    const outbox = this.outbox(account);
    const { records = [], refusal, failure } = page.own ? await this.plan(visit, page) : await this.alone(() => this.plan(visit, page));
    let reply;
    try {
      reply = !page.own && await this.relay(visit, outbox, records, !failure);
      if (records.length) await this.ifPossible(() => this.conclude(outbox, records, reply));
    } finally {
      outbox.release(records);
    }
    this.later(this.announce());
    // After a step that went through, the tablet knows all that the server does.
    if (!reply || !records.length || !page.quiet) this.later(this.sync.work());
    if (reply) {
      const target = reply.headers.get("HX-Redirect");
      return target ? visit.redirect(target) : reply;
    }
    if (failure && this.storage) return visit.refuse(507, NOT_STORED[this.storage]);
    return (!failure && await this.draw(visit, page, refusal)) || visit.unavailable();
  }

  async plan(visit, page) {
    try {
      if (!page.bare) await visit.load();
      const entries = await page.plan(visit, match("POST", visit.url.pathname)[1]);
      if (!entries?.length) return {};
      const records = await this.outbox(visit.account).add(entries);
      this.storage = null;
      return { records };
    } catch (error) {
      if (error instanceof Refusal) return { refusal: error };
      if (error instanceof StorageFailure) this.storage = error.kind;
      // Even a fault of the tablet's own must not keep the form from the server.
      else if (!(error instanceof NotHeld)) this.missing(error.stack);
      return { failure: error };
    }
  }

  // The server's answer to the form, or nothing if it cannot be asked now or earlier entries must go first.
  // Unless the tablet has an answer of its own (`covered`), the server is always asked, and waited for.
  async relay(visit, outbox, records, covered) {
    const behind = async () => {
      const [first] = await this.ifPossible(() => outbox.records("waiting")) ?? [];
      return first && first.key !== records[0]?.key;
    };
    const hopeless = () => covered && (this.link.down || this.link.expired);
    if (!hopeless() && await behind()) await this.catchUp();
    if (hopeless() || await behind()) return null;
    const { form, request, url } = visit;
    const upload = [...form.values()].some((value) => typeof value !== "string");
    const headers = [...request.headers].filter(([name]) => /^(hx|x)-/.test(name));
    const options = { method: "POST", headers: [...headers, ["X-Relayed", "1"]], body: upload ? form : new URLSearchParams(form) };
    const ms = covered ? this.patience[upload ? "upload" : "reply"] : UNCOVERED_MS[upload ? "upload" : "reply"];
    const reply = await this.ifPossible(() => this.link.send(url.pathname + url.search, options, ms));
    // Every reply of ours has a policy. One without is a proxy's, and has committed nothing.
    if (reply && !reply.headers.has("Content-Security-Policy")) this.link.down = true;
    if (reply?.headers.get("HX-Redirect")?.startsWith("/login")) this.link.expired = true;
    return this.link.down || hopeless() ? null : reply;
  }

  // A form that the server refused is back in front of the user, with its text and the reason.
  conclude(outbox, records, reply) {
    if (!reply) return outbox.supersede(records);
    return this.store.write(reply.ok ? records.map((record) => outbox.marked(record, "sent")) : outbox.removed(records));
  }

  async signOut(visit) {
    const form = await visit.request.clone().formData().catch(() => new FormData());
    if (!visit.account || form.get("csrf") !== visit.account.csrf) {
      const reply = await this.fromServer(visit);
      if (reply.type === "opaqueredirect") await this.session.lock();
      return reply;
    }
    if (await this.unsent(visit)) await this.catchUp();
    await this.session.signOut();
    await this.link.fetch(visit.request).catch(() => null);
    return visit.redirect("/login");
  }
}
