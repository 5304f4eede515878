// Runs the tablet's modules under Node for the tests: one JSON message a line, each way. See node.py.
import { createInterface } from "node:readline";
import { decode } from "../../static/offline/core/alarms.js";
import { Refusal } from "../../static/offline/core/errors.js";
import { FILTERS, TESTS } from "../../static/offline/core/filters.js";
import { Renderer } from "../../static/offline/core/jinja.js";
import { judge, siteLimits } from "../../static/offline/core/norms.js";
import { parseQuantity, parseReading } from "../../static/offline/core/readings.js";
import { shell } from "../../static/offline/core/shell.js";
import { unitNamed } from "../../static/offline/core/units.js";
import { Walk } from "../../static/offline/core/walker.js";
import { StorageFailure } from "../../static/offline/store.js";
import { Tablet } from "../../static/offline/tablet.js";
import { OWN_FILTERS } from "../../static/offline/visit.js";

const say = (message) => process.stdout.write(`${JSON.stringify(message)}\n`);
const base64 = async (message) => Buffer.from(await message.arrayBuffer()).toString("base64");
const bytes = (text) => (text ? Buffer.from(text, "base64") : null);
const fetches = [];
const devices = new Map();

class MemoryStore {
  tables = { state: new Map(), documents: new Map(), outbox: new Map(), files: new Map() };
  full = false;
  async get(table, key) { return structuredClone(this.tables[table].get(key)); }
  async keys(table) { return [...this.tables[table].keys()].sort(); }
  async all(table) { return [...this.tables[table].keys()].sort().map((key) => structuredClone(this.tables[table].get(key))); }

  async write(rows) {
    if (this.full && rows.some(([, , value]) => value !== undefined)) {
      throw new StorageFailure(new DOMException("full", "QuotaExceededError"));
    }
    for (const [table, key, value] of rows) {
      if (value === undefined) this.tables[table].delete(key);
      else this.tables[table].set(key, structuredClone(value));
    }
  }
}

// Also a restart of the browser: only the storage lasts.
function boot(name) {
  const device = devices.get(name) ?? { store: new MemoryStore(), offset: 0, tasks: [], missing: [] };
  // A new tablet begins with the documents that another has fetched, which saves most of a test's time.
  const [first] = devices.values();
  if (first && !devices.has(name)) device.store.tables.documents = new Map(first.store.tables.documents);
  device.tablet = new Tablet({
    store: device.store,
    clock: () => Date.now() + device.offset,
    patience: { reply: 60_000, upload: 60_000, outbox: 60_000 },
    tell() {},
    missing: (what) => device.missing.push(what),
    later: (task) => device.tasks.push(task) && task,
    async fetch(target, options) {
      const request = typeof target === "string" ? new Request(`http://testserver${target}`, options) : target.clone();
      const sent = { name, method: request.method, url: request.url, headers: Object.fromEntries(request.headers), body: await base64(request) };
      const reply = await new Promise((resolve) => fetches.push(resolve) && say({ fetch: sent }));
      if (!reply) throw new TypeError("no network");
      return new Response(bytes(reply.body), reply);
    },
  });
  devices.set(name, device);
}

async function settled(name, action) {
  const device = devices.get(name);
  const result = await action(device.tablet);
  while (device.tasks.length) await device.tasks.pop();
  if (device.missing.length) throw new Error(`the tablet lacks: ${[...new Set(device.missing.splice(0))].join(", ")}`);
  return result;
}

function outcome(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

const view = (walk) => ({
  step: walk.step.ref,
  text: walk.step.node.text,
  disturbs: walk.step.node.disturbs,
  options: [...walk.options],
  moves: walk.moves,
  ending: walk.ending,
  changes: walk.changes,
  causes: walk.possible_causes(),
});

const COMMANDS = {
  shell: (release) => Boolean(Object.assign(shell, release)),
  boot,
  set: (name, { offset = 0, full = false }) => Boolean(Object.assign(Object.assign(devices.get(name), { offset }).store, { full })),
  sync: (name, content) => settled(name, async (tablet) => {
    tablet.sync.eager = content === true;
    await (content ? tablet.sync.all() : tablet.sync.work());
    return tablet.status();
  }),
  status: (name) => devices.get(name).tablet.status(),
  stored: (name, table) => devices.get(name).store[table === "outbox" ? "all" : "keys"](table),
  state: (name, key) => devices.get(name).store.get("state", key),
  put: (name, rows) => devices.get(name).store.write(rows),
  request: (name, { url, body, ...options }) => settled(name, async (tablet) => {
    const reply = await tablet.answer(new Request(url, { ...options, body: bytes(body) }));
    return { status: reply.status, headers: Object.fromEntries(reply.headers), body: await base64(reply) };
  }),
  known: () => ({
    nodes: [...Object.getOwnPropertyNames(Renderer.prototype), ...Object.keys(new Renderer())],
    filters: [...Object.keys({ ...FILTERS, ...OWN_FILTERS }), "local"],
    tests: Object.keys(TESTS),
  }),
  readings: (cases) => cases.map(([text, unit]) => outcome(() => {
    const { value, current } = parseReading(text, unitNamed(unit));
    return [value.toString(), current];
  })),
  quantities: (cases) => cases.map(([text, unit]) => outcome(() => [parseQuantity(text, unit).toString()])),
  async judge(name, cases) {
    const { norms } = (await devices.get(name).tablet.content.library()).book;
    return cases.map(([id, text, low, high, anyPolarity]) => outcome(() => {
      const norm = norms.get(id);
      const { value, verdict, warning } = judge(text, norm, siteLimits(norm, low, high) ?? norm.limits, anyPolarity);
      return [value.toString(), verdict, warning];
    }));
  },
  async walks(name, cases) {
    const { content } = devices.get(name).tablet;
    const library = await content.library();
    const books = new Map();
    for (const [graph] of cases) books.set(graph, books.get(graph) ?? await content.book(library.pins(graph)));
    return cases.map(([graph, start, options, checked]) => {
      const walk = new Walk(books.get(graph), graph, start);
      return options.flatMap((option, at) => {
        const label = outcome(() => walk.choose(option).label);
        return at < options.length - checked ? [] : [{ label, ...view(walk) }];
      });
    });
  },
  async find(name, queries) {
    const { content } = devices.get(name).tablet;
    const finder = await content.finder(await content.library());
    return queries.map(([query, prefer]) => finder.find(query, prefer).map(({ entry, symptoms, cause }) => [entry.url, symptoms, cause]));
  },
  async decode(name, texts) {
    const { alarms } = await devices.get(name).tablet.content.library();
    const plain = (item) => [item.code, item.output, item.times, item.meaning, item.node, ...[null, true].map((again) => [item.actions(again), item.advice(again)])];
    return texts.map((text) => outcome(() => decode(text, alarms).map(plain)));
  },
};

createInterface({ input: process.stdin }).on("line", async (line) => {
  const { command, values, reply } = JSON.parse(line);
  if (!command) return fetches.shift()(reply);
  try {
    return say({ result: await COMMANDS[command](...values) ?? null });
  } catch (error) {
    return say({ error: error.stack });
  }
});
