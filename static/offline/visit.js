// One request, with what a page needs to answer it from the tablet.
import { formatMinutes, formatTime } from "./core/dates.js";
import { branchLabel, nodeTitle } from "./core/graphs.js";
import { Renderer } from "./core/jinja.js";
import { formatValue, scale } from "./core/norms.js";
import { escape, Markup } from "./core/python.js";
import { shell } from "./core/shell.js";
import { formatNumber } from "./core/units.js";
import { FORMAT } from "./outbox.js";
import { Work } from "./work.js";

// What the server's modules add to `templates.globals` and `templates.filters`.
const GLOBALS = {
  static: (name) => shell.statics[name],
  new_id: () => crypto.randomUUID(),
  from_iso: (text) => new Date(text),
  device_label: (_library, device) => device.label,
  glossary: (library, family) => library.glossary(family),
  abbreviations_of: (node, terms) => terms.usedOn(node),
  format_value: formatValue,
  node_title: nodeTitle,
  branch_label: branchLabel,
  scale,
};
const tappable = ([piece, meaning]) => (meaning ? `<abbr role="button" tabindex="0" title="${escape(meaning)}"><span>${escape(piece)}</span></abbr>` : escape(piece));
export const OWN_FILTERS = {
  number: formatNumber,
  duration: formatMinutes,
  family_title: (name, library) => library.families.get(name).title,
  cause_texts: (causes, book) => [...new Set(causes.map((cause) => book.node(cause).text))],
  explained: (text, terms) => new Markup(terms.split(text).map(tappable).join("")),
  pair: (text) => [text, text],
  titled: (item) => [item.id, item.title],
};

export class Visit {
  constructor(tablet, request, account) {
    Object.assign(this, { tablet, request, account, content: tablet.content, user: account?.user ?? null, zone: account?.zone });
    this.url = new URL(request.url);
    this.query = this.url.searchParams;
    this.htmx = request.headers.has("HX-Request");
  }

  async load() {
    this.library = await this.content.library();
    this.work = await Work.load(this.tablet.store, this.content, this.library, this.account, this.tablet.outbox(this.account));
    return this;
  }

  // By the server's clock, as far as the tablet can tell.
  now() { return new Date(this.tablet.clock() + (this.account?.skew ?? 0)); }
  // The latest that a typed time may be. A clock that has gone back since the last contact sets no bound.
  latest() { return this.now() < this.account.contact ? Infinity : this.now(); }
  field(name) { return this.form.get(name) ?? ""; }

  entry(kind, incident, fields) {
    const { skew, contact } = this.account;
    return { format: FORMAT, id: crypto.randomUUID(), kind, incident, at: this.tablet.clock(), skew, contact, ...fields };
  }

  reply(body, status, headers) { return new Response(body, { status, headers: { ...shell.headers, "Cache-Control": "no-store", ...headers } }); }
  redirect(path) { return this.htmx ? this.reply(null, 200, { "HX-Redirect": path }) : Response.redirect(new URL(path, this.url), 303); }

  render(template, values = {}, status = 200) {
    const globals = { ...shell.constants, ...GLOBALS, now: () => this.now() };
    const filters = { ...OWN_FILTERS, local: (moment, pattern) => formatTime(moment, this.zone, pattern) };
    const request = { url: { query: this.url.search.slice(1) }, app: { state: { settings: { timezone: { key: this.zone } } } } };
    const shared = { request, user: this.user, csrf: this.account?.csrf ?? "", library: this.library, demo: this.account?.demo ?? false, error: null, offline: true };
    const html = new Renderer(shell.templates, globals, filters, (name) => this.tablet.missing(`${template}: ${name}`)).render(template, { ...shared, ...values });
    return this.reply(html, status, { "Content-Type": "text/html; charset=utf-8" });
  }

  // For htmx the page stays as it is, with all that was typed, and app.js shows the text in its alert bar.
  refuse(status, message, template = "error.html") {
    if (this.htmx) return this.reply(message, status, { "X-Alert": "1", "Content-Type": "text/plain; charset=utf-8" });
    return this.render(template, { message }, status);
  }

  unavailable() {
    const message = this.request.method === "GET" && !this.htmx
      ? "Этой странице нужен сервер, а связи с ним нет."
      : "Для этого нужен сервер, а связи с ним нет. Повторите, когда она появится.";
    return this.refuse(503, message, "offline/unavailable.html");
  }
}
