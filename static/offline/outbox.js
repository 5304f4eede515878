// One person's entries, in the order made. docs/offline.md describes the stored format.
//
// A record is `waiting` until the server has committed it. It is then `sent`, and stays only to be shown
// until the tablet's copy of the incident includes it. One that the server cannot take is `refused`.
export const FORMAT = 1;

export class Outbox {
  // `held` has the keys of records whose own request is on its way to the server. Nothing else may send them.
  constructor(store, owner, held) {
    Object.assign(this, { store, owner, held });
  }

  async records(...states) {
    return (await this.store.all("outbox")).filter((record) => record.owner === this.owner && states.includes(record.state));
  }

  // The waiting records up to the first that is held.
  async sendable() {
    const waiting = await this.records("waiting");
    const stop = waiting.findIndex((record) => this.held.has(record.key));
    return stop < 0 ? waiting : waiting.slice(0, stop);
  }

  // Stores the entries and holds them. A file's bytes go beside its entry.
  async add(entries) {
    const last = parseInt((await this.store.keys("outbox")).at(-1) ?? 0, 10);
    const records = entries.map(({ content, ...entry }, at) => (
      { key: `${String(last + at + 1).padStart(12, "0")} ${entry.id}`, owner: this.owner, state: "waiting", entry }
    ));
    const files = entries.filter((entry) => entry.content).map((entry) => ["files", entry.id, entry.content]);
    records.forEach((record) => this.held.add(record.key));
    await this.store.write([...records.map((record) => ["outbox", record.key, record]), ...files]);
    return records;
  }

  release(records) { records.forEach((record) => this.held.delete(record.key)); }
  marked(record, state, problem = null) { return ["outbox", record.key, { ...record, state, problem }]; }
  removed(records) { return records.flatMap((record) => [["outbox", record.key], ["files", record.entry.id]]); }

  // A report's field is saved at each pause in typing, and only its last text need be sent.
  async supersede(records) {
    const waiting = await this.sendable();
    const same = (a, b) => a.kind === "answer" && b.kind === "answer" && a.incident === b.incident && a.key === b.key;
    const old = waiting.filter((record) => records.some(({ entry }) => same(entry, record.entry)));
    if (old.length) await this.store.write(this.removed(old));
  }
}
