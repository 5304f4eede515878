// The offline copy: reading it, and keeping it current. Documents are named by their hashes and never change.
import { absent } from "./core/errors.js";
import { Finder } from "./core/finder.js";
import { Glossary } from "./core/glossary.js";
import { Graph } from "./core/graphs.js";
import { Norm } from "./core/norms.js";
import { Book } from "./core/walker.js";

const AT_ONCE = 60; // documents in a request: a weak network then loses only a part
const byId = (items, key = "id") => new Map(items.map((item) => [item[key], item]));
const versionsOf = (pairs) => pairs.map(([, version]) => version);
const essential = (index) => [index.reference, index.search, ...versionsOf([...index.graphs, ...index.norms, ...index.forms])];
export const pinned = (pins) => Object.values(pins).flatMap(Object.values);

// Documents are held gzipped where the browser can do it, in a quarter of the room.
const through = (content, stream) => new Response(new Blob([content]).stream().pipeThrough(stream));
const pack = (document) => (globalThis.CompressionStream ? through(JSON.stringify(document), new CompressionStream("gzip")).arrayBuffer() : document);
const unpack = (held) => (held instanceof ArrayBuffer ? through(held, new DecompressionStream("gzip")).json() : held ?? absent());

export class Content {
  made = new Map();

  constructor(store, link) {
    Object.assign(this, { store, link });
  }

  // What `make` gives for a version's document, made once.
  parsed(version, make = (document) => document) {
    if (!this.made.has(version)) {
      const item = this.store.get("documents", version ?? "").then(unpack).then((document) => make(document, version));
      item.catch(() => this.made.delete(version));
      this.made.set(version, item);
    }
    return this.made.get(version);
  }

  async each(pairs, make) {
    return new Map(await Promise.all(pairs.map(async ([name, version]) => [name, await this.parsed(version, make)])));
  }

  norms(pairs) { return this.each(pairs, (document) => new Norm(document)); }

  async book(pins) {
    const graphs = this.each(Object.entries(pins.graphs), (document, version) => new Graph(document, version));
    return new Book(...await Promise.all([graphs, this.norms(Object.entries(pins.norms))]));
  }

  // What templates know as `library`. Its graphs are summaries; `pins` and `book` give the whole of one.
  async library() {
    const index = await this.store.get("state", "copy") ?? absent();
    if (this.current?.index.version === index.version) return this.current;
    const [reference, norms, forms] = await Promise.all([this.parsed(index.reference), this.norms(index.norms), this.each(index.forms)]);
    const graphs = byId(reference.graphs);
    const glossaries = new Map();
    const only = (pairs, names) => Object.fromEntries(pairs.filter(([name]) => names.includes(name)));
    this.current = {
      ...reference,
      index,
      forms,
      book: { graphs, norms },
      families: byId(reference.families),
      places: byId(reference.places),
      kinds: byId(reference.kinds),
      alarms: byId(reference.alarms, "code"),
      pins: (id) => ({ graphs: only(index.graphs, graphs.get(id).needs), norms: only(index.norms, graphs.get(id).norms) }),
      glossary: (family) => glossaries.get(family) ?? glossaries.set(family, new Glossary(reference.abbreviations, family)).get(family),
    };
    return this.current;
  }

  finder(library) { return this.parsed(library.index.search, (document) => new Finder(document, library.alarms)); }

  async chart(library, graph) {
    const { width, height, boxes, arrows } = await this.parsed(library.index.charts[graph.version]);
    const named = (rows, ...names) => rows.map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]])));
    return {
      width,
      height,
      numbers: new Map([...graph.steps.keys()].map((name, at) => [name, at + 1])),
      boxes: named(boxes, "id", "kind", "heading", "lines", "x", "y", "width", "height"),
      arrows: named(arrows, "source", "option", "path", "lines", "x", "y"),
    };
  }

  async lacking(versions) {
    const held = new Set(await this.store.keys("documents"));
    return [...new Set(versions)].filter((version) => !held.has(version));
  }

  async fetch(versions, csrf) {
    const wanted = await this.lacking(versions);
    for (let at = 0; at < wanted.length; at += AT_ONCE) {
      const found = await this.link.api("documents", { csrf, json: { versions: wanted.slice(at, at + AT_ONCE) }, ms: 120_000 });
      await this.store.write(await Promise.all(Object.entries(found).map(async ([version, document]) => ["documents", version, await pack(document)])));
    }
  }

  // The old copy stays in use until the new one is whole. Flowcharts follow, as the server lays them out.
  async update(csrf, now) {
    const old = await this.store.get("state", "copy");
    const fresh = await this.link.api(`copy?held=${old?.version ?? ""}`);
    const index = fresh.graphs ? fresh : old;
    await this.fetch(essential(index), csrf);
    if ((await this.lacking(essential(index))).length) return false;
    await this.store.write([["state", "copy", { ...index, checked_at: now }]]);
    await this.fetch(Object.values(index.charts), csrf);
    return index !== old;
  }

  async forgetAllBut(needed) {
    const index = await this.store.get("state", "copy");
    const kept = new Set([...essential(index), ...Object.values(index.charts), ...needed]);
    await this.store.write((await this.store.keys("documents")).filter((version) => !kept.has(version)).map((version) => ["documents", version]));
  }
}
